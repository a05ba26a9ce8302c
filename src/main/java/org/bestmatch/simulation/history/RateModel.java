package org.bestmatch.simulation.history;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/**
 * How fast genes gather substitutions. A gene's rate is that of its species lineage, times a factor if it is divergent.
 *
 * @param mean substitutions per site and unit of time in a conserved gene above the species root
 * @param lineageVariance the variance that the logarithm of a lineage's rate gains in unit time
 */
public record RateModel(double mean, double lineageVariance, Fates fates, Divergence divergence) {
    /** The settings of Stadler et al. */
    public static final RateModel PAPER = new RateModel(1, 0.2, new Fates(1, 1, 1), Divergence.Gamma.YEAST);

    /** The weights with which a conserved gene's duplication leaves no copy, both copies or one copy divergent. */
    public record Fates(double conservation, double subfunctionalization, double neofunctionalization) {
        int drawDivergentCopies(UniformRandomProvider random) {
            double draw = random.nextDouble() * (conservation + subfunctionalization + neofunctionalization);
            if (draw < conservation) {
                return 0;
            }
            return draw < conservation + subfunctionalization ? 2 : 1;
        }
    }

    /** The distribution of the factor, above 1, by which a divergent gene is faster than a conserved one. */
    public sealed interface Divergence {
        double draw(UniformRandomProvider random);

        /** One more than a Γ variate. */
        record Gamma(double shape, double scale) implements Divergence {
            /** The paper's fit to the genome duplication of yeasts. */
            public static final Gamma YEAST = new Gamma(0.5, 2.2);

            @Override
            public double draw(UniformRandomProvider random) {
                return 1
                        + AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale)
                                .sample();
            }
        }

        /** Uniform above 1 and up to a maximum. */
        record Uniform(double max) implements Divergence {
            @Override
            public double draw(UniformRandomProvider random) {
                return max - (max - 1) * random.nextDouble();
            }
        }
    }
}
