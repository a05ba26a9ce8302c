package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.SpeciesTreeFile;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Needs;
import org.bestmatch.testing.Proteins;
import org.bestmatch.testing.Step;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Genomes as they are downloaded or annotated become one protein for each gene. */
class DownloadsTest {
    private static final String LONG = Proteins.random(1, 100);
    private static final String SHORT = LONG.substring(0, 60);
    private static final String INDEX = "proteomes index --proteomes @in --out @index";

    /** One gene, with the isoforms pa and pb, as each kind of file has it. */
    private static final String PROTEINS = ">pa kinase\n" + LONG + "*\n>pb kinase\n" + SHORT + "\n";

    private static final String CDS = ">pa\n" + Proteins.codons(LONG) + "TAA\n>pb\n" + Proteins.codons(SHORT) + "\n";
    private static final String GENOME = ">chr\nGG" + Proteins.codons(LONG) + "TAACC\n";
    private static final String GFF = """
            chr\t.\tCDS\t3\t305\t.\t+\t0\tgene_id "G"; transcript_id "pa"; product "kinase";
            chr\t.\tCDS\t3\t182\t.\t+\t0\tgene_id "G"; transcript_id "pb";
            """;

    private Workbench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    /** In a path, % stands for each species. The letter after it is what the file holds; x is what must not be read. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            proteins | %.GRCx1.pep.all.fa:p %.GRCx1.pep.abinitio.fa:x %.GRCx1.cds.all.fa:c %.GRCx1.110.gtf:a CHECKSUMS:t
            proteins | %/pep/%.v1.pep.all.fa:p %/gff3/%.v1.110.gff3:a
            proteins | %.faa:p %.hypotheticals.faa:x %.ffn:c %.fna:g %.gff3:a %.gbff:t %.tsv:t %.txt:t %.json:t
            proteins | %/PROKKA_01022025.faa:p %/PROKKA_01022025.fsa:g %/PROKKA_01022025.gff:a %/PROKKA_01022025.tbl:x
            proteins | %_bakta/%.faa:p %_bakta/%.gff3:a
            proteins | %/braker.aa:p %/augustus.hints.aa:x %/braker.gtf:a %/braker.codingseq:c %/GeneMark/prot.faa:x
            proteins | proteins/%.fa:p gff/%.gff:a
            proteins | %_GeneCatalog_proteins_20131226.aa.fasta:p %_GeneCatalog_genes_20131226.gff:a
            proteins | %.fasta.transdecoder.pep:p %.fasta.transdecoder.cds:c %.fasta.gene_trans_map:m
            proteins | %.PRJNA13758.WBPS19.protein.fa:p %.PRJNA13758.WBPS19.annotations.gff3:a
            cds      | %.cds.fa:c %.splice:s
            cds      | %/cds_from_genomic.fna:c %/rna.fna:g %/x_genomic.fna:g %/genomic.gff:a
            genome   | %.fna:g %.gff:a
            genome   | %/assembly_v2.fa:g %/models.gtf:a
            genome   | %.gff:e
            """)
    void layouts(String input, String files) throws IOException {
        for (String species : List.of("Apis_mellifera", "Bos_taurus")) {
            write(files.replace("%", species));
        }
        Command.of("tar", "-czf", "in.tgz", "in").in(bench.folder()).succeed();
        for (String command : List.of(INDEX, INDEX.replace("@in ", "@in.tgz "))) {
            assertThat(bench.succeed(command).err()).doesNotContain("Warning");
            assertThat(bench.table("index/genes.tsv").column("species"))
                    .containsExactly("Apis_mellifera", "Bos_taurus");
            assertThat(bench.table("index/proteomes.tsv").column("input")).containsOnly(input);
            assertThat(bench.at("index/proteins.fa")).hasContent(">g0\n" + LONG + "\n>g1\n" + LONG + "\n");
            assertThat(bench.table("index/left-out.tsv").where("kept", "pa").column("gene"))
                    .containsExactly("pb", "pb");
        }
        if (!input.equals("proteins")) {
            assertThat(bench.at("index/coding-sequences.fa"))
                    .content()
                    .startsWith(">Apis_mellifera|pa\n" + Proteins.codons(LONG) + "\n");
        }
    }

    private static String content(char kind) {
        return switch (kind) {
            case 'p' -> PROTEINS;
            case 'c' -> CDS;
            case 'g' -> GENOME;
            case 'a' -> GFF;
            case 'e' -> GFF + "##FASTA\n" + GENOME;
            case 'm' -> "G\tpa\nG\tpb\n";
            case 's' -> "pa;pb\n";
            case 'l' -> "species,fasta\nant,ant.fa\nbee,bee.fa\n";
            case 'x' -> ">wrong\nMWWWEEE\n";
            default -> "some text\n";
        };
    }

    @Test
    void aPackageOfNcbiIsNamedByItsReportOrByTheTree() throws IOException {
        StringBuilder report = new StringBuilder();
        List<String> organisms =
                List.of("Homo sapiens", "Escherichia coli", "Escherichia coli", "[Candida] auris B8441");
        for (int i = 0; i < organisms.size(); i++) {
            String accession = "GCF_00000000" + i + ".1";
            bench.write("in/ncbi_dataset/data/" + accession + "/protein.faa", PROTEINS);
            report.append("{\"accession\":\"%s\",\"organism\":{\"organismName\":\"%s\"}}\n"
                    .formatted(accession, organisms.get(i)));
        }
        bench.write("in/ncbi_dataset/data/GCA_000000000.2/protein.faa", PROTEINS);
        bench.write("in/ncbi_dataset/data/assembly_data_report.jsonl", report.toString());
        assertThat(bench.succeed(INDEX).err()).contains("GCA_000000000.2 (the GenBank copy");
        assertThat(species())
                .containsExactly(
                        "Candida_auris_B8441",
                        "Escherichia_coli_GCF_000000001.1",
                        "Escherichia_coli_GCF_000000002.1",
                        "Homo_sapiens");

        bench.write("tree.nwk", "(('Homo sapiens',Candida_auris),(GCF_000000001.1,GCF_000000002));");
        bench.succeed(INDEX + " --species-tree @tree.nwk");
        assertThat(species()).containsExactly("Candida_auris", "GCF_000000001.1", "GCF_000000002", "Homo_sapiens");
    }

    @Test
    void oneRefusalListsEveryFaultAndATableSettlesTheNames() throws IOException {
        bench.write("in/Canis_lupus_familiaris.ROS.pep.all.fa", PROTEINS);
        bench.write("in/GCF_000001405.40_GRCh38_protein.faa", PROTEINS);
        bench.write("in/mouse.faa", ">a\nMK\n>a\nMK\n");
        bench.write("tree.nwk", "((Canis_lupus,Canis_lupus_familiaris),(Homo,Mus));");
        assertThat(bench.run(INDEX + " --species-tree @tree.nwk").expect(2).err())
                .contains("'GCF_000001405.40' is not in", "'mouse' is not in", "mouse.faa, line 3", "--input")
                .doesNotContain("The species 'Canis");

        bench.write(
                "in/sheet.csv",
                "\uFEFFSpecies;FASTA;gff\r\nHomo;GCF_000001405.40_GRCh38_protein.faa;../h.gtf\r\nMus;gone.fa;lost.gff\r\n");
        bench.write("h.gtf", GFF);
        String fromSheet = "proteomes index --input @in/sheet.csv --species-tree @tree.nwk --out @index";
        assertThat(bench.run(fromSheet).expect(2).err()).contains("line 3: There is no file 'gone.fa'", "'lost.gff'");
        bench.write("in/gone.fa", PROTEINS);
        bench.write("in/lost.gff", GFF.replace("\"p", "\"other"));
        assertThat(bench.succeed(fromSheet).err())
                .contains(
                        "Homo: 1 gene", "1 isoform dropped (annotation)", "lost.gff: This names none of the proteins");
        bench.succeed(fromSheet + " --keep-isoforms");
        assertThat(bench.table("index/proteomes.tsv").column("genes")).containsExactly("2", "2");
    }

    /** Each lies beside ant.fa and bee.fa. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cat     | cat/proteins.faa:p
            cat     | cat/v2_final.faa:p
            cat     | cat.gff:e
            cat     | cat/braker.aa:p cat/GeneMark/prot.faa:x cat/busco/run_x_odb10/a.faa:x cat/genome/asm.fa:g
            cat     | Phytozome/PhytozomeV13/cat/v3.1/annotation/cat_314_v3.1.protein.fa:p
            cat     | cat/cat.protein_primaryTranscriptOnly.fa:p cat/cat.cds_primaryTranscriptOnly.fa:c cat/cat.softmasked.fa:g
            cat dog | mammals/cat.fa:p mammals/dog.fa:p
            cat dog | mammals/cat.fa:p mammals/dog/protein.faa:p
            cat dog | mammals/cat.fa:x mammals/dog.fna:g mammals/dog.gff:a
            ''      | OrthoFinder/Results_Jan01/WorkingDirectory/Species0.fa:p primary_transcripts/ant.fa:p
            ''      | index/proteins.fa:p index/genes.tsv:t index/chunks/chunk0001.fa:p notes/a.txt:t
            """)
    void aFolderMayMixDownloadsSpeciesFoldersAndLooseFiles(String more, String files) throws IOException {
        writeBesideTwo(files);
        bench.succeed(INDEX);
        assertThat(String.join(" ", species())).isEqualTo(("ant bee " + more).strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cat.gbff:t                            | cat.gbff: This format is not read
            cat/genomic.gbff:t                    | genomic.gbff: This format is not read
            old/cat.fa:p                          | old: It is unclear whether this folder has further species
            v1/ant.fa:p                           | v1: It is unclear
            cat/cat.fa:p cat/wild/lynx.fa:p       | wild: It is unclear
            cat/notes.txt:t                       | in/cat: The species 'cat' is in the tree, but this gives no proteome
            mammals/cat/notes.txt:t               | mammals/cat: The species 'cat' is in the tree
            cat.gff:a                             | cat.gff: The species 'cat' is in the tree
            GCF_000000001.1/sequence_report.jsonl:t | This assembly has no FASTA file
            a/x/g1.fa:x a/x/g2.fa:x b/x/g1.fa:x b/x/g2.fa:x | This has files of single genes
            samples.csv:l cat.fa:p                | samples.csv: This has no row for
            """)
    void whatMayBeASpeciesIsReadOrStopsTheRun(String files, String message) throws IOException {
        writeBesideTwo(files);
        bench.write("tree.nwk", "((ant,bee),cat);");
        assertThat(bench.run(INDEX + " --species-tree @tree.nwk").expect(2).err())
                .contains(message);
    }

    private void writeBesideTwo(String files) throws IOException {
        write("ant.fa:p bee.fa:p " + files);
    }

    private void write(String files) throws IOException {
        for (String file : files.split(" ", -1)) {
            bench.write("in/" + file.substring(0, file.length() - 2), content(file.charAt(file.length() - 1)));
        }
    }

    @Test
    void aWarningAdvisesNoFileThatIsThere() throws IOException {
        writeBesideTwo("cat.fa:p cat.gff:a");
        assertThat(bench.succeed(INDEX).err()).contains("ant.fa: 1 protein looks like", "Put its GFF3");
        write("formica.gff:a");
        assertThat(bench.succeed(INDEX).err())
                .contains("formica.gff, name that like the FASTA file")
                .doesNotContain("Put its GFF3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ((Canis_lupus.pep,Canis_lupus_familiaris.pep),Mus.pep);
            ((in/Canis_lupus.pep.fa,in/Canis_lupus_familiaris.pep.fa),in/Mus.pep.fa);
            ((Canis_lupus_pep_fa,Canis_lupus_familiaris_pep_fa),Mus_pep_fa);
            (('Canis lupus familiaris':4)'Canis lupus':4,Mus:4)Mammalia;
            """)
    void aSpeciesMayBeALeafNamedLikeItsFileOrAnInnerNode(String tree) throws IOException {
        write("Canis_lupus.pep.fa:p Canis_lupus_familiaris.pep.fa:p Mus.pep.fa:p");
        bench.write("tree.nwk", tree);
        bench.succeed(INDEX + " --species-tree @tree.nwk");
        assertThat(species()).containsExactly("Canis_lupus", "Canis_lupus_familiaris", "Mus");
        SpeciesTreeFile fitted =
                SpeciesTreeFile.read(Source.of("t", tree), List.of()).withLeaves(species());
        assertThat(fitted.tree().parent(fitted.leaf("Canis_lupus")))
                .isEqualTo(fitted.tree().parent(fitted.leaf("Canis_lupus_familiaris")))
                .isNotEqualTo(fitted.tree().parent(fitted.leaf("Mus")));
    }

    @Test
    void aWrongPhaseIsMendedAndNamed() throws IOException {
        writeBesideTwo("cat.fna:g");
        bench.write("in/cat.gff", GFF.replace("\t0\t", "\t1\t"));
        assertThat(bench.succeed(INDEX).err()).contains("2 transcripts had a wrong phase", "'pa', 'pb'");
        assertThat(bench.at("index/proteins.fa")).content().endsWith(">g4\n" + LONG + "\n");
    }

    @Test
    void ensemblsHeadersShowTheCopiesOnAlternateContigs() throws IOException {
        String header = ">P%d pep chromosome:GRCz11:%s:1:900:1 gene:G%1$d gene_symbol:%s\n%s\n";
        write("ant.fa:p");
        bench.write(
                "in/fish.fa",
                header.formatted(1, "CHR_ALT_CTG5_1_1", "abc", LONG + "K")
                        + header.formatted(2, "5", "abc", LONG)
                        + header.formatted(3, "7", "abc", LONG)
                        + header.formatted(4, "CHR_ALT_CTG5_1_1", "own", Proteins.random(2, 90)));
        bench.succeed(INDEX);
        assertThat(bench.table("index/genes.tsv").where("species", "fish").column("gene"))
                .containsExactly("P2", "P3", "P4");
        assertThat(bench.table("index/left-out.tsv").where("gene", "P1").column("kept"))
                .containsExactly("P2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MUS", "Mus.", "Ｍｕｓ"})
    void aSpeciesThatIsSpelledInTwoWaysGetsAWarning(String other) throws IOException {
        bench.write("f.fa", ">a\n" + LONG + "\n>b\n" + LONG + "\n");
        bench.write("genes.tsv", "a\tMus\nb\t" + other + "\n");
        assertThat(bench.succeed("check --alignments @f.fa --genes @genes.tsv --out @checked")
                        .err())
                .containsOnlyOnce("count as two species");
    }

    @Test
    void placeholdersAreNoProteins() throws IOException {
        bench.write(
                "in/ant.fa", ">a\nSequence unavailable\n>b\nN/A\n>c\nNo peptide sequence is available.\n>d\nMNAN\n");
        bench.write("in/bee.fa", ">e\nSequence unavailable\n>f\nATGAAATAA\n");
        bench.succeed(INDEX);
        assertThat(bench.at("index/proteins.fa")).hasContent(">g0\nMNAN\n>g1\nMK\n");
        assertThat(bench.table("index/left-out.tsv")
                        .where("reason", "text in place of a sequence")
                        .column("gene"))
                .containsExactly("a", "b", "c", "e");
    }

    @Test
    void theWrongGeneticCodeIsRefusedWithTheRightOne() throws IOException {
        bench.write("in/ant.fa", PROTEINS);
        bench.write("in/myco.ffn", ">m\n" + Proteins.codons(LONG + "WWK").replace("TGG", "TGA") + "TAA\n");
        assertThat(bench.run(INDEX).expect(2).err()).contains("myco.ffn", "give --genetic-code 4");
        bench.write("in/myco.ffn", ">m\n" + Proteins.codons(LONG) + "TGATGAAAATAA\n");
        bench.succeed(INDEX + " --genetic-code 4");
        assertThat(bench.at("index/proteins.fa")).content().endsWith(LONG + "WWK\n");
    }

    @Test
    void aGenomeNeedsItsOwnAnnotation() throws IOException {
        bench.write("in/ant.fna", GENOME.replace("GG", "TAGCTAGCTAG"));
        bench.write("in/bee.fna", GENOME.replace("chr", "1"));
        bench.write("in/bee.gff", GFF);
        assertThat(bench.run(INDEX).expect(2).err())
                .contains("ant.fna: These sequences are DNA", "lie on sequences that are not here, such as 'chr'");
    }

    @Test
    void theYeastsOfGenBankLoseNoGene() {
        Step.succeed(
                "proteomes", "index", "--proteomes", Needs.data("yeasts/more-proteomes"), "--out", bench.at("index"));
        assertThat(Files.exists(bench.at("index/coding-sequences.fa"))).isFalse();
        assertThat(bench.table("index/genes.tsv").rows()).hasSize(83_251);
    }

    private List<String> species() {
        return Table.of(bench.at("index/proteomes.tsv")).column("species");
    }
}
