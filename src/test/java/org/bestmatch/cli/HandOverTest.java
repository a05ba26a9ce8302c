package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bestmatch.testing.OrthoXmlFile;
import org.bestmatch.testing.Reconciled;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What pyham, CAFE 5 and scripts written for OrthoFinder need of the files of groups. */
class HandOverTest {
    private static final String SPECIES = "(((a,b)N2,c)N1,d)N0;";

    private Workbench bench;

    @BeforeEach
    void makeTheBench(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N0 | (((a1,b1)S@N2,(b2,b3)D@b)D@N2,d1)S@N0         | 1 | 1 | 2 | 1
            N0 | ((a1,d1)S@N0,c1)D@N0                          | 2 | 2 | 1 | 2
            N0 | (a1,a2)D@a                                    | 1 | 1 | 1 | 1
            N1 | ((a1,c1)S@N1,(a2,a3)D@N2)D@N1                 | 0 | 2 | 3 | 2
            a  | (a1,a2)D@a                                    | 0 | 0 | 0 | 0
            N0 | (c1,(d1,(a1,b1)S@N2)T@d>N2)S@N0               | 1 | 1 | 1 | 2
            N0 | (c1,(d1,(a1,a2)D@a)T@d>a)S@N0                 | 1 | 1 | 0 | 1
            """)
    void pyhamCountsTheGenesOfEachAncestor(String origin, String history, int root, int middle, int last, int tops)
            throws Exception {
        groupsOf(Reconciled.nhx(origin, history), "");

        OrthoXmlFile xml = new OrthoXmlFile(bench.at("g/orthologs.orthoxml"));
        assertThat(xml.tops()).hasSize(tops);
        Map.of("N0", root, "N1", middle, "N2", last).forEach((ancestor, genes) -> {
            assertThat(xml.genesOfAncestors().getOrDefault(ancestor, 0)).isEqualTo(genes);
            assertThat(bench.table("g/groups/branches.tsv")
                            .where("branch", ancestor)
                            .number("genes"))
                    .isEqualTo((double) genes);
        });
    }

    @Test
    void speciesHaveOneNameInEachProgramsTreeAndFile() throws Exception {
        bench.write("species.nwk", "(('dog fish':1,'E. coli (K-12)':1):1,(cat:1,Cat:1):1);");
        bench.write("genes.tsv", "w\tdog fish\nx\tE. coli (K-12)\ny\tcat\nz\tCat\n");
        bench.write("f.nwk", "((w,x),(y,z));");
        bench.succeed("best-matches --gene-trees @f.nwk --genes @genes.tsv --species-tree @species.nwk --out @g");
        bench.succeed("groups --results @g --out @g");

        assertThat(new OrthoXmlFile(bench.at("g/orthologs.orthoxml")).speciesOfGenes())
                .containsValues("dog_fish", "E._coli_(K-12)");
        assertThat(bench.at("g/ancestors.nwk")).content().contains("dog_fish:", "'E._coli_(K-12)':");
        assertThat(bench.at("g/groups/cafe.nwk")).hasContent("((Cat:1,cat_:1):1,(E._coli__K-12_:1,dog_fish:1):1);");
        assertThat(bench.at("g/groups/cafe.tsv"))
                .content()
                .startsWith("Desc\tFamily ID\tCat\tE._coli__K-12_\tcat_\tdog_fish\n");
    }

    /** Dates are kept, with or without a species that has no gene. Other lengths, or else the genes', give relative ages. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ((a:6.5,b:6.5):80,c:86.5);                | ((a:6.5,b:6.5):80,c:86.5);
            (((a:10,e:10):10,b:20):30,c:50);          | ((a:20,b:20):30,c:50);
            (((a:10,b:10):10,c:20):30,e:50);          | ((a:10,b:10):10,c:20);
            ((a:33.2,b:33.4):66.7,c:100);             | ((a:33.3,b:33.3):66.7,c:100);
            [&R] (a:20,b:20,c:20);                    | ((a:20,b:20):0.002,c:20.002);
            ((a:0,b:0):20,c:20);                      | ((a:0.002,b:0.002):19.998,c:20);
            ((a:0.1,b:0.3):0.6,c:0.2);                | ((a:25,b:25):75,c:100);
            ((a,b),c);                                | ((a:40,b:40):60,c:100);
            ((a:4,b:4):4,c:4);                        | ((a:40,b:40):60,c:100);
            """)
    void cafeGetsABinaryUltrametricTreeWithoutEmptyBranches(String species, String expected) throws IOException {
        bench.write("species.nwk", species);
        bench.write("f.nwk", "((a_1:0.1,b_1:0.3):0.3,c_1:0.5);");
        bench.succeed("best-matches --gene-trees @f.nwk --species-tree @species.nwk --out @g");

        String log = bench.succeed("groups --results @g --out @g").err();

        assertThat(bench.at("g/groups/cafe.nwk")).hasContent(expected);
        assertThat(log.contains("relative ages")).isEqualTo(expected.matches(".*(25|40).*"));
    }

    @Test
    void orthoFindersFilesHaveTheGroupsAtTheRoot() throws IOException {
        bench.write("s/f_1.fa", ">a1\nMK-L\n>a2\nMKIL\n>d1\nM--L\n>c1\nMWWL\n");
        groupsOf(Reconciled.nhx("N0", "(((a1,a2)D@a,d1)S@N0,c1)D@N0"), " --sequences @s");

        assertThat(Files.readAllLines(bench.at("g/groups/Orthogroups.tsv")))
                .isEqualTo(List.of("Orthogroup\ta\tc\td", "f_1.N0.1\ta1, a2\t\td1", "f_1.N0.2\t\tc1\t"));
        assertThat(Files.readAllLines(bench.at("g/groups/Orthogroups.GeneCount.tsv")))
                .isEqualTo(List.of("Orthogroup\ta\tc\td\tTotal", "f_1.N0.1\t2\t0\t1\t3", "f_1.N0.2\t0\t1\t0\t1"));
        assertThat(bench.at("g/groups/Orthogroup_Sequences/f_1.N0.1.fa")).hasContent(">a1\nMKL\n>a2\nMKIL\n>d1\nML");
        assertThat(bench.at("g/groups/Orthogroup_Sequences/f_1.N0.2.fa")).hasContent(">c1\nMWWL");

        bench.write("s/f_1.fa", ">a1\nMKL\n");
        assertThat(bench.run("groups --results @r --sequences @s --out @h")
                        .expect(2)
                        .err())
                .contains("f_1.fa: The gene 'a2' is not here");
    }

    private void groupsOf(String history, String flags) throws IOException {
        bench.write("r/ancestors.nwk", SPECIES);
        bench.write("r/trees.tsv", "family\ttree\treconciled\nf_1\t(a,b);\t" + history + "\n");
        bench.succeed("groups --results @r --out @g" + flags);
    }
}
