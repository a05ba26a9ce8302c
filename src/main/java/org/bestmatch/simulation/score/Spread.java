package org.bestmatch.simulation.score;

import java.util.stream.DoubleStream;

/** The distribution of a score over families. Those for which it is NaN are left out. */
public final class Spread {
    private final double[] sorted;

    public Spread(DoubleStream scores) {
        sorted = scores.filter(score -> !Double.isNaN(score)).sorted().toArray();
    }

    public int count() {
        return sorted.length;
    }

    public double mean() {
        return DoubleStream.of(sorted).average().orElse(Double.NaN);
    }

    /** Returns a quantile from 0 to 1, interpolated as R and NumPy do by default. */
    public double quantile(double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[(int) Math.ceil(position)] - sorted[below]);
    }

    public double shareBelow(double bound) {
        return (double) DoubleStream.of(sorted).filter(score -> score < bound).count() / sorted.length;
    }
}
