package org.bestmatch.simulation.history;

import org.apache.commons.rng.UniformRandomProvider;

/** A parameter that each family draws uniformly between two bounds, which may be equal. */
public record Range(double low, double high) {
    public static Range exactly(double value) {
        return new Range(value, value);
    }

    double draw(UniformRandomProvider random) {
        return low + (high - low) * random.nextDouble();
    }
}
