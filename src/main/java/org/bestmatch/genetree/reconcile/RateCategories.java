package org.bestmatch.genetree.reconcile;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.bestmatch.genetree.Tuning;

/**
 * How families differ in their rates, as sites do under Γ categories. Ribosomal proteins neither gain nor lose a copy, and
 * receptors do both all the time. Each category multiplies the odds of duplication, transfer and loss by one factor.
 *
 * @param shares of the families in each category, from the steadiest on
 */
public record RateCategories(List<Double> shares) {
    public static final int COUNT = Tuning.CATEGORIES;
    public static final RateCategories EVEN = new RateCategories(Collections.nCopies(COUNT, 1.0 / COUNT));

    /** The category that has the rates as they stand. */
    public static final int TYPICAL = 1;

    private static final int ROUNDS = 50;

    static double factor(int category) {
        return Math.pow(Tuning.RATE_STEP, category - TYPICAL);
    }

    /** Fits the shares by expectation and maximisation, given each family's log-likelihood in each category. */
    public static RateCategories fit(List<double[]> families) {
        RateCategories fitted = EVEN;
        for (int round = 0; round < ROUNDS; round++) {
            double[] counts = new double[COUNT];
            Arrays.fill(counts, Tuning.PRIOR_EVENTS);
            for (double[] family : families) {
                double[] own = fitted.posterior(family);
                Arrays.setAll(counts, category -> counts[category] + own[category]);
            }
            fitted =
                    new RateCategories(Arrays.stream(normalised(counts)).boxed().toList());
        }
        return fitted;
    }

    /** Returns the most probable category of a family, given its log-likelihood in each. Once that falls, it falls on. */
    public int likeliest(IntToDoubleFunction logLikelihood) {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (int category = 0; category < COUNT; category++) {
            double own = logLikelihood.applyAsDouble(category);
            if (own + Math.log(shares.get(category)) > most) {
                most = own + Math.log(shares.get(category));
                best = category;
            }
            if (own < last && own + Math.log(Collections.max(shares.subList(category, COUNT))) <= most) {
                break;
            }
            last = own;
        }
        return best;
    }

    private double[] posterior(double[] logLikelihoods) {
        double top = Arrays.stream(logLikelihoods).max().orElseThrow();
        double[] weights = new double[COUNT];
        Arrays.setAll(weights, category -> shares.get(category) * Math.exp(logLikelihoods[category] - top));
        return normalised(weights);
    }

    private static double[] normalised(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
