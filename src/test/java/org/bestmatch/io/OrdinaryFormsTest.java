package org.bestmatch.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.tree.Midpoint;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.PathLengths;
import org.bestmatch.io.config.Settings;
import org.bestmatch.io.matrix.Matrices;
import org.bestmatch.io.proteome.HitTables;
import org.bestmatch.io.sequence.Alignments;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.io.tree.SpeciesTreeFile;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people and programs save them give what a clean one gives. */
class OrdinaryFormsTest {
    private static final String FASTA = ">gène\nMKVLEQAAGHWW\n>b\nMK--EQAAGHFW\n";
    private static final String TREE = "((a:0.1,b:0.02):1,c:3);";
    private static final String MATRIX = "gene\ta\tb\tc\na\t0\t0.5\t1.25\nb\t0.5\t0\t2\nc\t1.25\t2\t0\n";

    static Stream<byte[]> savedTexts() throws Exception {
        byte[] plain = FASTA.getBytes(UTF_8);
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(compressed("gz", Arrays.copyOf(plain, 9)));
        members.write(compressed("gz", Arrays.copyOfRange(plain, 9, plain.length)));
        ByteArrayOutputStream bgzf = new ByteArrayOutputStream();
        try (OutputStream out = new BlockCompressedOutputStream(bgzf, (Path) null)) {
            out.write(plain);
        }
        return Stream.of(
                ("\uFEFF" + FASTA).getBytes(UTF_8),
                ("\uFEFF" + FASTA).getBytes(UTF_16LE),
                FASTA.getBytes(UTF_16BE),
                FASTA.getBytes(Charset.forName("windows-1252")),
                FASTA.replace("\n", "\r\n").getBytes(UTF_8),
                FASTA.replace("\n", "\r").getBytes(UTF_8),
                ("\n" + FASTA.strip().replace("\n", "\n \n")).getBytes(UTF_8),
                compressed("bzip2", plain),
                compressed("xz", plain),
                members.toByteArray(),
                bgzf.toByteArray());
    }

