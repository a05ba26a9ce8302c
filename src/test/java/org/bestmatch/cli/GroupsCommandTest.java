package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Needs;
import org.bestmatch.testing.Reconciled;
import org.bestmatch.testing.Step;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The steps groups and explain, and the flags that limit the pairs. */
class GroupsCommandTest {
    private static final String MATCH = "best-matches --alignments @a --genes @genes.tsv --species-tree @species.nwk";

    private Workbench bench;

    /** F1 has an old duplication, and in it b1 evolved so fast that b2 is the best hit of a1. F2 and F3 are single-copy. */
    @BeforeEach
    void writeFamilies(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        bench.write("species.nwk", "((ant,bee),(cat,'dog fish'));");
        bench.write("t/F1.nwk", "(((a1:.05,b1:.7):.1,(a2:.05,b2:.05):.1):.1,(c1:.1,d1:.1):.2);");
        bench.write("t/F2.nwk", "((a3:.1,b3:.1):.1,(c3:.1,d3:.1):.1);");
        bench.write("t/F3.nwk", "((a4:.1,b4:.1):.1,c4:.2);");
        StringBuilder genes = new StringBuilder("gene\tspecies\tdescription\n");
        for (String gene : "a1 a2 a3 a4 b1 b2 b3 b4 c1 c3 c4 d1 d3".split(" ")) {
            String species = List.of("ant", "bee", "cat", "dog fish").get(gene.charAt(0) - 'a');
            genes.append(gene + "\t" + species + "\t" + (gene.equals("b1") ? "kinase \u001b[31mCDC28" : "") + "\n");
        }
        bench.write("genes.tsv", genes.toString());
        bench.succeed("evolve-sequences --gene-trees @t --length 400 --out @a");
    }

    @Test
    void explainGivesTheDuplicationThatOverruledAHit() throws IOException {
        bench.succeed(MATCH + " --out @m");
        String text =
                bench.succeed("explain a1 --results @m --genes @genes.tsv").out();
        assertThat(text)
                .startsWith("a1 (ant) in the family F1\n")
                .containsPattern("bee +b1 +yes, [\\d.]+ +yes, [\\d.]+ +one-to-one +kinase \\?\\[31mCDC28")
                .containsPattern("dog fish +d1 .* one-to-many")
                .contains(
                        "  b2 (bee)\n    They are parted by a duplication in N1 (the ancestor of ant and bee), with support ")
                .contains(
                        "+ duplication (N1, ", "a1 (ant)  <== this gene", "b2 (bee)  x best hit, overruled", "F1.N1.1");

        assertThat(bench.run("explain cdc28 --results @m --genes @genes.tsv")
                        .expect(2)
                        .err())
                .contains("'b1' of 'bee'");
        assertThat(bench.run("explain d33 --results @m").expect(2).err()).contains("Did you mean 'd3'?");
        assertThat(bench.run("explain a1 --species bee --results @m").expect(2).err())
                .contains("Correct --species");
        assertThat(bench.run("explain a1 --results @m --genes @m/families.tsv")
                        .expect(2)
                        .err())
                .contains("description");
        bench.write("m/unassigned.tsv", "gene\tspecies\treason\tkept\nx\tant\tisoform\ta1\n");
        assertThat(bench.succeed("explain x --results @m").out()).contains("in no family: isoform", "goes by a1");
    }

    @Test
    void descriptionsComeFromTheTableOfGenesOrTheHeaders() throws IOException {
        bench.write("a/F2.fa", Files.readString(bench.at("a/F2.fa")).replace(">a3", ">a3 =actin\tlike"));
        bench.succeed(
                "batches split --alignments @a --genes @genes.tsv --species-tree @species.nwk --describe --out @b");
        assertThat(bench.at("b/genes.tsv"))
                .content()
                .contains("a3\tant\tF2\t\"'=actin\tlike\"\n", "b1\tbee\tF1\tkinase");
    }

