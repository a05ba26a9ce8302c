package org.bestmatch.genetree.sample;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.search.HillClimb;
import org.bestmatch.genetree.search.Neighborhood;
import org.bestmatch.genetree.search.TreeSearch;

/** Collects the histories of one family from one search after another. For one thread. */
final class Sampler {
    private final SpeciesBranches species;
    private final int[] leaves;
    private final UniformRandomProvider random;
    private final List<Reconciliation> samples = new ArrayList<>();
    private double resolution;

    Sampler(GeneFamily family, SpeciesBranches species, UniformRandomProvider random) {
        this.species = species;
        this.random = random;
        leaves = species.leavesOf(family);
    }

    /** Climbs from one of the starts in each of its stances in turn, and draws histories around each peak. */
    void draw(TreeSearch search, int start, Rates fitted) {
        HillClimb climb = search.start(start, new DtlModel(species, fitted.hedged()));
        for (Stance stance : Stance.BY_START.get(start)) {
            Rates rates = stance.applyTo(fitted);
            DtlModel model = new DtlModel(species, rates);
            climb.use(model);
            Neighborhood around = climb.climb(rates.shared().dataWeight());
            Amalgamation trees = new Amalgamation(new CladeGraph(around), model, rates.shared(), leaves);
            samples.addAll(trees.draw(Stance.HISTORIES, random));
            // The next climb begins at a drawn tree, and so may end on another peak.
            trees.drawMoves(random).forEach(climb::apply);
            resolution = around.resolution();
        }
    }

    List<Reconciliation> samples() {
        return List.copyOf(samples);
    }

    /** Returns the least branch length that the data could tell from 0. */
    double resolution() {
        return resolution;
    }
}
