package org.bestmatch.io.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.io.source.LineReader;

/** The rows of a matrix as they are read, and the checks that make them distances. A missing value is NaN. */
final class MatrixRows {
    /** Above the longest path in a tree that can be read, and low enough that no sum of squares overflows. */
    private static final double MAX_DISTANCE = 1e30;

    private final LineReader lines;
    private int size;
    private final IntConsumer beforeRows;
    private final List<String> genes = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final List<double[]> rows = new ArrayList<>();
    private final List<Long> lineOf = new ArrayList<>();

    MatrixRows(LineReader lines, double size, IntConsumer beforeRows) {
        if (!(size >= 1 && size <= GeneFamily.MAX_GENES)) {
            throw lines.error("A matrix must have from 1 to " + GeneFamily.MAX_GENES
                    + " genes. Correct its first line, or split the family.");
        }
        this.lines = lines;
        this.size = (int) size;
        this.beforeRows = beforeRows;
    }

    int size() {
        return size;
    }

    /** Returns the number of rows so far. */
    int count() {
        return rows.size();
    }

    /** Starts the row of a gene on the current line, and returns it to be filled. */
    double[] add(String gene) {
        if (count() == size) {
            throw lines.error("The matrix has more than the " + size + " rows that its first line announces."
                    + " Keep one square matrix in a file.");
        }
        if (!seen.add(gene)) {
            throw lines.error("The gene " + Names.quote(gene) + " occurs twice. Remove or rename one.");
        }
        // Not before the first row is whole, so that a wrong first line is not taken for a lack of memory.
        if (count() == Math.min(1, size - 1)) {
            beforeRows.accept(size);
        }
        genes.add(gene);
        lineOf.add(lines.number());
        rows.add(new double[size]);
        return rows.get(count() - 1);
    }

    /** Returns the genes so far, in the order of their rows. */
    List<String> genes() {
        return genes;
    }

    /** Keeps one column for each row: that of row y's gene is {@code columnOf[y]}. */
    void selectColumns(int[] columnOf) {
        size = columnOf.length;
        rows.replaceAll(
                row -> IntStream.of(columnOf).mapToDouble(column -> row[column]).toArray());
    }

    /** Checks the distances and evens out rounding. Of a triangle, only the values below the diagonal count. */
    DistanceMatrix build(boolean triangle) {
        if (count() < size) {
            throw lines.error("The matrix ends after " + count() + " of its " + size + " rows."
                    + " Check that the file is whole.");
        }
        double[][] values = rows.toArray(double[][]::new);
        for (int x = 0; x < size; x++) {
            double[] row = values[x];
            if (!Double.isNaN(row[x]) && !agree(Math.abs(row[x]), 0)) {
                throw error(x, x, "is " + Numbers.text(row[x]) + ", not 0. Give distances, not similarities.");
            }
            row[x] = 0;
            for (int y = 0; y < x; y++) {
                double mirrored = triangle ? row[y] : values[y][x];
                if (!(row[y] == mirrored && mirrored > 0 && mirrored <= MAX_DISTANCE)) {
                    row[y] = reconcile(x, y, row[y], mirrored);
                }
                values[y][x] = row[y];
            }
        }
        return DistanceMatrix.adopt(genes, values);
    }

    private double reconcile(int x, int y, double value, double mirrored) {
        check(x, y, value);
        check(y, x, mirrored);
        if (!agree(Math.max(value, mirrored), Math.min(value, mirrored))) {
            throw error(
                    x,
                    y,
                    "is " + Numbers.text(value) + ", but " + Numbers.text(mirrored)
                            + " the other way. Make the matrix symmetric.");
        }
        return Math.abs(value / 2 + mirrored / 2);
    }

    private void check(int x, int y, double value) {
        if (Double.isNaN(value)) {
            throw error(x, y, "is missing or not a number. Fill it in, or remove one of the genes.");
        }
        if (value < 0) {
            throw error(x, y, "is negative (" + Numbers.text(value) + "). Correct it, or remove one of the genes.");
        }
        if (value > MAX_DISTANCE) {
            throw error(x, y, "is past the limit of 1e30. Correct it, or remove one of the genes.");
        }
    }

    /** Allows for a last digit that was rounded the other way, where that digit says little. */
    private static boolean agree(double larger, double smaller) {
        double gap = larger - smaller;
        return gap <= 1.01e-5 || gap <= Math.min(1.01e-3 * Math.max(1, larger), 0.05 * larger);
    }

    private InputException error(int x, int y, String problem) {
        return lines.error(
                lineOf.get(x),
                "The distance from " + Names.quote(genes.get(x)) + " to " + Names.quote(genes.get(y)) + " " + problem);
    }
}
