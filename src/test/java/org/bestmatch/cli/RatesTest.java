package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.api.EventRates;
import org.bestmatch.api.MatchFinder;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.testing.Families;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fitting rates, and handing them on. */
class RatesTest {
    private static final String GENOME = " --distances @d --species-tree @t.nwk";

    private Workbench bench;

    /** Forty families. In each, the ancestor of a, b, c and d doubled the gene, and two copies were then lost. */
    @BeforeEach
    void writeDoubledGenome(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        bench.write("t.nwk", "((((a,b),(c,d)),e),f);");
        UniformRandomProvider random = Seeds.stream(1, "losses");
        for (int family = 10; family < 50; family++) {
            Tree whole = Families.tree(
                    "(((((a_1:1,b_1:1):1,(c_1:1,d_1:1):1):1,((a_2:2,b_2:2):2,(c_2:2,d_2:2):2):2):1,e_1:4):1,f_1:5);");
            List<String> lost =
                    List.of("abcd".charAt(random.nextInt(4)) + "_1", "abcd".charAt(random.nextInt(4)) + "_2");
            bench.write(
                    "g/f" + family + ".nwk",
                    Newick.format(whole.restrictedTo(leaf -> !lost.contains(whole.label(leaf)))));
        }
        bench.succeed("estimate-distances --gene-trees @g --noise 0.1 --out @d");
    }

    @Test
    void aGenomeDuplicationShowsOnItsBranch() {
        bench.succeed("fit-rates --out @r" + GENOME);

        Table rates = bench.table("r/rates.tsv");
        assertThat(rates.where("species", "a,b,c,d").number("duplication")).isGreaterThan(0.8);
        assertThat(rates.where("species", "a,b").number("duplication")).isLessThan(0.05);
        // Where b is kept, one of the other three is lost.
        assertThat(rates.where("branch", "a").number("loss")).isCloseTo(1.0 / 3, within(0.1));
        assertThat(rates.where("branch", "e").number("loss")).isLessThan(0.1);
        assertThat(rates.where("species", "a,b,c,d").number("origin")).isLessThan(0.01);
    }

    /** A long branch draws a away from b in most families. Duplications and losses could explain that, and must not. */
    @Test
    void aBiasInTheTreesIsNotLearntAsDuplications() throws IOException {
        for (int family = 10; family < 50; family++) {
            bench.write(
                    "biased/f" + family + ".nwk",
                    family % 4 == 0
                            ? "(((a_1:1,b_1:1):1,(c_1:1,d_1:1):1):1,(e_1:3,f_1:3):1);"
                            : "((a_1:2,(b_1:1.5,(c_1:1,d_1:1):0.5):0.5):1,(e_1:3,f_1:3):1);");
        }
        bench.succeed("estimate-distances --gene-trees @biased --noise 0.02 --out @bd");
        bench.succeed("fit-rates --distances @bd --species-tree @t.nwk --transfers off --out @r");

        Table rates = bench.table("r/rates.tsv");
        assertThat(rates.where("species", "a,b,c,d").number("duplication")).isLessThan(0.05);
        assertThat(rates.where("branch", "a").number("loss")).isLessThan(0.1);
    }

    @Test
    void anOldParalogThatOneSideKeptIsNoSignOfTransfers() throws IOException {
        bench.write("even.nwk", "(((a,b),c),((d,e),f));");
        for (int family = 10; family < 70; family++) {
            String plain = "(((a_1:1,b_1:1):1,c_1:2):1,((d_1:1,e_1:1):1,f_1:2):1)";
            bench.write(
                    "old/f" + family + ".nwk",
                    family % 10 == 0 ? "(((a_1:1,b_1:1):1,(c_1:2,f_1:2):0.3):6,(d_2:1,e_2:1):8);" : plain + ";");
        }
        bench.succeed("estimate-distances --gene-trees @old --noise 0.02 --out @od");
        bench.succeed("fit-rates --distances @od --species-tree @even.nwk --out @r");

        assertThat(bench.table("r/rates.tsv").where("branch", "*").number("transfer"))
                .isZero();
    }

