package org.bestmatch.genetree.distance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.Alignment;

/** Maximum-likelihood distances: counts the pairs of residues of two genes, and leaves the rest to a score table. */
final class LikelihoodEstimator implements PairEstimator {
    /** Room for two states of five bits each. A masked index needs no bounds check. */
    private static final int PAIRS = 1 << 10;

    private final ScoreTable table;
    private final int size;
    private final byte[][] states;

    LikelihoodEstimator(Alignment alignment, ScoreTable table) {
        this.table = table;
        size = alignment.alphabet().size();
        states = new byte[alignment.size()][];
        Arrays.setAll(states, alignment::states);
    }

    @Override
    public void fill(int x, double[] row) {
        int[] pairs = new int[PAIRS];
        float[] counts = new float[table.cells()];
        // Most columns of a wide family are gaps in any one gene.
        int[] columns = IntStream.range(0, states[x].length)
                .filter(column -> states[x][column] < size)
                .toArray();
        for (int y = 0; y < x; y++) {
            count(states[x], states[y], columns, pairs);
            row[y] = distance(pairs, counts);
        }
    }

    private void count(byte[] x, byte[] y, int[] columns, int[] pairs) {
        // The counts of the missing state are never read.
        Arrays.fill(pairs, 0, size << 5, 0);
        for (int column : columns) {
            pairs[((x[column] << 5) + y[column]) & (pairs.length - 1)]++;
        }
    }

    private double distance(int[] pairs, float[] counts) {
        int same = 0;
        int different = 0;
        for (int a = 0, cell = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                int count = pairs[(a << 5) + b] + pairs[(b << 5) + a];
                counts[cell++] = count;
                different += count;
            }
            counts[cell++] = pairs[(a << 5) + a];
            same += pairs[(a << 5) + a];
        }
        if (different == 0) {
            return same == 0 ? DISJOINT : 0;
        }
        return table.solve(counts, (double) different / (same + different));
    }
}
