package org.bestmatch.io.matrix;

import java.io.OutputStream;
import java.util.function.IntConsumer;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableRows;

/** Distance matrices: read as a table or in PHYLIP format, and written as a square table. */
public final class Matrices {
    private Matrices() {}

    public static DistanceMatrix read(Source source) {
        return read(source, genes -> {});
    }

    /**
     * Reads a matrix.
     *
     * @param beforeRows is told the number of genes before the memory for their distances is taken
     */
    public static DistanceMatrix read(Source source, IntConsumer beforeRows) {
        try (LineReader lines = source.lines()) {
            if (!lines.next()) {
                throw source.error("The file is empty. Remove it, or check the step that made it.");
            }
            String first = lines.text().strip();
            if (first.startsWith(">")) {
                throw lines.error("This looks like FASTA, not like distances. Give it to --alignments.");
            }
            if (!isCount(first) && isCount(lines.peek()) && first.contains(" ") && !first.contains("\t")) {
                lines.next(); // A title.
            }
            return isCount(lines.text())
                    ? new PhylipMatrix(lines, beforeRows).read()
                    : new TableMatrix(lines).read(beforeRows);
        }
    }

    private static boolean isCount(String line) {
        return line.strip().matches("\\d++");
    }

    /** Writes a matrix so that it reads back equal. That is fastest for distances with at most 10 decimals. */
    public static void write(DistanceMatrix matrix, OutputStream out) {
        TableRows rows = new TableRows().add("gene").row(matrix.genes());
        for (int x = 0; x < matrix.size(); x++) {
            rows.add(matrix.genes().get(x));
            for (int y = 0; y < matrix.size(); y++) {
                rows.addExactly(matrix.get(x, y));
            }
            rows.end().drainTo(out);
        }
    }
}