    @Test
    void transfersShowInTheirRate() {
        double[] fitted = DoubleStream.of(0, 0.6)
                .map(rate -> {
                    bench.succeed(
                            "simulate --families 60 --species 10 --shared-species-tree --duplication-rate 0.2 --loss-rate 0.2"
                                    + " --transfer-rate " + rate + " --out @s");
                    bench.succeed("estimate-distances --gene-trees @s/gene-trees --out @exact");
                    bench.succeed(
                            "fit-rates --distances @exact --genes @s/genes.tsv --species-tree @s/species.nwk --out @r");
                    return bench.table("r/rates.tsv").where("branch", "*").number("transfer");
                })
                .toArray();

        assertThat(fitted[0]).isZero();
        assertThat(fitted[1]).isGreaterThan(0.03);

        String input = " --distances @exact --genes @s/genes.tsv --species-tree @s/species.nwk";
        bench.succeed("best-matches --rates @r/rates.tsv --out @with" + input);
        bench.succeed("best-matches --rates @r/rates.tsv --transfers off --out @without" + input);
        assertThat(bench.table("with/orthologs.tsv").where("xenolog", "true").rows())
                .isNotEmpty();
        assertThat(bench.table("without/orthologs.tsv").where("xenolog", "true").rows())
                .isEmpty();
    }

    @Test
    void transfersCanBeAllowedWhereTheFamiliesShowNone() {
        bench.succeed("fit-rates --out @auto" + GENOME);
        bench.succeed("fit-rates --transfers on --out @on" + GENOME);

        assertThat(bench.table("auto/rates.tsv").where("branch", "*").number("transfer"))
                .isZero();
        assertThat(bench.table("on/rates.tsv").where("branch", "*").number("transfer"))
                .isPositive();
        assertThat(bench.run("best-matches --rates @auto/rates.tsv --transfers on --out @out" + GENOME)
                        .expect(2)
                        .err())
                .contains("rates.tsv", "fit-rates with --transfers on");
    }

    /** Of the 17 units of time below the root, the branch above a and b has 3, and that above a, b and c has 1. */
    @Test
    void theFitRecoversOriginsAndLosses() throws IOException {
        bench.write("dated.nwk", "(((a:1,b:1):3,c:4):1,(d:2,e:2):3):0.001;");
        bench.succeed("simulate --families 900 --species-tree @dated.nwk --young-families 0.6 --duplication-rate 0"
                + " --loss-rate 0.1 --keep-last-copy false --substitution-rate 0.1 --out @s");
        bench.succeed("estimate-distances --gene-trees @s/gene-trees --out @exact");
        bench.succeed("fit-rates --distances @exact --genes @s/genes.tsv --species-tree @dated.nwk --out @r");

        Table rates = bench.table("r/rates.tsv");
        // The fit counts the families that begin above two or more species.
        double counted = 0.4 + 0.6 * (3 + 1 + 3) / 17;
        assertThat(rates.where("species", "a,b").number("origin")).isCloseTo(0.6 * 3 / 17 / counted, within(0.04));
        assertThat(rates.where("species", "d,e").number("origin")).isCloseTo(0.6 * 3 / 17 / counted, within(0.06));
        assertThat(rates.where("branch", "a").number("loss")).isCloseTo(-Math.expm1(-0.1), within(0.03));
        assertThat(rates.where("branch", "d").number("loss")).isCloseTo(-Math.expm1(-0.2), within(0.04));
        assertThat(rates.where("branch", "c").number("loss")).isCloseTo(-Math.expm1(-0.4), within(0.06));
        assertThat(rates.where("branch", "*").number("duplication")).isLessThan(0.005);
        assertThat(rates.where("branch", "*").number("transfer")).isZero();
    }

