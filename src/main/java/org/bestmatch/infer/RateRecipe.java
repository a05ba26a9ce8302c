package org.bestmatch.infer;

import java.util.function.BiConsumer;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.fit.FitSample;
import org.bestmatch.genetree.fit.Premises;
import org.bestmatch.genetree.fit.Transfers;
import org.bestmatch.genetree.reconcile.Rates;

/**
 * Fits rates in passes. Under rates that are far off, the search misses the trees that the right rates would favour, so
 * each pass searches again under the rates of the last. All passes but the last use only distances, which is quicker.
 */
public final class RateRecipe {
    private RateRecipe() {}

    /** The rates, and the number of families that they were fitted to. */
    public record Fitted(Rates rates, int families) {}

    /** Fits the rates for a method, and lets the families decide on transfers, genome duplications and hybrids. */
    public static Fitted fit(Reconciler method, boolean oneSpeciesTree, BiConsumer<Reconciler, FitSample> fill) {
        return fit(method, oneSpeciesTree, Premises.NONE, fill);
    }

    /**
     * Fits the rates for a method.
     *
     * @param oneSpeciesTree whether all families have the same, so that its branches can have rates of their own
     * @param fill adds to a sample what a method {@link Reconciler#explore explores} in each of the candidates
     */
    public static Fitted fit(
            Reconciler method, boolean oneSpeciesTree, Premises premises, BiConsumer<Reconciler, FitSample> fill) {
        Transfers transfers = premises.transfers();
        // Transfers are fitted even where they are ruled out, as they then tell how often genes are misplaced.
        Fitted fitted = new Fitted(Rates.DEFAULT, 0);
        for (int pass = 1; pass <= Tuning.FIT_PASSES; pass++) {
            boolean last = pass == Tuning.FIT_PASSES;
            boolean drafts = !last && method.criterion() == Criterion.AUTO;
            Rates rates = fitted.rates();
            FitSample sample = new FitSample();
            fill.accept((drafts ? method.with(Criterion.FOUR_POINT) : method).with(rates), sample);
            if (sample.size() == 0) {
                return new Fitted(transfers == Transfers.OFF ? rates.withoutTransfers() : rates, fitted.families());
            }
            if (pass == 1 && oneSpeciesTree) {
                rates = sample.withHybrids(rates, premises, method.seed());
            }
            if (last
                    && transfers != Transfers.ON
                    && (transfers == Transfers.OFF || !sample.showsTransfers(rates, method.seed()))) {
                rates = rates.withoutTransfers();
            }
            rates = sample.fit(rates, oneSpeciesTree, premises, method.seed());
            fitted = new Fitted(last ? sample.withCategories(rates) : rates, sample.size());
        }
        return fitted;
    }
}
