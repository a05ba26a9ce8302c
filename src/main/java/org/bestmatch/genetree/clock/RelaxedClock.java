package org.bestmatch.genetree.clock;

import org.bestmatch.genetree.Tuning;

/**
 * What branch lengths say of a rooted tree. Under a clock, the two clades of each node are equally deep. Here the log
 * ratio of their mean depths follows Student's t, with the sampling error of the lengths added to its scale.
 *
 * @param looseness that scale
 * @param resolution the least length that the data could tell from 0. If it is infinite, lengths say nothing.
 */
public record RelaxedClock(double looseness, double resolution) {
    private static final int POINTS = 8;

    /** Returns the density of a node with clades of these depths, over that of equal depths at the default looseness. */
    public double weight(double one, double other) {
        if (Double.isInfinite(resolution)) {
            return 1;
        }
        double a = one + resolution;
        double b = other + resolution;
        double noise = resolution / a + resolution / b;
        double variance = looseness * looseness + noise;
        double ratio = Math.log(a / b);
        double peak = (Tuning.CLOCK_SCALE * Tuning.CLOCK_SCALE + noise) / variance;
        return Student.height(ratio * ratio / variance) * Math.sqrt(peak);
    }

    /** Returns the weight of a root anywhere on the branch between two clades: the integral along it, by midpoints. */
    public double rootWeight(double one, double other, double length) {
        if (Double.isInfinite(resolution)) {
            return 1;
        }
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            double stem = length * (i + 0.5) / POINTS;
            sum += weight(one + stem, other + length - stem);
        }
        return sum / POINTS * (length + resolution) / (one + other + length + resolution);
    }
}