    @Test
    void thePairsCanBeCompressedLimitedOrLeftOut() throws IOException {
        bench.succeed(MATCH + " --out @m");
        List<String> all = Files.readAllLines(bench.at("m/orthologs.tsv"));
        String explained = bench.succeed("explain a1 --results @m").out();
        bench.succeed("groups --results @m --out @g");

        bench.succeed(MATCH + " --compress-pairs --out @m");
        assertThat(bench.at("m/orthologs.tsv")).doesNotExist();
        assertThat(Command.of("gzip", "-dc", bench.at("m/orthologs.tsv.gz"))
                        .succeed()
                        .out()
                        .lines())
                .isEqualTo(all);
        assertThat(bench.succeed("explain a1 --results @m").out()).isEqualTo(explained);

        bench.succeed(MATCH + " --pairs-of dog_fish --out @m");
        assertThat(Files.readAllLines(bench.at("m/orthologs.tsv")).stream().skip(1))
                .isEqualTo(all.stream().filter(row -> row.contains("dog fish")).toList());
        bench.succeed(MATCH + " --pairs-among ant,cat --out @m");
        assertThat(bench.table("m/best-matches.tsv").column("match_species")).containsOnly("ant", "cat");

        bench.succeed(MATCH + " --no-pairs --out @m");
        assertThat(bench.at("m")).isDirectoryNotContaining("glob:**/{best-*,orthologs*}");
        bench.succeed("groups --results @m --out @h");
        bench.assertSame("g", "h");
        assertThat(bench.succeed("explain a1 --results @m").out())
                .startsWith(explained.substring(0, explained.indexOf("Best hits")));
        Files.delete(bench.at("m/splits.tsv"));
        assertThat(bench.succeed("explain a1 --results @m").out())
                .contains("Orthologs in the tree", "b1 (bee)  * ortholog");

        assertThat(bench.run(MATCH + " --pairs-of bea --out @m").expect(2).err())
                .contains("Did you mean 'bee'?");
        assertThat(bench.run(MATCH + " --no-pairs --compress-pairs --out @m")
                        .expect(2)
                        .err())
                .contains("no effect");
    }

    @Test
    void iqTreeReadsTheJoinedSingleCopyGroups() throws IOException {
        bench.succeed(MATCH + " --out @m");
        bench.succeed("groups --results @m --out @all");
        assertThat(bench.table("all/groups/single-copy.tsv").column("family")).containsOnly("F2");

        StringBuilder coding = new StringBuilder();
        List.of("a3", "b3", "c3", "d3", "a4", "b4")
                .forEach(gene -> coding.append(">" + gene + "\n" + "GCA".repeat(400) + "TAA\n"));
        bench.write("cds.fa", coding.toString());
        assertThat(bench.succeed("groups --results @m --alignments @a --coding-sequences @cds.fa"
                                + " --single-copy-occupancy 0.75 --single-copy-support 0.8 --out @g")
                        .err())
                .contains("1 single-copy group gets no codon alignment");
        assertThat(bench.at("g/single-copy/alignments.nex"))
                .content()
                .contains("F2.N0.1 = 1-400;", "F3.N0.1 = 401-800;");
        List<String> joined = Files.readAllLines(bench.at("g/single-copy/alignments.fa"));
        List<String> own = Files.readAllLines(bench.at("a/F2.fa"));
        assertThat(joined.subList(6, 8)).containsExactly(">dog_fish", own.get(7) + "-".repeat(400));
        assertThat(bench.at("g/single-copy/codons/F2.N0.1.fa"))
                .content()
                .startsWith(">ant\n" + "GCA".repeat(400) + "\n");

        Command.of(
                        Needs.program("iqtree2"),
                        "-s",
                        bench.at("g/single-copy/alignments.fa"),
                        "-p",
                        bench.at("g/single-copy/alignments.nex"),
                        "-m",
                        "WAG",
                        "-fast",
                        "-T",
                        1,
                        "--prefix",
                        bench.at("iq"))
                .succeed();
        assertThat(Files.readString(bench.at("iq.treefile")).replaceAll(":[\\d.]+", ""))
                .contains("(cat,dog_fish)");
    }

