package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated genome duplications, hybrids and chromosomes, and their scores. */
class SimulatedGenomesTest {
    private static final String SIMULATE = "simulate --species-tree @t.nwk --out @sim ";
    private static final String QUIET = SIMULATE + "--duplication-rate 0 --loss-rate 0 ";
    private static final String ALL = "--genome-triplications a+b --hybrids h=a:b --chromosomes 3 --transfer-rate 0.2";

    private record Bed(String chromosome, String gene) {
        String family() {
            return gene.substring(0, 7);
        }
    }

    private Workbench bench;

    @BeforeEach
    void writeTree(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        bench.write("t.nwk", "((a:0.4,b:0.4)ab:0.4,c:0.8)root:0.2;");
    }

    @Test
    void theRetentionComesOut() {
        bench.succeed(QUIET + "--families 600 --genome-triplications a+b --retention 0.3 --fractionation-rate 100");
        assertThat(genes("a") / 600).isCloseTo(1 + 2 * 0.3, within(0.08));
        assertThat(genes("b")).isEqualTo(genes("a"));
        assertThat(genes("c")).isEqualTo(600);
    }

    @Test
    void redundantCopiesGoAtTheirRateAndLeaveHiddenParalogs() {
        bench.succeed(QUIET + "--families 600 --genome-duplications ab@0.41 --retention 0 --fractionation-rate 3");
        double pairsLeft = Math.exp(-2 * 3 * 0.41);
        assertThat(genes("a") / 600).isCloseTo(1 + pairsLeft, within(0.035));

        bench.succeed(QUIET + "--families 600 --genome-duplications ab@0.4001 --retention 0 --fractionation-rate 30");
        bench.succeed("best-matches --gene-trees @sim/gene-trees --genes @sim/genes.tsv --out @m");
        bench.succeed("score --simulation @sim --orthologs @m/orthologs.tsv --out @out");
        // Of a family's three pairs, that of a and b is of hidden paralogs half of the time.
        assertThat(bench.table("out/summary.tsv").number("precision")).isCloseTo(2.5 / 3, within(0.025));
        assertThat(bench.table("out/summary.tsv").number("recall")).isEqualTo(1);
    }

    @Test
    void aHybridHasTheGenesOfBothParents() throws IOException {
        bench.succeed(QUIET + "--families 20 --hybrids h=a:c --genome-duplications a --retention 1");
        assertThat(shape("species.nwk")).isEqualTo("(((a,h)split1_h,b)ab,c)root;");
        assertThat(shape("with-hybrids.nwk")).isEqualTo("(((a,h)split1_h,b)ab,(c,h)split2_h)root;");
        assertThat(genes("h")).isEqualTo(60);
        assertThat(bench.table("sim/subgenomes.tsv").where("parent", "a").rows())
                .hasSize(40);
        assertThat(bench.table("sim/scenarios.tsv").column("species")).containsOnly("4");
        assertThat(Files.readAllLines(bench.at("sim/genome-duplications.tsv")))
                .endsWith("split1_h\tduplication\t1\t1\tNA", "h\thybrid\tNA\t1\ta,c");
    }

    @Test
    void everyGeneHasOnePositionInAnyBatch() throws IOException {
        bench.succeed(SIMULATE + ALL + " --families 40");
        for (String species : List.of("a", "b", "c", "h")) {
            assertThat(bed(species).stream().map(Bed::gene))
                    .containsExactlyInAnyOrderElementsOf(bench.table("sim/genes.tsv")
                            .where("species", species)
                            .column("gene"));
        }
        bench.succeed("simulate --species-tree @t.nwk --out @part --first-family 31 --families 10 --threads 1 " + ALL);
        assertThat(Files.readAllLines(bench.at("sim/positions/h.bed")))
                .containsSubsequence(Files.readAllLines(bench.at("part/positions/h.bed")));
    }

    @Test
    void aGenomeDuplicationCopiesWholeChromosomes() throws IOException {
        bench.succeed(QUIET + "--families 30 --genome-duplications a --retention 1 --chromosomes 1 --inversion-rate 0"
                + " --translocation-rate 0 --transposition-rate 0");
        for (String chromosome : List.of("chr1", "chr2")) {
            assertThat(bed("a").stream()
                            .filter(gene -> gene.chromosome().equals(chromosome))
                            .map(Bed::family))
                    .containsExactlyElementsOf(
                            bed("c").stream().map(Bed::family).toList());
        }
    }

    /** Between a and c lie 1.6 units of time. An inversion or a translocation parts two pairs of neighbours. */
    @ParameterizedTest
    @CsvSource({"5, 0, 0, 35, 80", "0, 5, 0, 40, 85", "0, 0, 0.02, 30, 85"})
    void rearrangementsPartNeighbours(double inversions, double translocations, double jumps, int fewest, int most)
            throws IOException {
        bench.succeed(QUIET + "--families 600 --chromosomes 4 --inversion-rate " + inversions + " --translocation-rate "
                + translocations + " --transposition-rate " + jumps);
        List<String> parted = neighbours("a");
        parted.removeAll(neighbours("c"));
        assertThat(parted).hasSizeBetween(fewest, most);
    }

