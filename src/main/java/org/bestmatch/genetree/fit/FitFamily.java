package org.bestmatch.genetree.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.Amalgamation;
import org.bestmatch.genetree.sample.CladeGraph;
import org.bestmatch.genetree.search.Neighborhood;
import org.bestmatch.genetree.search.Signal;
import org.bestmatch.genetree.search.TreeSearch;

/** All that the fit keeps of a family: its plausible trees, and the branch of each gene's species. */
public final class FitFamily {
    final SpeciesBranches species;
    final int[] leaves;
    final Neighborhood around;

    private FitFamily(SpeciesBranches species, int[] leaves, Neighborhood around) {
        this.species = species;
        this.leaves = leaves;
        this.around = around;
    }

    /** Searches the trees of a family of two or more genes under some rates. */
    public static FitFamily of(GeneFamily family, SpeciesBranches species, Signal signal, Rates rates) {
        DtlModel model = new DtlModel(species, rates);
        return new FitFamily(
                species,
                species.leavesOf(family),
                new TreeSearch(family, signal)
                        .start(0, model)
                        .climb(rates.shared().tempering()));
    }

    /** Takes the trees as they are. */
    public static FitFamily of(GeneFamily family, SpeciesBranches species, Neighborhood around) {
        return new FitFamily(species, species.leavesOf(family), around);
    }

    /** Draws a few histories. */
    List<Reconciliation> draw(DtlModel model, Rates.Shared shared, UniformRandomProvider random) {
        return new Amalgamation(new CladeGraph(around), model, shared, leaves).draw(Tuning.FIT_HISTORIES, random);
    }

    int speciesCount() {
        return (int) Arrays.stream(leaves).distinct().count();
    }

    public int genes() {
        return leaves.length;
    }
}
