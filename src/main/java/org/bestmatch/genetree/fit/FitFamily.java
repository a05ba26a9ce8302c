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
import org.bestmatch.genetree.synteny.Synteny;

/** All that the fit keeps of a family: its plausible trees, and the branch of each gene's species. */
public final class FitFamily {
    final SpeciesBranches species;
    final int[] leaves;
    final Neighborhood around;
    final Synteny synteny;

    /** Whether its tree is taken as it is, so that all its events count, as they must for a likelihood of the species tree. */
    final boolean isGiven;

    private final GeneFamily family;

    private FitFamily(
            GeneFamily family, SpeciesBranches species, Neighborhood around, Synteny synteny, boolean isGiven) {
        this.isGiven = isGiven;
        this.family = family;
        this.species = species;
        this.leaves = species.leavesOf(family);
        this.around = around;
        this.synteny = synteny;
    }

    /** Searches the trees of a family of two or more genes under some rates. */
    public static FitFamily of(GeneFamily family, SpeciesBranches species, Signal signal, Rates rates) {
        Neighborhood around = new TreeSearch(family, signal)
                .start(0, new DtlModel(species, rates, signal.synteny()))
                .climb(rates.shared().tempering());
        return new FitFamily(family, species, around, signal.synteny(), false);
    }

    /** Takes the trees as they are. */
    public static FitFamily of(GeneFamily family, SpeciesBranches species, Neighborhood around) {
        return new FitFamily(family, species, around, Synteny.NONE, true);
    }

    /** Returns the same trees in another tree of the species. */
    FitFamily in(SpeciesBranches other) {
        return new FitFamily(family, other, around, synteny.in(other, family), isGiven);
    }

    DtlModel model(Rates rates) {
        return new DtlModel(species, rates, synteny);
    }

    Amalgamation histories(Rates rates) {
        return histories(model(rates), rates.shared());
    }

    /** Draws a few histories. */
    List<Reconciliation> draw(DtlModel model, Rates.Shared shared, UniformRandomProvider random) {
        return histories(model, shared).draw(Tuning.FIT_HISTORIES, random);
    }

    private Amalgamation histories(DtlModel model, Rates.Shared shared) {
        return new Amalgamation(new CladeGraph(around), model, shared, leaves);
    }

    int speciesCount() {
        return (int) Arrays.stream(leaves).distinct().count();
    }

    public int genes() {
        return leaves.length;
    }
}