    @Test
    void usersNamesComeBackAndStayText() throws Exception {
        String odd = "=<g&'\"1,[x]:(y);%41";
        String quoted = "'" + odd.replace("'", "''") + "'";
        bench.write("odd.nwk", "(('ant|g':1,'bee|g':1):1,(" + quoted + ":1,c2:1):1);");
        bench.write("odd.tsv", "gene\tspecies\nant|g\tant\nbee|g\tbee\n" + odd + "\tc:a,t\nc2\tc:a,t\n");
        bench.write("species.nwk", "((ant,bee)Insects,'c:a,t')Animals;");
        bench.write("renamed.tsv", "name_in_family\tgene\tspecies\nant|g\tg\tant\nbee|g\tg\tbee\n");
        bench.succeed("best-matches --gene-trees @odd.nwk --genes @odd.tsv --species-tree @species.nwk --out @raw");
        bench.succeed("proteomes restore --results @raw --renamed @renamed.tsv --out @m");
        bench.succeed("groups --results @m --save-trees --out @m");

        assertThat(bench.table("m/orthogroups.tsv").where("level", "Insects").column("gene"))
                .containsExactly("g", "g");
        assertThat(bench.table("m/duplications.tsv").rows().get(0).values())
                .contains("c2", "'" + odd.replace(",", "%2C"));
        assertThat(bench.at("m/reconciled-trees/odd.nhx"))
                .content()
                .contains("(g:1[&&NHX:S=ant],g:1[&&NHX:S=bee])", quoted);
        NodeList genes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(bench.at("m/orthologs.orthoxml").toFile())
                .getElementsByTagName("gene");
        assertThat(IntStream.range(0, genes.getLength())
                        .mapToObj(i -> ((Element) genes.item(i)).getAttribute("protId")))
                .containsExactlyInAnyOrder("g", "g", odd, "c2");
        assertThat(bench.succeed("explain g --results @m").out()).contains("g (ant) in the", "g (bee) in the");
        assertThat(Step.succeed("explain", odd, "--results", bench.at("m")).out())
                .startsWith(odd + " (c:a,t)");
    }

    @Test
    void everyMethodAndATreeForEachFamilyGiveGroups() {
        bench.succeed("simulate --families 6 --species 4,9 --out @s");
        bench.succeed("estimate-distances --gene-trees @s/gene-trees --out @d");
        for (String method : List.of("--rates default", "--method best-hit", "--outgroups closest")) {
            bench.succeed("best-matches --distances @d " + method + Workbench.SPECIES + " --out @m");
            bench.succeed("groups --results @m --out @m");
            assertThat(bench.table("m/orthogroups.tsv").where("parent", "NA").column("gene"))
                    .containsExactlyInAnyOrderElementsOf(
                            bench.table("s/genes.tsv").column("gene"));
            assertThat(bench.table("m/orthogroups.tsv").column("support").contains("NA"))
                    .isEqualTo(!method.contains("rates"));
            assertThat(bench.at("m/groups/branches.tsv")).doesNotExist();
        }
        bench.succeed("best-matches --distances @d --method best-hit --genes @s/genes.tsv --out @plain");
        assertThat(bench.run("groups --results @plain --out @g").expect(2).err())
                .contains("with --species-tree");
        assertThat(bench.succeed("explain f000001g001 --results @plain").out()).contains("<== this gene", "yes");
    }

    @Test
    void aDamagedTreeIsRefusedByItsLineOrRead() throws IOException {
        String whole = Reconciled.nhx("N0", "(((a1,b1)S@N1,a2)D@N1=0.9,(c1,a3)T@c>a=0.5)S@N0");
        bench.write("r/ancestors.nwk", "((a,b)N1,c)N0;");
        Random random = new Random(1);
        List<Integer> statuses = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            int at = random.nextInt(whole.length());
            String text = i == 0
                    ? whole
                    : whole.substring(0, at)
                            + (i % 2 == 0 ? "" : "(),:[]'N1/".charAt(i / 2 % 10))
                            + whole.substring(at + 1);
            bench.write("r/trees.tsv", "family\ttree\treconciled\nF\t(a,b);\t" + text + "\n");
            Command.Result result = bench.run("groups --results @r --out @g");
            statuses.add(result.status());
            assertThat(result.err()).as(text).containsPattern(result.status() == 0 ? "Found" : "trees.tsv, line 2: ");
        }
        assertThat(statuses).startsWith(0).containsOnly(0, 2);
    }
}
