package org.bestmatch.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.bestmatch.common.InputException;
import org.bestmatch.io.config.Settings;
import org.bestmatch.io.matrix.Matrices;
import org.bestmatch.io.sequence.Alignments;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.io.tree.SpeciesTreeFile;
import org.bestmatch.testing.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that is broken or ambiguous is refused, with the place and the cause. */
class RefusalsTest {
    static final Map<String, Consumer<Source>> READERS = Map.of(
            "alignment", Alignments::read,
            "tree", Newick::read,
            "matrix", Matrices::read,
            "genes", source -> GeneTable.read(source).speciesOf("g1"),
            "yaml", Settings::read);

    /** In these rows, a slash stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            alignment | >a/ACGT/>b/ACG                       | 'b' has 3 columns but 'a' has 4. Align the sequences, or give unaligned ones to 'bestmatch run --sequences'
            alignment | >a/ACGT/>a x/ACGT                    | line 3: The gene 'a' occurs twice
            alignment | >a/AC1T                              | line 2: The sequence of 'a' holds '1'
            alignment | ACGT                                 | line 1: This is not FASTA
            alignment | 3 4/a ACGT/b ACGT                    | says 3 genes, but there are 2
            alignment | 1000000000 4/a ACGT                  | line 1: An alignment must have from 1 to 60000 genes
            alignment | # STOCKHOLM 1.0/a ACGT               | lacks the '//'
            alignment | CLUSTAL//a ACGT/a ACGT               | line 4: The gene 'a' occurs twice
            tree      | ((a,b),c;                            | line 1, character 9: The tree ends with 1 '(' still open
            tree      | (a,b);(a,b);                         | Keep one tree in a file
            tree      | (a:x,b);                             | The branch length 'x' is not a number
            tree      | (a:1e308,b);                         | The branch length '1e308' is past the limit
            matrix    | 2/a 0 1e308/b 1e308 0                | The distance from 'b' to 'a' is past the limit
            tree      | (a,a);                               | The leaf 'a' occurs twice
            matrix    | 1000000000/a 0                       | line 1: A matrix must have from 1 to 60000 genes
            matrix    | 2/a 0 0.1/b 0.2 0                    | line 3: The distance from 'b' to 'a' is 0.2, but 0.1 the other way
            matrix    | 2/a 0 -0.1/b -0.1 0                  | The distance from 'b' to 'a' is negative
            matrix    | ,a,b/a,0,NA/b,NA,0                   | The distance from 'b' to 'a' is missing
            matrix    | ,a,b/a,1,0.5/b,0.5,1                 | Give distances, not similarities
            matrix    | 3/a 0 1 1/b 1 0 1                    | ends after 2 of its 3 rows
            matrix    | a,b,c/0,1,2/1,0,3/2,3,0              | more than the 2 rows
            matrix    | ,a,b,Sum/a,0,1,1/b,1,0,1             | with none for the column 'Sum'
            matrix    | ,a,b,c/a,0/b,1,0                     | ends after 2 of its 3 rows
            alignment | 2 4 P/a  ACGT/b  ACGA/9 1 1 1        | holds PAML's site patterns
            genes     | g1,human/g1,mouse                    | line 2: The gene 'g1' is in both 'human' and 'mouse'
            genes     | g1 Homo sapiens                      | line 1: The row has more than two words
            genes     | gene,species/g2,human                | The gene 'g1' has no species in f. Add a row for it. Did you mean 'g2'?
            yaml      | a: 1/b: [2                           | line 2: This is not valid YAML
            yaml      | a: 1/a: 2                            | line 2: The key 'a' occurs twice
            yaml      | a: *b                                | line 1: No anchor '&b'
            yaml      | a: 1/---/a: 2                        | Keep one document in a file
            """)
    void badText(String reader, String text, String message) {
        assertRefused(() -> READERS.get(reader).accept(Source.of("f", text.replace('/', '\n'))), message);
    }

    @Test
    void aCutArchiveIsNotTakenForAWholeOne(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.fa"), ">a\nACGT\n");
        Files.writeString(folder.resolve("b.fa"), ">b\nACGT\n");
        Command.of("sh", "-c", "tar -cf - a.fa b.fa | head -c 1024 > cut.tar")
                .in(folder)
                .succeed();
        assertRefused(() -> FamilyFiles.open(folder.resolve("cut.tar"), FileKind.SEQUENCES), "ends too early");
    }

    @Test
    void aFileThatExpandsWithoutEndIsRefused() throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write((" ".repeat(1 << 20) + "\n").getBytes(UTF_8));
        }
        byte[] bytes = member.toByteArray();
        Source endless = new Source("f", () -> new InputStream() {
            private long position;

            @Override
            public int read() {
                return bytes[(int) (position++ % bytes.length)] & 0xFF;
            }
        });
        assertRefused(() -> Newick.read(endless), "limit");
    }

    @Test
    void anchorsCannotMultiplyWithoutEnd() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            yaml.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertRefused(
                () -> Settings.read(Source.of("f", yaml.toString())).get("a39").text(), "one value");
    }

    @Test
    void aMisspeltSpeciesGetsTheNearest() {
        SpeciesTreeFile tree = SpeciesTreeFile.read(Source.of("f", "(Homo_sapiens,Mus_musculus);"), List.of());
        assertRefused(() -> tree.leaf("Mus_muscullus"), "Did you mean 'Mus_musculus'?");
    }

    private static void assertRefused(Runnable reading, String message) {
        assertThatThrownBy(reading::run).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