    @Test
    void theTandemShareComesOut() throws IOException {
        bench.succeed(
                SIMULATE + "--families 600 --duplication-rate 0.7 --loss-rate 0 --chromosomes 4 --tandem-share 0.7");
        long tandem = neighbours("c").stream()
                .filter(pair -> pair.endsWith(pair.substring(0, 7)))
                .count();
        assertThat(tandem / (genes("c") - 600)).isCloseTo(0.7, within(0.06));
    }

    @Test
    void branchesAreJudgedByTheirSpecies() throws IOException {
        bench.succeed(
                QUIET + "--families 4 --hybrids h=a:b --genome-triplications ab --genome-duplications c --retention 1");
        List<String> ofA =
                bench.table("sim/subgenomes.tsv").where("parent", "a").column("gene");
        bench.write("run/ancestors.nwk", "(c,((b,h_from_b)N2,(a,h_from_a)N3)N1)N0;");
        bench.write(
                "run/genome-duplications.tsv",
                "branch\tkind\tretention\tparents\n"
                        + "N1\ttriplication\t0.9\tNA\nh\thybrid\tNA\tb,a\nN2\tduplication\t0.1\tNA\n");
        bench.write(
                "run/subgenomes.tsv", "gene\tspecies\tparent\n" + ofA.get(0) + "\th\ta\n" + ofA.get(1) + "\th\tb\n");
        bench.write("run/orthologs.tsv", ofA.get(0) + "\t" + ofA.get(1) + "\n");
        bench.succeed("score --simulation @sim --results @run --out @out");
        assertThat(Files.readAllLines(bench.at("out/genome-duplication-scores.tsv")))
                .endsWith(
                        "triplication\ta+b+h\tNA\tfound\t1\t0.9",
                        "duplication\tc\tNA\tmissed\t1\tNA",
                        "hybrid\th\ta,b\tfound\tNA\tNA",
                        "duplication\tb+h\tNA\tfalse\tNA\t0.1");
        Table subgenomes = bench.table("out/subgenome-scores.tsv");
        assertThat(subgenomes.number("assigned")).isEqualTo(2);
        assertThat(subgenomes.number("share_correct")).isCloseTo(1.0 / 24, within(1e-6));
        Table families = bench.table("out/scores.tsv");
        assertThat(families.column("ortholog_predicted_pairs")).containsOnly("0");
        // Each of the 2 genes of c with the 12 others, and 5 pairs in each of the 3 copies of a, b and h.
        assertThat(families.column("ortholog_true_pairs")).containsOnly("39");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "simulate --out @x --chromosomes 3 | --shared-species-tree",
                SIMULATE + "--genome-duplications a+d | has no 'd'",
                SIMULATE + "--genome-duplications a@0.5 | between 0.0 and 0.4",
                SIMULATE + "--genome-duplications a --genome-triplications a | Give each an age",
                SIMULATE + "--hybrids a=b:c | is taken",
                SIMULATE + "--hybrids h=a | NAME=PARENT:PARENT",
                SIMULATE + "--hybrids h=a:a | one branch",
                SIMULATE + "--retention 0.5 | no effect",
                SIMULATE + "--chromosomes 1 --inversion-rate 1e9 | Lower inversion_rate",
                "score --simulation @t.nwk --orthologs @t.nwk --out @x | no histories/"
            })
    void badInputIsRefusedWithItsFix(String command, String message) {
        assertThat(bench.run(command).expect(2).err()).contains(message);
    }

    private double genes(String species) {
        return bench.table("sim/genes.tsv").where("species", species).rows().size();
    }

    private String shape(String tree) throws IOException {
        return Files.readString(bench.at("sim/" + tree)).strip().replaceAll(":[^,);]+", "");
    }

    private List<Bed> bed(String species) throws IOException {
        return Files.readAllLines(bench.at("sim/positions/" + species + ".bed")).stream()
                .map(line -> line.split("\t", -1))
                .map(cells -> new Bed(cells[0], cells[3]))
                .toList();
    }

    /** Returns the two families of each pair of neighbours, the lower first. */
    private List<String> neighbours(String species) throws IOException {
        List<Bed> genes = bed(species);
        List<String> pairs = new ArrayList<>();
        for (int i = 1; i < genes.size(); i++) {
            String x = genes.get(i - 1).family();
            String y = genes.get(i).family();
            if (genes.get(i - 1).chromosome().equals(genes.get(i).chromosome())) {
                pairs.add(x.compareTo(y) < 0 ? x + y : y + x);
            }
        }
        return pairs;
    }
}