    /** Two families have one shape, and lack c, as a third of all do. Only its lengths tell that one doubled before c parted. */
    @Test
    void aDuplicationIsDatedByItsDepth() throws IOException {
        bench.write("dated.nwk", "(((a,b),c),d);");
        for (int family = 10; family < 100; family++) {
            double rate = 1 + family % 4;
            String tree = family % 3 == 0 ? "((a_1:1,b_1:1):5,d_1:6);" : "(((a_1:1,b_1:1):1,c_1:2):4,d_1:6);";
            bench.write(
                    "clock/f" + family + ".nwk",
                    Newick.format(Families.tree(tree).withLengths(length -> rate * length)));
        }
        bench.write("clock/young.nwk", "(((a_1:4,b_1:4):2,(a_2:4,b_2:4):2):18,d_1:24);");
        bench.write("clock/old.nwk", "(((a_1:1,b_1:1):3,(a_2:1,b_2:1):3):2,d_1:6);");
        bench.succeed("estimate-distances --gene-trees @clock --out @cd");
        bench.succeed("fit-rates --distances @cd --species-tree @dated.nwk --out @r");
        bench.succeed("best-matches --distances @cd --species-tree @dated.nwk --rates @r/rates.tsv --out @m");
        bench.succeed("groups --results @m --out @m");

        Table rates = bench.table("r/rates.tsv");
        assertThat(rates.where("species", "a,b,c").number("age")).isCloseTo(1.0 / 3, within(0.02));
        assertThat(rates.where("species", "a,b").number("age")).isCloseTo(1.0 / 6, within(0.02));
        Table duplications = bench.table("m/duplications.tsv");
        assertThat(duplications.where("family", "young").column("branch")).containsExactly("N2");
        assertThat(duplications.where("family", "old").column("branch")).containsExactly("N1");
    }

    @Test
    void oldCopiesThatTheOutgroupLostAreNoGenomeDuplication() throws IOException {
        String clade = "(((a_#:1,b_#:1):1,(c_#:1,d_#:1):1):1,e_#:3)";
        String whole = "(" + clade + ":1,f_#:4)";
        for (int family = 100; family < 400; family++) {
            // Most families lack f. A third of those have two old copies, and half of the others.
            String one = family % 5 < 2 ? whole : clade;
            boolean copied = family % 5 == 0 || family % 5 == 2;
            bench.write(
                    "old/f" + family + ".nwk",
                    (copied
                                    ? "(" + one.replace("#", "1") + ":1," + one.replace("#", "2") + ":1)"
                                    : one.replace("#", "1"))
                            + ";");
        }
        bench.succeed("estimate-distances --gene-trees @old --out @old-d");
        bench.succeed("fit-rates --distances @old-d --species-tree @t.nwk --out @r");

        assertThat(bench.table("r/genome-duplications.tsv").rows()).isEmpty();
    }

