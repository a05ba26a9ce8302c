package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.testing.Families;
import org.bestmatch.testing.Needs;
import org.bestmatch.testing.Step;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The species tree is inferred, rooted and checked by the families. */
class SpeciesTreeTest {
    /** The branch to d is so long that the midpoint lies on it, inside the clade that duplicated. */
    private static final String INGROUP = "((b_#:1,c_#:1):1,(d_#:12,e_#:1):1):1";

    private static final String TRUTH = "(a,((b,c),(d,e)));";
    private static final String INFER = "species-tree --gene-trees @trees --genes @genes.tsv --out @out";

    private Workbench bench;

    @BeforeEach
    void writeFamilies(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        StringBuilder genes = new StringBuilder();
        for (int f = 0; f < 20; f++) {
            String newick =
                    "(a_" + f + ":1,(" + INGROUP.replace("#", f + "x") + "," + INGROUP.replace("#", f + "y") + "):1);";
            bench.write("trees/f" + f + ".nwk", newick);
            Newick.leafNames(Families.tree(newick)).forEach(gene -> genes.append(gene + "\t" + gene.charAt(0) + "\n"));
        }
        bench.write("genes.tsv", genes.toString());
    }

    @Test
    void duplicationsRootTheTreeWhereTheMidpointWouldNot() {
        assertThat(bench.succeed(INFER).err())
                .contains("root on the branch to a, with support 1.00")
                .doesNotContain("Warning");
        Tree tree = result();
        assertThat(clades(tree)).isEqualTo(clades(Families.tree(TRUTH)));
        assertThat(Newick.format(tree)).contains("(b:1,c:1)1:1", "(d:12,e:1)1:1");
        assertThat(bench.table("out/species-tree.tsv").where("species", "a").number("root_support"))
                .isCloseTo(1, within(0.01));

        bench.succeed(INFER.replace("@out", "@again") + " --threads 1");
        bench.assertSame("out", "again");
    }

