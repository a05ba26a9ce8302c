package org.bestmatch.data.family;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Symmetric, finite, non-negative distances between genes, in the order of the gene names. Takes 8 n² bytes. */
public final class DistanceMatrix {
    private final List<String> genes;
    private final double[][] rows;

    private DistanceMatrix(List<String> genes, double[][] rows) {
        this.genes = genes;
        this.rows = rows;
    }

    /**
     * Makes a matrix from distinct genes in any order and their full rows. To save memory it takes over the rows and
     * reorders them in place, so the caller must not use them again.
     */
    public static DistanceMatrix adopt(List<String> genes, double[][] rows) {
        List<String> sorted = genes.stream().sorted().toList();
        if (sorted.equals(genes)) {
            return new DistanceMatrix(sorted, rows);
        }
        int[] order = IntStream.range(0, genes.size())
                .boxed()
                .sorted(Comparator.comparing(genes::get))
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] ordered = new double[order.length][];
        double[] spare = new double[order.length];
        for (int x = 0; x < order.length; x++) {
            double[] row = rows[order[x]];
            for (int y = 0; y < order.length; y++) {
                spare[y] = row[order[y]];
            }
            ordered[x] = spare;
            spare = row;
        }
        return new DistanceMatrix(sorted, ordered);
    }

    /** Returns the memory that a matrix takes. */
    public static long bytesFor(int genes) {
        return (long) Double.BYTES * genes * genes;
    }

    /** Returns the gene names in ascending order. */
    public List<String> genes() {
        return genes;
    }

    public int size() {
        return genes.size();
    }

    public double get(int x, int y) {
        return rows[x][y];
    }

    /** Returns the mean of all entries. */
    public double mean() {
        double total = 0;
        for (double[] row : rows) {
            for (double distance : row) {
                total += distance;
            }
        }
        return total / size() / size();
    }

    /** Returns a copy of the distances from one gene. */
    public double[] row(int x) {
        return rows[x].clone();
    }

    /** Returns the best hits of x: the candidates at most 1 + ε times as far from it as the nearest, in their order. */
    public int[] nearest(int x, int[] candidates, double epsilon) {
        double[] row = rows[x];
        double least = Double.POSITIVE_INFINITY;
        for (int y : candidates) {
            least = Math.min(least, row[y]);
        }
        int[] hits = new int[candidates.length];
        int count = 0;
        for (int y : candidates) {
            if (row[y] <= (1 + epsilon) * least) {
                hits[count++] = y;
            }
        }
        return Arrays.copyOf(hits, count);
    }

    /**
     * Returns the matrix rounded to a number of decimals, at most 10, so that it is written short and read back
     * unchanged.
     */
    public DistanceMatrix rounded(int decimals) {
        double scale = Math.pow(10, decimals);
        double[][] rounded = new double[size()][size()];
        for (int x = 0; x < size(); x++) {
            for (int y = 0; y < size(); y++) {
                rounded[x][y] = Math.rint(rows[x][y] * scale) / scale;
            }
        }
        return new DistanceMatrix(genes, rounded);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DistanceMatrix matrix
                && genes.equals(matrix.genes)
                && Arrays.deepEquals(rows, matrix.rows);
    }

    @Override
    public int hashCode() {
        return genes.hashCode();
    }
}
