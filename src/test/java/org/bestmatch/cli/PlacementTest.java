package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Genes of a further species in the trees of an earlier run. */
class PlacementTest {
    @TempDir
    Path folder;

    private Workbench bench;

    @BeforeEach
    void inferThreeSpecies() throws IOException {
        bench = new Workbench(folder);
        bench.write("three.nwk", "((a,b),c);");
        bench.write("four.nwk", "(((a,d),b),c);");
        infer("(((a_1:1,b_1:1):1,(a_2:1,b_2:1):1):1,c_1:3);", "three", "--out @before");
    }

    private void infer(String genes, String species, String flags) throws IOException {
        bench.write("g/f.nwk", genes);
        bench.write(
                "genes.tsv",
                "gene\tspecies\n"
                        + Stream.of("a_1 a_2 b_1 b_2 c_1 d_1 d_2".split(" "))
                                .map(gene -> gene + "\t" + gene.charAt(0) + "\n")
                                .collect(Collectors.joining()));
        bench.succeed("estimate-distances --gene-trees @g --out @d");
        bench.succeed("best-matches --distances @d --genes @genes.tsv --rates default --species-tree @" + species
                + ".nwk " + flags);
    }

    @Test
    void newGenesJoinTheirOwnCopy() throws IOException {
        infer(
                "((((a_1:0.5,d_2:0.5):0.5,b_1:1):1,((a_2:0.5,d_1:2.5):0.5,b_2:1):1):1,c_1:3);",
                "four",
                "--previous @before --out @after");
        assertThat(pairs("after"))
                .contains("a_1-d_2", "b_1-d_2", "a_2-d_1", "b_2-d_1", "a_1-b_1")
                .hasSize(12);
    }

    @Test
    void aFamilyThatTheyUnsettleIsInferredAnew() throws IOException {
        String other = "((((a_1:0.5,d_1:0.5):0.5,b_2:1):1,((a_2:0.5,d_2:0.5):0.5,b_1:1):1):1,c_1:3);";
        infer(other, "four", "--previous @before --out @after");
        infer(other, "four", "--out @fresh");
        assertThat(bench.table("after/orthologs.tsv").where("gene", "a_1").column("ortholog"))
                .contains("b_2");
        bench.assertSame("after", "fresh");
    }

    @Test
    void placingIsUsedOnlyWithAFurtherSpeciesAndTheSameRelationsOfTheOthers() throws IOException {
        bench.succeed("simulate --families 3 --species-tree @" + dated("((((a:1,d:1):1,b:2):1,c:3):1,e:4):1;")
                + " --duplication-rate 0.1 --loss-rate 0 --out @s");
        bench.succeed("evolve-sequences --gene-trees @s/gene-trees --length 30 --scale 0.2 --out @a");
        String run =
                "best-matches --alignments @a --genes @s/genes.tsv --species-tree @s/species.nwk --rates default --out @";
        bench.succeed(run + "fresh");
        bench.succeed(run + "again --previous @fresh");
        bench.assertSame("again", "fresh");

        // The same results, as if the species d had been another.
        bench.write(
                "less/trees.tsv", Files.readString(bench.at("fresh/trees.tsv")).replaceAll("S=d\\b", "S=x"));
        bench.write(
                "less/ancestors.nwk",
                Files.readString(bench.at("fresh/ancestors.nwk")).replaceAll("\\bd\\b", "x"));
        bench.succeed(run + "placed --previous @less");
        assertThat(bench.at("placed/splits.tsv"))
                .content()
                .isNotEqualTo(Files.readString(bench.at("fresh/splits.tsv")));

        // The same where the earlier species tree had d, but the run had no proteome of it.
        bench.write("fewer/trees.tsv", Files.readString(bench.at("fresh/trees.tsv")));
        bench.write("fewer/ancestors.nwk", Files.readString(bench.at("fresh/ancestors.nwk")));
        bench.write("fewer/proteomes.tsv", "species\na\nb\nc\ne\n");
        bench.succeed(run + "placed --previous @fewer");
        assertThat(bench.at("placed/splits.tsv"))
                .content()
                .isNotEqualTo(Files.readString(bench.at("fresh/splits.tsv")));

        String turned = run.replace("s/species.nwk", dated("((((a:1,d:1):1,c:2):1,b:3):1,e:4):1;"));
        bench.succeed(turned + "fresh");
        bench.succeed(turned + "placed --previous @less");
        bench.assertSame("placed", "fresh");
    }

    @Test
    void aFamilyThatTheFurtherSpeciesLacksKeepsItsPairs() throws IOException {
        infer("(((a_1:1,b_1:1):1,(a_2:1,b_2:1):1):1,c_1:3);", "four", "--previous @before --out @after");
        assertThat(pairs("after")).isEqualTo(pairs("before")).contains("a_1-b_1", "a_2-b_2");
    }

    private List<String> pairs(String results) throws IOException {
        return bench.table(results + "/orthologs.tsv").rows().stream()
                .map(row -> row.get("gene") + "-" + row.get("ortholog"))
                .toList();
    }

    private String dated(String tree) throws IOException {
        bench.write("dated.nwk", tree);
        return "dated.nwk";
    }
}