    @Test
    void familiesThatDifferInTheirRatesFillTheOuterCategories() throws IOException {
        for (int family = 100; family < 220; family++) {
            bench.write("g/f" + family + ".nwk", "((((a_1:1,b_1:1):1,(c_1:1,d_1:1):1):1,e_1:3):1,f_1:4);");
        }
        bench.succeed("estimate-distances --gene-trees @g --out @d");
        bench.succeed("fit-rates --genome-duplications off --out @r" + GENOME);

        double[] shares = Stream.of(bench.table("r/rates.tsv")
                        .where("branch", "*")
                        .column("rate_categories")
                        .get(0)
                        .split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        // Three quarters of the families have no event, and the others three each.
        assertThat(shares[0]).isBetween(0.5, 0.8);
        assertThat(shares[2] + shares[3]).isBetween(0.15, 0.35);
        assertThat(DoubleStream.of(shares).sum()).isCloseTo(1, within(0.001));
    }

    /** The fast gene of a is drawn to the root, where it would take a duplication and a loss in every other species. */
    @Test
    void aMisplacedGeneKeepsItsOrthologsAndIsNoXenolog() throws IOException {
        bench.write("odd/f.nwk", "(((((b_1:1,x_1:1):1,(c_1:1,d_1:1):1):1,e_1:3):1,a_1:4):1,f_1:5);");
        bench.write("wide.nwk", "(((((a,x),b),(c,d)),e),f);");
        bench.write("r.tsv", "branch\tduplication\ttransfer\tloss\tmisplacement\n*\t0.01\t0\t0.02\t0.03\n");
        bench.succeed("estimate-distances --gene-trees @odd --out @od");
        bench.succeed("best-matches --distances @od --species-tree @wide.nwk --rates @r.tsv --out @m");

        Table pairs = bench.table("m/orthologs.tsv").where("gene", "a_1");
        assertThat(pairs.rows()).hasSize(6);
        assertThat(pairs.column("xenolog")).containsOnly("false");
    }

    @Test
    void aFamilyOfOneSpeciesBeginsAndDuplicatesThere() throws IOException {
        bench.write("g/own.nwk", "((c_1:1,c_2:1):1,c_3:2);");
        bench.succeed("estimate-distances --gene-trees @g --out @d");
        bench.succeed("best-matches --out @r" + GENOME);
        bench.succeed("groups --results @r --out @r");

        assertThat(bench.table("r/duplications.tsv").where("family", "own").column("branch"))
                .containsExactly("c", "c");
        assertThat(bench.table("r/groups/branches.tsv").where("branch", "c").number("origins"))
                .isEqualTo(1);
    }

    @Test
    void theTableGivesWhatFittingInMemoryDoesOnAnyThreads() {
        bench.succeed("fit-rates --threads 1 --out @r" + GENOME);
        bench.succeed("best-matches --threads 3 --out @auto" + GENOME);
        bench.succeed("best-matches --rates @r/rates.tsv --out @given" + GENOME);
        bench.succeed("fit-rates --rates @r/rates.tsv --out @again" + GENOME);

        bench.assertSame("auto", "given");
        bench.assertSame("r", "again");
    }

    @Test
    void withGivenRatesAFamilyDoesNotDependOnTheOthers() {
        bench.succeed("best-matches --rates default --out @all" + GENOME);
        bench.succeed("best-matches --rates default --distances @d/f17.tsv --species-tree @t.nwk --out @one");

        assertThat(bench.table("one/orthologs.tsv").rows())
                .isNotEmpty()
                .isEqualTo(
                        bench.table("all/orthologs.tsv").where("family", "f17").rows());
    }

    @Test
    void theLibraryFitsTheSameRates() throws IOException {
        bench.succeed("fit-rates --out @r" + GENOME);
        Map<String, String> species = "abcdef"
                .chars()
                .mapToObj(Character::toString)
                .flatMap(name -> Stream.of(name + "_1", name + "_2"))
                .collect(Collectors.toMap(gene -> gene, gene -> gene.substring(0, 1)));
        MatchFinder finder = MatchFinder.of(Files.readString(bench.at("t.nwk")), species);

        EventRates rates = finder.fitToDistances(bench.at("d"));

        assertThat(rates.table()).isEqualTo(Files.readString(bench.at("r/rates.tsv")));
        assertThat(finder.readRates(bench.at("r/rates.tsv")).branches()).isEqualTo(rates.branches());
        assertThat(finder.withRates(rates).inDistances(bench.at("d/f17.tsv")).orthologs())
                .isNotEmpty();
        assertThatThrownBy(() -> MatchFinder.of("(a,b);", species).withRates(rates))
                .hasMessageContaining("another species tree");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            species         | z,0.1,0.1,0.1,NA                  | has no branch 'z'
            species         | N1,0.1,0.1,0.1,a                  | with these species
            species         | a,1.5,0.1,0.1,NA                  | line 2
            species         | a,0.1,0.1,0.1,NA;a,0.1,0.1,0.1,NA | two rows
            rate_categories | *,0.1,0,0.1,0.5 0.5               | Give 4 shares
            misplacement    | *,0.1,0,0.1,0.9                   | from 0 to 0.5
            age             | N0,0.1,0,0.1,0.5;N1,0.1,0,0.1,1   | The age of 'N0'
            """)
    void ratesThatDoNotFitAreRefused(String column, String rows, String message) throws IOException {
        bench.write(
                "r.tsv",
                ("branch,duplication,transfer,loss," + column + ";" + rows)
                        .replace(',', '\t')
                        .replace(';', '\n'));

        assertThat(bench.run("best-matches --rates @r.tsv --out @out" + GENOME)
                        .expect(2)
                        .err())
                .contains("r.tsv", message);
    }

    @Test
    void historiesOfAnotherSpeciesTreeAreRefused() throws IOException {
        bench.succeed("infer-quartets --rates default --out @q" + GENOME);
        bench.write("t.nwk", "((((a,f),(c,d)),e),b);");

        assertThat(bench.run("best-matches --quartets @q --out @out" + GENOME)
                        .expect(2)
                        .err())
                .contains("f10.trees", "Run infer-quartets again");
    }
}
