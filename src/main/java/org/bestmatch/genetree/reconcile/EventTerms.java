package org.bestmatch.genetree.reconcile;

import java.util.Arrays;

/** A number for each event that the top node of a clade may be, on each branch of the species tree. */
public final class EventTerms {
    final double[] speciation;
    final double[] duplication;
    final double[] transfer;

    /** What a genome duplication adds to {@link #duplication}, on each of the few branches that have one. */
    final double[] excess;

    public EventTerms(DtlModel model) {
        int branches = model.size;
        excess = new double[model.multiplied.length];
        speciation = new double[branches];
        duplication = new double[branches];
        transfer = new double[branches];
    }

    public void clear() {
        Arrays.fill(speciation, 0);
        Arrays.fill(duplication, 0);
        Arrays.fill(transfer, 0);
        Arrays.fill(excess, 0);
    }
}
