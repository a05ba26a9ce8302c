package org.bestmatch.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;

/** Checks of seeded random samples against theory. */
public final class Samples {
    private Samples() {}

    /**
     * Asserts that the mean of independent values is within four standard errors of its expectation, and that there are
     * enough of them for a fault of 10% to show.
     */
    public static void assertMean(DoubleStream sample, double expected) {
        double[] values = sample.toArray();
        double mean = DoubleStream.of(values).average().orElseThrow();
        double squares =
                DoubleStream.of(values).map(v -> (v - mean) * (v - mean)).sum();
        double tolerance = 4 * Math.sqrt(squares / (values.length - 1) / values.length);
        assertThat(tolerance).as("the precision of the sample").isLessThan(0.1 * Math.abs(expected));
        assertThat(mean).isCloseTo(expected, within(tolerance));
    }
}