    @ParameterizedTest
    @MethodSource("savedTexts")
    void text(byte[] saved) {
        assertThat(Alignments.read(Source.of("f", saved))).isEqualTo(alignment(FASTA));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "; made by hand\n>gène the first\nmkvleq\naaghww\n>b\tanother\nMK.~ EQAAGHFW\n",
                ">b\nMK?*EQAAGHFW\n>gène\nMKVLEQAAGHWW\n",
                ">gène\nMKVLEQAAGHWW\n>b\nMKUXEQAAGHFW\n",
                ">gène\nMKVLEQAAGHWW\n>b\nMKBJEQAAGHFW\n",
                " 2 12\ngène MKVLEQAAGHWW\nb MK--EQAAGH FW\n",
                "2 12\ngène      MKVLEQ\nb         MK--EQ\n\nAAGHWW\nAAGHFW\n",
                "2 12\ngène      MKVLEQ\nb         MK--EQ\n\ngène      AAGHWW\nb         AAGHFW\n",
                "2 12\ngène      MKVLEQ\nAAGHWW\nb         MK--EQ\nAAGHFW\n",
                // As PAML and MEGA have them: dots, joined genes, numbered sites and remarks at the end.
                "2 12\ngène  MKVLEQAAGHWW\nb     ..--......F.\n",
                "2 12 I\n1\ngène  MKVLEQ\nb     ..--..\n\n7\nAAGHWW\n....F.\n",
                "2 12 G\nG 2 6 6\ngène\nMKV LEQ 6\nAAG HWW 12\nb\n..- -.. 6\n... .F. 12\n\nFrom a paper of 1982\n",
                "CLUSTAL W (1.83)\n\ngène  MKVLEQ 6\nb     MK--EQ 4\n      **  **\n\ngène  AAGHWW 12\nb     AAGHFW 10\n      ****:*\n",
                "# STOCKHOLM 1.0\n#=GF ID x\n\ngène MKVLEQ\nb MK..EQ\n#=GC RF xxxxxx\n\ngène AAGHWW\nb AAGHFW\n//\n"
            })
    void alignments(String text) {
        assertThat(alignment(text)).isEqualTo(alignment(FASTA));
    }

    @Test
    void aDotInFastaIsTheFirstRowsLetterOnlyWhereNoOtherRowSpellsThatOut() {
        String first = ">a\nMKVLEQAAGHWWKL\n>b\n";
        assertThat(alignment(first + "..-.......F...")).isEqualTo(alignment(first + "MK-LEQAAGHFWKL"));
        assertThat(alignment(first + "..........FWKL")).isEqualTo(alignment(first + "----------FWKL"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gene\tspecies\n# a remark\n#g1\tHomo sapiens\n#g2\tMus\ng2\tRattus\n",
                "#g1\tHomo sapiens\n#g2\tMus\n"
            })
    void aGeneMayBeginLikeAComment(String text) {
        assertThat(GeneTable.read(Source.of("genes", text)).speciesOf("#g1")).isEqualTo("Homo sapiens");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (a,(b,(c,d)));                                        | false
            (a:1,(b:1,(c:1,d:1):1):0);                            | false
            [&R] (a,b,(c,d));                                     | false
            (a,b,c,d);                                            | false
            [&U] (a,b);                                           | false
            #NEXUS begin trees; utree 1 = (a:2,(b:1,c:1):1); end; | false
            (a:2,b:2,(c:1,d:1.0001):1);                           | false
            (a:4,b:4,(c:4,d:4)Aves:4)Amniota;                     | false
            (a,b,(c,d));                                          | true
            (a,(b,(c,d)1:2.31):0.0);                              | true
            (a,(b,(c,d)'[pp1=1;q1=0.9]':2.31));                   | true
            [&u] (a:1,(b:1,c:1):1);                               | true
            #NEXUS begin trees; tree t = [&U] (a,(b,c)); end;     | true
            #NEXUS begin trees; utree t = (a,(b,c)); end;         | true
            """)
    void aTreeMayOnlyLookRooted(String text, boolean unrooted) {
        assertThat(SpeciesTreeFile.read(Source.of("t", text), List.of())
                        .whyUnrooted()
                        .isPresent())
                .isEqualTo(unrooted);
        assertThat(SpeciesTreeFile.read(Source.of("t", text), List.of("a")).whyUnrooted())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " 4 1\n((a, b) '>.06<.08', (c, d) 'B(0.1,0.2,1e-300,0.025)') '<1.0';\n\n//end of file\nA remark.",
                "1\n((a #1, b#1) $2, (c, d) @0.7);",
                "((a, b) B(0.5, 0.7), (c, d) >.1<.2);",
                "((1_a, 2_b), (3_c, 4_d));"
            })
    void pamlsSpeciesTrees(String text) {
        assertThat(SpeciesTreeFile.read(Source.of("t", text), List.of())
                        .withLeaves(List.of("a", "b", "c", "d"))
                        .tree())
                .isEqualTo(Families.tree("((a,b),(c,d));"));
    }

    @Test
    void aSpeciesKeepsItsFirstSpellingOfSpacesAndAccents() {
        assertThat(GeneTable.read(Source.of("genes", "g1\tMüs a\ng2\tMu\u0308s_a\n"))
                        .species())
                .containsExactly("Müs a");
    }

    @Test
    void strictPhylipNamesMayHoldSpacesOrTouchTheRow() {
        assertThat(alignment("2 4\nHomo sap 1ACGT\nMus_musculAC-T\n").genes())
                .containsExactly("Homo sap 1", "Mus_muscul");
    }

    @ParameterizedTest
    @CsvSource({"ACGUACGUNN, DNA", "ACGTRYACGTACGTAAGT, DNA", "MKVHDSAT, PROTEIN", "MAEGCAT, PROTEIN"})
    void alphabets(String row, Alphabet expected) {
        assertThat(alignment(">a\n" + row + "\n>gaps\n" + "-".repeat(row.length()))
                        .alphabet())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(('a':1e-1,\"b\":2.0E-2):1,c:3)",
                "[&R] (\n (a : 0.1, b:0.02[&&NHX:S=x]) :1,\n c[a [nested] remark]:3\n);\n",
                "#NEXUS\nbegin taxa; taxlabels a b c; end;\nBEGIN TREES;\n translate 1 a, 2 'b', 3 c;\n tree one = [&R] ((1:0.1,2:0.02):1,3:3);\nEND;"
            })
    void trees(String text) {
        assertThat(Families.tree(text)).isEqualTo(Families.tree(TREE));
    }

    @Test
    void supportsOneChildNodesAndNegativeLengthsKeepThePaths() {
        assertThat(PathLengths.of(Families.tree("((((a:0.2):-0.1,b:0.02)95/100:1,c:3)root:0);")))
                .isEqualTo(PathLengths.of(Families.tree(TREE)));
    }

    @Test
    void speciesMatchAcrossSpacesAndUnderscoresAndMayBeUnused() {
        SpeciesTreeFile file =
                SpeciesTreeFile.read(Source.of("t", "(('Homo sapiens',Mus_musculus),Danio,Other);"), List.of("Danio"));
        assertThat(file.speciesOf("Homo_sapiens_ENSP1")).isEqualTo("Homo sapiens");
        assertThat(file.speciesOf("g1|Danio")).isEqualTo("Danio");
        assertThat(file.leaf("Homo\u00A0sapiens")).isEqualTo(file.leaf("Homo_sapiens"));
        assertThat(Names.key("Mu\u0308s")).isEqualTo(Names.key("Müs"));
        Map<String, String> species = Map.of("h", "Homo_sapiens", "m", "Mus musculus", "d", "Danio");
        assertThat(Newick.format(file.restrictedTo(GeneFamily.of("f", species.keySet(), species::get))
                        .tree()))
                .isEqualTo("(Danio,(Homo_sapiens,'Mus musculus'));");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g1\tHomo sapiens\ng2\tMus\n",
                "Species,Gene ID,note\nHomo sapiens,g1,\"a, b\"\nMus,g2,\n",
                "Genes of my project\n\nGENE;SPECIES\n\"g1\";\"Homo sapiens\"\n;\ng2;Mus\ng2;Mus\n",
                "gene species\ng1   \"Homo sapiens\"\ng2 Mus\n",
                "\"\",\"gene\",\"species\"\n\"1\",\"g1\",\"Homo sapiens\"\n\"2\",\"g2\",\"Mus\"\n"
            })
    void tables(String text) {
        GeneTable table = GeneTable.read(Source.of("genes", text));
        assertThat(List.of(table.speciesOf("g1"), table.speciesOf("g2"))).containsExactly("Homo sapiens", "Mus");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "    3\na          0.000000 0.500000\n 1.250000\nb          0.500000 0.000000\n 2.000000\nc          1.250000 2.000000\n 0.000000\n",
                "3\na\nb 0.5\nc 1.25 2.0\n",
                "My report\t\t\t\n\t\t\t\nof May\t2025\n" + MATRIX + "\nMade by hand\n",
                "Distances, by gene\ngene,a,note,b,c,Remarks\na,0,,0.5,1.25,\nb,0.5,x,0,2,checked\nc,1.25,,2,0,\n",
                "gene\ta\tb\tc\tRemarks\na\t0\t\t\tok\nb\t0.5\t0\nc\t1.25\t2\t0\n",
                "gene,a,b,c,Remarks\na,0,0.5,1.25\nb,0.5,0,2\nc,1.25,2,0\n",
                "My distances\n3\na\nb 0.5\nc 1.25 2.0\n",
                "3\na 0\nb 0.5 0\nc 1.25 2.0 0\n",
                "\"\",\"c\",\"a\",\"b\"\n\"c\",0,1.25,2\n\"a\",1.25,0,5e-01\n\"b\",2,0.5,0\n",
                "\"a\" \"b\" \"c\"\n\"a\" 0 0.5 1.25\n\"b\" 0.5 0 2\n\"c\" 1.25 2 0\n",
                ";a;b;c\na;0;0,5;1,25\nb;0,5;0;2\nc;1,25;2;0\n",
                "3\na 0 0.499999 1.25\nb 0.500001 0 2\nc 1.25 2 0\n"
            })
    void matrices(String text) {
        assertThat(Matrices.read(Source.of("m", text)).rounded(9)).isEqualTo(Matrices.read(Source.of("m", MATRIX)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\tb\t50.5", "a,b,90,10,1,0,1,10,1,10,1e-9,50.5\r\na,c,90,10,1,0,1,10,1,10,2.5,18"})
    void hits(String text) {
        List<String> hits = new ArrayList<>();
        HitTables.read(
                Source.of("hits", text), (query, subject, hit, doubtful) -> hits.add(query + subject + hit.score()));
        assertThat(hits).containsExactly("ab50.5");
    }

    @Test
    void yaml() {
        Settings settings = Settings.read(Source.of(
                "s",
                "a: &base {rate: 1e-3, size: &two 2}\nb: &b {<<: *base, size: 3}\nc: {size: *two}\nd: 5\ne: *b\n"));
        assertThat(settings.get("e").get("rate").number()).isEqualTo(0.001);
        assertThat(settings.get("b").get("size").integer()).isEqualTo(3);
        assertThat(settings.get("c").get("size").integer()).isEqualTo(2);
        assertThat(settings.get("d").list()).extracting(Settings::integer).containsExactly(5);
    }

    @Test
    void foldersAndArchivesMayHoldClutter(@TempDir Path folder) throws Throwable {
        List<String> names = List.of(
                "d/f1.fa",
                "d/f2.aln.fasta",
                "d/.DS_Store",
                "d/._f1.fa",
                "d/f1.fa.fai",
                "d/README.md",
                "d/SpeciesTreeAlignment.fa",
                "__MACOSX/d/f3.fa");
        Path zip = folder.resolve("families.dat");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(FASTA.getBytes(UTF_8));
                Files.createDirectories(folder.resolve("top/" + name).getParent());
                Files.writeString(folder.resolve("top/" + name), FASTA);
            }
        }
        Command.of("tar", "-czf", "families.tgz", "top").in(folder).succeed();
        for (Path path : List.of(zip, folder.resolve("top"), folder.resolve("families.tgz"))) {
            try (FamilyFiles files = FamilyFiles.open(path, FileKind.SEQUENCES)) {
                assertThat(files.names()).containsExactly("f1", "f2");
                assertThat(Alignments.read(files.source("f2"))).isEqualTo(alignment(FASTA));
            }
        }
    }

    @Test
    void aCaterpillarOfFiftyThousandLeavesOverflowsNoStack() {
        StringBuilder text = new StringBuilder("(".repeat(49_999)).append("g0:1");
        IntStream.range(1, 50_000)
                .forEach(leaf -> text.append(",g").append(leaf).append(":1):1"));
        Tree tree = Families.tree(text + ";");
        assertThat(Newick.format(tree)).isEqualTo(text + ";");
        assertThat(Midpoint.root(tree).sorted().leaves()).hasSize(50_000);
    }

    private static Alignment alignment(String text) {
        return Alignments.read(Source.of("f", text));
    }

    private static byte[] compressed(String format, byte[] plain) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }
}
