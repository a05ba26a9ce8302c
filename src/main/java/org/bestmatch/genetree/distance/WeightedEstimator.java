package org.bestmatch.genetree.distance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Weights;

/** The mean weight of the differences in the columns with no gap, as a share of the greatest weight. */
final class WeightedEstimator implements PairEstimator {
    private final Alignment alignment;
    private final int[][] weights;
    private final int greatest;

    WeightedEstimator(Alignment alignment) {
        this.alignment = alignment;
        weights = Weights.of(alignment.alphabet());
        greatest = Arrays.stream(weights).flatMapToInt(IntStream::of).max().orElseThrow();
    }

    @Override
    public void fill(int x, double[] row) {
        byte[] states = alignment.states(x);
        for (int y = 0; y < x; y++) {
            long total = 0;
            long shared = 0;
            for (int column = 0; column < states.length; column++) {
                int other = alignment.state(y, column);
                if (Math.max(states[column], other) < weights.length) {
                    total += weights[states[column]][other];
                    shared++;
                }
            }
            row[y] = shared == 0 ? DISJOINT : (double) total / shared / greatest;
        }
    }
}
