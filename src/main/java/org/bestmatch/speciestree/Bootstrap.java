package org.bestmatch.speciestree;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The Bayesian bootstrap (Rubin 1981) over families: each round adds up their scores with random weights of mean 1. */
final class Bootstrap {
    /** A support of 0.95 then has a standard error of 0.007. */
    private static final int ROUNDS = 1000;

    private Bootstrap() {}

    /**
     * Returns how often each pairing has the most votes. Each pairing also gets the vote of one made-up family, so that
     * a few families leave doubt even if they agree.
     */
    static double[] ofVotes(double[][] votes, UniformRandomProvider random) {
        double[][] cast =
                Arrays.stream(votes).filter(own -> Arrays.stream(own).sum() > 0).toArray(double[][]::new);
        double[][] all = Arrays.copyOf(cast, cast.length + Quartering.PAIRINGS);
        for (int pairing = 0; pairing < Quartering.PAIRINGS; pairing++) {
            all[cast.length + pairing] = new double[Quartering.PAIRINGS];
            all[cast.length + pairing][pairing] = 1;
        }
        return mean(all, Quartering.PAIRINGS, random, totals -> {
            double most = Arrays.stream(totals).max().orElseThrow();
            return Arrays.stream(totals).map(total -> total == most ? 1 : 0).toArray();
        });
    }

    /** Returns the mean posterior of each hypothesis, from each family's log-likelihoods and the log-priors. */
    static double[] ofLikelihoods(double[][] families, double[] priors, UniformRandomProvider random) {
        return mean(families, priors.length, random, totals -> {
            Arrays.setAll(totals, h -> totals[h] + priors[h]);
            double most = Arrays.stream(totals).max().orElseThrow();
            return Arrays.stream(totals).map(total -> Math.exp(total - most)).toArray();
        });
    }

    private static double[] mean(
            double[][] families, int options, UniformRandomProvider random, UnaryOperator<double[]> odds) {
        ZigguratSampler weights = ZigguratSampler.Exponential.of(random);
        double[] mean = new double[options];
        for (int round = 0; round < ROUNDS; round++) {
            double[] totals = new double[options];
            for (double[] family : families) {
                double weight = weights.sample();
                for (int option = 0; option < options; option++) {
                    totals[option] += weight * family[option];
                }
            }
            double[] own = odds.apply(totals);
            double sum = Arrays.stream(own).sum();
            Arrays.setAll(mean, option -> mean[option] + own[option] / sum / ROUNDS);
        }
        return mean;
    }
}
