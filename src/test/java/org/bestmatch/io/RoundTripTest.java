package org.bestmatch.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.io.matrix.Matrices;
import org.bestmatch.io.sequence.Alignments;
import org.bestmatch.io.sequence.Fasta;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.Test;

/** What each writer writes reads back equal, whatever the names. */
class RoundTripTest {
    private static final String CHARACTERS = "ab1 _'\"=+-@#>;:,()[]$<é字\\";

    private final Random random = new Random(3);

    @Test
    void trees() {
        Families.histories(100, 10).forEach(history -> {
            Tree plain = history.geneTree().orElseThrow();
            List<String> names = names(plain.size());
            TreeBuilder builder = new TreeBuilder();
            for (int v = 0; v < plain.size(); v++) {
                builder.add(plain.parent(v), names.get(v), random.nextBoolean() ? Double.NaN : number());
            }
            Tree tree = builder.build();
            assertThat(Families.tree(Newick.format(tree))).isEqualTo(tree);
        });
    }

    @Test
    void matrices() {
        for (int round = 0; round < 500; round++) {
            double[][] rows = new double[1 + round % 5][1 + round % 5];
            for (int x = 0; x < rows.length; x++) {
                for (int y = 0; y < x; y++) {
                    rows[x][y] = number();
                    rows[y][x] = rows[x][y];
                }
            }
            DistanceMatrix matrix = DistanceMatrix.adopt(names(rows.length), rows);
            assertThat(Matrices.read(written(out -> Matrices.write(matrix, out))))
                    .as(matrix.genes().toString())
                    .isEqualTo(matrix);
        }
    }

    @Test
    void alignments() {
        Families.histories(30, 10).map(Families::genes).forEach(genes -> {
            SubstitutionModel model = random.nextBoolean() ? SubstitutionModel.lg() : SubstitutionModel.jc();
            Alignment alignment = Families.evolved(genes, model, 50).alignment().orElseThrow();
            assertThat(Alignments.read(written(out -> Fasta.write(alignment, out))))
                    .isEqualTo(alignment);
        });
    }

    @Test
    void tablesWhichNeverHoldAFormula() {
        List<String> names = new ArrayList<>(names(2000));
        names.addAll(List.of("=HYPERLINK(\"x\")", "@SUM(A1)", "+cmd", "-2+3", "'=1"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TableWriter writer = new TableWriter(bytes, List.of("first", "second"));
        names.forEach(name -> writer.row(name, name));
        assertThat(bytes.toString(UTF_8).split("[\t\n]"))
                .noneMatch(cell -> cell.matches("\"? *[=@].*|\"? *[-+].*[^\\d].*"));

        List<String> read = new ArrayList<>();
        try (TableReader table = TableReader.open(Source.of("t", bytes.toByteArray()), "first", "second")) {
            while (table.next()) {
                assertThat(table.text(1)).isEqualTo(table.text(0));
                read.add(table.text(0));
            }
        }
        assertThat(read).isEqualTo(names);
    }

    private List<String> names(int count) {
        return Stream.generate(() -> random.ints(1 + random.nextInt(6), 0, CHARACTERS.length())
                        .mapToObj(i -> CHARACTERS.substring(i, i + 1))
                        .collect(Collectors.joining()))
                .filter(name -> !name.isBlank())
                .distinct()
                .limit(count)
                .toList();
    }

    private double number() {
        return random.nextBoolean() ? random.nextInt(2000) / 1000.0 : Math.exp(10 * random.nextGaussian());
    }

    private static Source written(Consumer<OutputStream> writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.accept(bytes);
        return Source.of("written", bytes.toByteArray());
    }
}
