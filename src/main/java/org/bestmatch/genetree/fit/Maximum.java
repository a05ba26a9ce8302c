package org.bestmatch.genetree.fit;

import java.util.function.DoubleUnaryOperator;

/** The peak of a function of one positive number. */
final class Maximum {
    private static final int STEPS = 12;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Maximum() {}

    /** Searches a range by golden sections of the logarithm. The function should have one peak there. */
    static double of(double least, double most, DoubleUnaryOperator function) {
        double from = least;
        double to = most;
        double inner = between(from, to);
        double value = function.applyAsDouble(inner);
        for (int step = 0; step < STEPS; step++) {
            double probe = between(to, from);
            double there = function.applyAsDouble(probe);
            if (there > value) {
                to = inner;
                inner = probe;
                value = there;
            } else {
                // The range turns around, so that the better point stays the one nearer to its end.
                from = to;
                to = probe;
            }
        }
        return inner;
    }

    /** Returns the log-density, up to a constant, of a log-normal prior. */
    static double logNormal(double value, double median, double width) {
        double z = Math.log(value / median) / width;
        return -z * z / 2;
    }

    private static double between(double from, double to) {
        return from * Math.pow(to / from, GOLDEN);
    }
}
