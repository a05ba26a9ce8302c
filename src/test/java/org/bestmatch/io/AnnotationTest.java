package org.bestmatch.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.common.InputException;
import org.bestmatch.genome.Header;
import org.bestmatch.io.annotation.Annotation;
import org.bestmatch.io.annotation.Assembly;
import org.bestmatch.io.annotation.Exons.Segment;
import org.bestmatch.io.annotation.GeneMap;
import org.bestmatch.io.annotation.Transcript;
import org.bestmatch.io.annotation.TranscriptIndex;
import org.bestmatch.io.genome.SampleSheet;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.testing.Mutator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GFF3, GTF and tables of isoforms, as their writers make them. A feature is given as "type start end strand phase". */
class AnnotationTest {
    private static final String GENOME = ">c one\nccATGAAAgt\nagCCCTAA\n>d\nTTAGGGCTACTTTCAT\n";

    /** In each, a and b are one gene, and z is another. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                // NCBI, with children before their parents and a text that is not escaped.
                "CDS 1 9 + 0 ID=cds-a;Parent=rna-1;product=5% of x=y, z;protein_id=a;/mRNA 1 9 + . ID=rna-1;Parent=gene-G"
                        + "/mRNA 1 9 + . ID=rna-2;Parent=gene-G/CDS 11 16 + 0 ID=cds-b;Parent=rna-2;protein_id=b"
                        + "/gene 1 9 + . ID=gene-G/gene 21 29 + . ID=gene-H/CDS 21 29 + 0 ID=cds-z;Parent=gene-H;protein_id=z",
                // Ensembl's prefixes, and a CDS with two parents.
                "gene 1 9 + . ID=gene:G/mRNA 1 9 + . ID=transcript:a;Parent=gene:G/mRNA 1 9 + . ID=transcript:b;Parent=gene:G"
                        + "/CDS 1 9 + 0 Parent=transcript:a,transcript:b/mRNA 21 29 + . ID=z/CDS 21 29 + 0 Parent=z",
                "gene 1 9 + . G/CDS 1 9 + 0 transcript_id \"a\"; gene_id \"G\";/CDS 11 16 + 0 gene_id \"G\"; note \"x=1; y\"; transcript_id \"b\""
                        + "/CDS 21 29 + 0 gene_id H; transcript_id z;",
                // gffread leaves out the genes.
                "mRNA 1 9 + . ID=a;geneID=G/CDS 1 9 + 0 Parent=a/mRNA 1 9 + . ID=b;geneID=G/CDS 11 16 + 0 Parent=b/CDS 21 29 + 0 ID=z",
                // Two starts in one transcript, and an operon that is no gene.
                "operon 1 99 + . ID=O/gene 1 99 + . ID=G;Parent=O/mRNA 1 99 + . ID=t;Parent=G/CDS 1 60 + 0 ID=a;Parent=t"
                        + "/CDS 10 60 + 0 ID=b;Parent=t/CDS 70 99 + 0 ID=z;Parent=O",
                // Models on the same exons, and a gene there in another frame or on the other strand.
                "CDS 1 60 + 0 ID=a/CDS 10 60 + 0 ID=b/CDS 2 61 + 0 ID=z",
                "CDS 1 60 + 0 ID=a/CDS 10 60 + 0 ID=b/CDS 1 60 - 0 ID=z",
                // Two genes with the same exons are one, but not two with a common last exon.
                "CDS 1 60 + 0 gene_id G; transcript_id a/CDS 1 60 + 0 gene_id H; transcript_id b"
                        + "/CDS 31 90 + 0 gene_id I; transcript_id z"
            })
    void annotations(String features) {
        TranscriptIndex index = new TranscriptIndex(Annotation.read(gff(features)));
        assertGenes(name -> index.match(List.of(new TranscriptIndex.Entry(new Header(name, ""), 9))).get(0).stream()
                .map(transcript -> transcript.locus().gene())
                .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "G\ta\nG\tb\nH\tz\n",
                "a,G\r\nb,G\r\nz,H\r\n",
                "a;b\nz\n",
                "\uFEFFProtein stable ID;Gene name;Gene stable ID\na;x;G\nb;x;G\nz;x;H\n;x;I\n",
                "# feature\tproduct_accession\tGeneID\tlocus_tag\nCDS\ta\t\tG\nCDS\tb\t\tG\nCDS\tz\t\tH\n"
            })
    void tables(String table) {
        assertGenes(GeneMap.read(Source.of("t", table), Set.of("a", "b.p1", "z"))::genesOf);
    }

    private static void assertGenes(Function<String, List<String>> genesOf) {
        assertThat(genesOf.apply("a")).hasSize(1).isEqualTo(genesOf.apply("b.p1"));
        assertThat(genesOf.apply("z")).hasSize(1).isNotEqualTo(genesOf.apply("a"));
        assertThat(genesOf.apply("a2")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c | CDS 13 18 + 0 Parent=t/CDS 3 8 + 0 Parent=t  | ATGAAACCCTAA
            d | CDS 1 6 - 0 Parent=t/CDS 11 16 - 0 Parent=t  | ATGAAACCCTAA
            d | CDS 1 6 - 0 Parent=t/CDS 11 15 - 2 Parent=t  | TGAAACCCTAA
            c | CDS 3 8 + 0 Parent=t/CDS 6 8 + 0 Parent=t    | ATGAAA
            c | CDS 3 8 + 0 Parent=t/CDS 8 10 + 0 Parent=t   | ATGAAAAGT
            c | CDS 13 18 + 0 ID=t;exception=trans-splicing/CDS 3 8 + 0 ID=t;exception=trans-splicing | CCCTAAATGAAA
            c | CDS 16 21 + 0 ID=circular                    | TAACCA
            """)
    void splicing(String contig, String features, String coding) {
        try (Assembly genome = Assembly.open(Source.of("g", GENOME))) {
            assertThat(Annotation.read(gff(contig, features)))
                    .map(transcript -> coding(genome, transcript))
                    .containsExactly(coding);
        }
    }

    @Test
    void aChromosomeMayBeOneLineLongerThanAnyOtherReaderTakes() {
        int before = (33 << 20) - 4;
        try (Assembly genome = Assembly.open(Source.of("g", ">e\r\n>c\r\n" + "N".repeat(before) + "ATGAAATAA"))) {
            assertThat(Annotation.read(gff("CDS " + (before + 1) + " " + (before + 9) + " + 0 ID=a")))
                    .map(transcript -> coding(genome, transcript))
                    .containsExactly("ATGAAATAA");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CDS one 9 + 0 ID=a                | a.gff, line 2: The start, end, strand or phase
            CDS 9 1 + 0 ID=a                  | line 2: A CDS must start at 1 or later
            CDS 1 9 + 0 ID=a;transl_table=7   | line 2: There is no genetic code 7
            gene 1 9 + . ID=a                 | has no feature of the type CDS
            CDS 30 39 + 0 ID=a                | 'a' lies past the end of 'c'
            """)
    void refusals(String features, String message) {
        assertThatThrownBy(() -> splice(gff(features), Source.of("g", GENOME)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTranscriptHasALimitOfRows() {
        String rows = IntStream.rangeClosed(1, 5001)
                .mapToObj(row -> "CDS " + 10 * row + " " + (10 * row + 2) + " + 0 Parent=t")
                .collect(Collectors.joining("/"));
        assertThatThrownBy(() -> Annotation.read(gff(rows)))
                .hasMessageContaining("a.gff: 't' has more than the limit of 5000 CDS rows");
    }

    @Test
    void damagedFilesGiveAResultOrARefusal() {
        String gff3 =
                text("c", "gene 1 18 + . ID=G/mRNA 1 18 + . ID=t;Parent=G/CDS 3 8 + 0 Parent=t/CDS 13 18 + 0 Parent=t");
        Source genome = Source.of("g", GENOME);
        damage(gff3, 1000, Annotation::read);
        damage(gff3, 200, source -> splice(source, genome));
        damage(text("d", "CDS 1 6 - 0 gene_id \"G\"; transcript_id \"t\";"), 1000, Annotation::read);
        damage(GENOME, 200, source -> splice(Source.of("a", gff3), source));
        damage("gene,protein\nG,a\nG,b\n", 1000, source -> GeneMap.read(source, Set.of("a")));
        damage("species,fasta,genetic_code\nant,a.fa,4\nbee,b.fa,\n", 1000, SampleSheet::read);
        damage(
                "Orthogroup\tant\tbee\nOG1\tg1, g2\tg3\n",
                1000,
                source -> GeneTable.read(source).speciesOf("g1"));
    }

    private static void damage(String sound, int times, Consumer<Source> reader) {
        reader.accept(Source.of("f", sound));
        Random random = new Random(1);
        int rounds = times * Mutator.EFFORT;
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            try {
                reader.accept(Source.of("f", Mutator.mutate(sound.getBytes(UTF_8), random)));
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, rounds);
    }

    private static void splice(Source annotation, Source fasta) {
        try (Assembly genome = Assembly.open(fasta)) {
            Annotation.read(annotation).forEach(transcript -> coding(genome, transcript));
        }
    }

    private static String coding(Assembly genome, Transcript transcript) {
        List<Segment> exons = transcript.exons().joined();
        return genome.splice(transcript, exons);
    }

    private static Source gff(String features) {
        return gff("c", features);
    }

    private static Source gff(String contig, String features) {
        return Source.of("a.gff", text(contig, features));
    }

    private static String text(String contig, String features) {
        StringBuilder text = new StringBuilder("##gff-version 3\n");
        for (String feature : features.split("/", -1)) {
            String[] at = feature.split(" ", 6);
            text.append(String.join("\t", List.of(contig, ".", at[0], at[1], at[2], ".", at[3], at[4], at[5])))
                    .append('\n');
        }
        return text.toString();
    }
}
