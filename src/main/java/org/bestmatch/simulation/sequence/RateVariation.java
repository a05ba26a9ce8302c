package org.bestmatch.simulation.sequence;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * How the speed of substitution varies among sites. The mean over all sites is 1, so a branch length stays the expected
 * number of substitutions per site.
 *
 * @param gammaShape the shape α of a continuous Γ distribution, or infinity for equal rates
 * @param invariant the share of sites that never change, below 1
 */
public record RateVariation(double gammaShape, double invariant) {
    public static final RateVariation EQUAL = new RateVariation(Double.POSITIVE_INFINITY, 0);

    ContinuousSampler sampler(UniformRandomProvider random) {
        double mean = 1 / (1 - invariant);
        ContinuousSampler variable = Double.isInfinite(gammaShape)
                ? () -> mean
                : AhrensDieterMarsagliaTsangGammaSampler.of(random, gammaShape, mean / gammaShape);
        return invariant == 0 ? variable : () -> random.nextDouble() < invariant ? 0 : variable.sample();
    }
}
