package org.bestmatch.genetree.distance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.BitAlignment;
import org.bestmatch.genetree.Tuning;

/**
 * Distances for a large family, in a tenth of the time. A pair gets the distance at which the model expects its share of differences,
 * counted 64 columns at a time. Between far genes that share says little, so they get the likeliest distance after all.
 */
final class ShortcutEstimator implements PairEstimator {
    private static final int STEPS = 1024;

    private final BitAlignment bits;
    private final LikelihoodEstimator exact;
    /** The distance at each step of the share of differences. */
    private final double[] distances = new double[STEPS + 2];

    ShortcutEstimator(Alignment alignment, ScoreTable table) {
        bits = alignment.bits();
        exact = new LikelihoodEstimator(alignment, table);
        Arrays.setAll(distances, step -> table.expecting((double) step / STEPS));
    }

    @Override
    public void fill(int x, double[] row) {
        IntToDoubleFunction likeliest = exact.from(x);
        for (int y = 0; y < x; y++) {
            double steps = STEPS * bits.difference(x, y);
            int step = (int) steps;
            row[y] = Double.isNaN(steps) || distances[step + 1] > Tuning.DISTANCE_CEILING
                    ? likeliest.applyAsDouble(y)
                    : distances[step] + (steps - step) * (distances[step + 1] - distances[step]);
        }
    }
}