    @Test
    void anOutgroupOverridesTheRootAndIsMadeACladeIfItIsNone() {
        assertThat(bench.succeed(INFER + " --root-with d,e").err()).doesNotContain("Warning");
        assertThat(clades(result())).isEqualTo(clades(Families.tree("((d,e),(a,(b,c)));")));
        assertThat(bench.succeed(INFER + " --root-with b,e").err())
                .contains("No branch of the inferred tree parts b, e");
        assertThat(clades(result())).contains("b,e", "a,c,d");
        assertThat(bench.run(INFER + " --root-with f").expect(2).err()).contains("'f', which is none of the species");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(d,e,(a,(b,c)));", "(d,(e,(a,(b,c)1:2.3)1:0.4):0.0);", "[&U] ((b,c),((a,unused),(d,e)));"})
    void anUnrootedTreeIsRootedByEveryStep(String given) throws IOException {
        bench.write("given.nwk", given);
        bench.write("true.nwk", given.contains("unused") ? TRUTH.replace("a", "(a,unused)") : TRUTH);
        assertThat(bench.succeed(INFER + " --species-tree @given.nwk").err())
                .contains("is unrooted, as", "support 1.00");
        assertThat(clades(result())).contains("b,c,d,e");

        bench.succeed("estimate-distances --gene-trees @trees --out @d");
        String match = "best-matches --distances @d --outgroups root --species-tree ";
        assertThat(bench.succeed(match + "@given.nwk --out @m1").err()).contains("is unrooted, as");
        bench.succeed(match + "@true.nwk --out @m2");
        assertThat(bench.at("m1/best-matches.tsv")).hasSameTextualContentAs(bench.at("m2/best-matches.tsv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (a,((b,c),(d,e)));   | ''
            (a,(b,c,d,e));       | ''
            (a,((b,d),(c,e)));   | contradict the branch N2, to (b, d). It has 0% of the votes of 20 families
            (d,(e,(a,(b,c))));   | contradict the root, on the branch to d. They put the root on the branch to a
            """)
    void aGivenTreeIsKeptAndWhatContradictsItIsNamed(String given, String warning) throws IOException {
        bench.write("given.nwk", given);
        String log = bench.succeed(INFER + " --species-tree @given.nwk").err();
        assertThat(log).contains(warning);
        assertThat(log.contains("Warning")).isEqualTo(!warning.isEmpty());
        assertThat(clades(result())).isEqualTo(clades(Families.tree(given)));
    }

    /** The true branch of primates and rodents among animals, a true but very short branch, and two wrong ones. */
    @ParameterizedTest
    @CsvSource({"22, 65, false", "19, 66, false", "15, 50, false", "17, 65, true", "8, 50, true"})
    void onlyABranchWithFewVotesIsContradicted(int own, int rival, boolean warns) throws IOException {
        for (int f = 0; f < 100; f++) {
            bench.write(
                    "votes/f" + f + ".nwk",
                    f < own
                            ? "((b_0,c_0),d_0,a_0);"
                            : f < own + rival ? "((b_0,d_0),c_0,a_0);" : "((c_0,d_0),b_0,a_0);");
        }
        bench.write("given.nwk", "(a,((b,c),d));");
        String log = bench.succeed("species-tree --gene-trees @votes --species-tree @given.nwk --out @out")
                .err();
        assertThat(log.contains("contradict the branch")).isEqualTo(warns);
    }

    @Test
    void oneFamilyLeavesDoubtAndALonelySpeciesIsStillInTheTree() throws IOException {
        bench.write("few/f.nwk", "((b_0x,c_0x),(d_0x,e_0x));");
        bench.write("few/g.nwk", "(a_0,a_1);");
        assertThat(bench.succeed(INFER.replace("@trees", "@few")).err())
                .contains("root of the species tree is unsure", "hang from the root of the species tree: a.");
        assertThat(bench.at("out/species-tree.nwk")).content().startsWith("[&R] ");
        assertThat(bench.table("out/species-tree.tsv").where("species", "b,c").number("support"))
                .isBetween(0.5, 0.8);
    }

    @ParameterizedTest
    @CsvSource({"0.2, false", "2, true"})
    void aTreeOfVeryDistantSpeciesComesWithAWarning(double length, boolean warns) throws IOException {
        for (int f = 0; f < 10; f++) {
            bench.write("far/f" + f + ".nwk", "((a_0:0.1,b_0:0.1):0.1,(c_0:0.1,d_0:" + length + "):0.1);");
        }
        bench.write("far.tsv", "a_0\ta\nb_0\tb\nc_0\tc\nd_0\td\n");
        bench.succeed("evolve-sequences --gene-trees @far --model lg --length 300 --gamma 1 --out @aligned");

        String log = bench.succeed("species-tree --alignments @aligned --genes @far.tsv --out @out")
                .err();

        assertThat(log.contains("too distant for a reliable tree: the branch to d has"))
                .isEqualTo(warns);
    }

    @Test
    void twoSpeciesHaveOneTree() throws IOException {
        bench.write("two/f.nwk", "(a_0:1,b_0x:3);");
        assertThat(bench.succeed(INFER.replace("@trees", "@two")).err()).doesNotContain("Warning");
        assertThat(bench.at("out/species-tree.nwk")).hasContent("(a:2,b:2);");
    }

    @ParameterizedTest
    @CsvSource({"fish, 1", "yeasts, 0.9", "transfers/jprime, 0.8"})
    void theReferenceTreesComeBack(String set, double share) {
        Path data = Needs.data(set);
        Step.succeed(
                "species-tree",
                "--alignments",
                data.resolve("families.tar.xz"),
                "--genes",
                data.resolve("genes.tsv"),
                "--out",
                bench.at("out"));
        Set<String> truth = clades(Newick.read(Source.of(data.resolve("species.nwk"))));
        List<String> found = Table.of(bench.at("out/species-tree.tsv")).column("species");
        assertThat((double) truth.stream().filter(found::contains).count())
                .isGreaterThanOrEqualTo(share * truth.size());
    }

    private Tree result() {
        return Newick.read(Source.of(bench.at("out/species-tree.nwk")));
    }

    /** Returns the species below each inner node but the root. */
    private static Set<String> clades(Tree tree) {
        return IntStream.range(1, tree.size())
                .filter(v -> !tree.isLeaf(v))
                .mapToObj(v -> IntStream.range(v, tree.end(v))
                        .filter(tree::isLeaf)
                        .mapToObj(tree::label)
                        .sorted()
                        .collect(Collectors.joining(",")))
                .collect(Collectors.toSet());
    }
}
