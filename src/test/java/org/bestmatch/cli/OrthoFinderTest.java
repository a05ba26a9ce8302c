package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bestmatch.testing.Proteins;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** OrthoFinder's results are input as they lie. The sequences here are of one length, and so need no aligner. */
class OrthoFinderTest {
    private static final String PROTEIN = Proteins.random(1, 60);

    private Workbench bench;

    @BeforeEach
    void writeResults(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        String header = "Orthogroup\tant.v2\tbee\r\n";
        bench.write("r/Orthogroups/Orthogroups.tsv", header + "OG0000000\ta1\tb1\r\nOG0000001\t\tb2, b3\r\n");
        bench.write("r/Orthogroups/Orthogroups_UnassignedGenes.tsv", header + "OG0000002\ta2\t\r\n");
        bench.write("r/N0.tsv", "HOG\tOG\tGene Tree Parent Clade\tant.v2\tbee\nN0.HOG0\tOG0\tn0\ta1, a2\tb1, b2, b3\n");
        bench.write("r/Species_Tree/SpeciesTree_rooted.txt", "(ant.v2:1,bee:1);");
        bench.write("r/Orthogroup_Sequences/OG0000000.fa", fasta("a1", "b1"));
        bench.write("r/Orthogroup_Sequences/OG0000001.fa", fasta("b2", "b3"));
        bench.write("r/Orthogroup_Sequences/OG0000002.fa", fasta("a2"));
        bench.write("r/MultipleSequenceAlignments/OG0000000.fa", fasta("ant.v2_a1", "bee_b1"));
        bench.write("r/Resolved_Gene_Trees/OG0000000_tree.txt", "(ant_v2_a1:1,bee_b1:1)n0;");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--alignments @r/Orthogroup_Sequences --species-tree @r/Species_Tree/SpeciesTree_rooted.txt",
                "--alignments @r/Orthogroup_Sequences --species-tree @r --genes @r/Orthogroups/Orthogroups.tsv",
                "--alignments @r/Orthogroup_Sequences --species-tree @r --genes @r/N0.tsv",
                "--alignments @r --species-tree @r --genes @r",
                "--gene-trees @r"
            })
    void eachPartIsFound(String flags) {
        bench.succeed("best-matches --out @out " + flags);
        assertThat(bench.table("out/orthologs.tsv").rows())
                .map(row -> row.get("species") + " " + row.get("ortholog_species"))
                .containsExactly("ant.v2 bee");
    }

    @Test
    void sharedIdsAreRefusedWithWhatWorks() throws IOException {
        String command = "best-matches --alignments @r/Orthogroup_Sequences --species-tree @r --out @out";
        bench.write("r/Orthogroups/Orthogroups_UnassignedGenes.tsv", "Orthogroup\tant.v2\tbee\nOG0000002\tb2\t\n");
        assertThat(bench.run(command).expect(2).err()).contains("'b2'", "share gene IDs", "MultipleSequenceAlignments");
        bench.write("r/Orthogroup_Sequences/OG0000000.fa", fasta("g1.t1", "g1.t1"));
        assertThat(bench.run(command).expect(2).err())
                .contains("'g1.t1' occurs twice", "share gene IDs", "--proteomes")
                .doesNotContain("Remove");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/Resolved_Gene_Trees", "/Resolved_Gene_Trees/Resolved_Gene_Trees.txt"})
    void theTreesOfVersion3AreReadFromTheirOneFile(String part) throws IOException {
        Files.delete(bench.at("r/Resolved_Gene_Trees/OG0000000_tree.txt"));
        String list = "r/Resolved_Gene_Trees/Resolved_Gene_Trees.txt";
        String trees =
                "OG0000000: (ant_v2_a1:1,bee_b1:1)n0;\r\nOG0000001: (ant_v2_a2:1,(bee_b2:1,bee_b3:1)n1:1)n0;\r\n";
        String command = "best-matches --gene-trees @r" + part + " --species-tree @r --out @out";
        bench.write(list, trees);

        bench.succeed(command);

        assertThat(bench.table("out/orthologs.tsv").column("family"))
                .containsExactly("OG0000000", "OG0000001", "OG0000001");
        bench.write(list, trees + "OG0000001: (a,b);");
        assertThat(bench.run(command).expect(2).err()).contains("line 3: The family 'OG0000001' has a second tree");
        bench.write(list, trees + "(a,b);");
        assertThat(bench.run(command).expect(2).err()).contains("line 3: This line is unlike those above");
        bench.write(list, trees + "OG0000002: (bee_b4,");
        assertThat(bench.run(command).expect(2).err()).contains("the tree on line 3");
    }

    private static String fasta(String... genes) {
        return ">" + String.join("\n" + PROTEIN + "\n>", genes) + "\n" + PROTEIN + "\n";
    }
}
