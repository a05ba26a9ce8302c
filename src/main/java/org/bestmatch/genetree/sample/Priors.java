package org.bestmatch.genetree.sample;

import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.reconcile.Rates;
import org.jspecify.annotations.Nullable;

/** The {@link Prior} of some rates in each species tree. Families mostly share their tree, so the last is kept. For any thread. */
public final class Priors {
    private final Rates rates;
    private volatile @Nullable Prior last;

    public Priors(Rates rates) {
        this.rates = rates;
    }

    public Rates rates() {
        return rates;
    }

    public Prior in(SpeciesBranches species) {
        Prior prior = last;
        if (prior == null || !prior.species().asWritten().equals(species.asWritten())) {
            prior = new Prior(species, rates);
            last = prior;
        }
        return prior;
    }
}
