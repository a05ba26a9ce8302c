package org.bestmatch.simulation.history;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.bestmatch.data.tree.Tree;

/** Autocorrelated substitution rates of species lineages: each is log-normal, with its parent's rate as its mean. */
final class LineageRates {
    private LineageRates() {}

    /** Returns the rate on the branch above each node. */
    static double[] draw(DatedTree species, RateModel model, UniformRandomProvider random) {
        Tree tree = species.tree();
        var normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] rates = new double[tree.size()];
        rates[Tree.ROOT] = model.mean();
        for (int v = 1; v < tree.size(); v++) {
            double variance = model.lineageVariance() * tree.length(v);
            rates[v] = rates[tree.parent(v)] * StrictMath.exp(Math.sqrt(variance) * normal.sample() - variance / 2);
        }
        return rates;
    }
}
