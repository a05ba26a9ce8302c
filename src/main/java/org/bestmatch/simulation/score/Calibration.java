package org.bestmatch.simulation.score;

import java.util.Arrays;
import java.util.List;

/** How often the pairs with each support are right. */
public final class Calibration {
    /** The supports that are reported on. */
    public static final List<Double> THRESHOLDS = List.of(0.0, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99);

    private static final int STEPS = 1000;

    private final long[] predicted = new long[STEPS + 1];
    private final long[] correct = new long[STEPS + 1];

    void add(double support, boolean right) {
        if (!Double.isNaN(support)) {
            predicted[step(support)]++;
            correct[step(support)] += right ? 1 : 0;
        }
    }

    /** Returns the number of pairs with at least this support. */
    public long predicted(double support) {
        return Arrays.stream(predicted, step(support), STEPS + 1).sum();
    }

    /** Returns how many of those are right. */
    public long correct(double support) {
        return Arrays.stream(correct, step(support), STEPS + 1).sum();
    }

    private static int step(double support) {
        return (int) (support * STEPS + 1e-9);
    }
}
