package org.bestmatch.genetree.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.search.HillClimb;
import org.bestmatch.genetree.search.Neighborhood;
import org.bestmatch.genetree.search.Signal;
import org.bestmatch.genetree.search.TreeSearch;
import org.bestmatch.genetree.synteny.Synteny;
import org.bestmatch.genetree.topology.Tempering;

/** Draws the histories of a family. The result depends on its data, the rates and the seed alone. */
public final class Posterior {
    /** The trust category in which events are cheap too. It shows what the data say by themselves. */
    private static final int LENIENT_RANK = 1;

    private Posterior() {}

    /** Returns about the most memory that a family takes beside its data. Without an alignment it has no columns. */
    public static long bytesFor(int genes, int columns, int states) {
        return TreeSearch.bytesFor(genes, columns, states) + Tuning.HISTORIES * Reconciliation.bytesFor(genes);
    }

    public static Histories sample(GeneFamily family, SpeciesBranches species, Signal signal, Rates rates, long seed) {
        if (family.size() == 1) {
            TreeBuilder alone = new TreeBuilder();
            alone.add(Tree.NONE, family.genes().get(0), Double.NaN);
            Reconciliation only = likeliest(family, species, alone.build(), rates);
            return new Histories(family, species, only, Collections.nCopies(Tuning.HISTORIES, only));
        }
        DtlModel model = DtlModel.of(family, species, rates.withEvenerLosses(), signal.synteny());
        UniformRandomProvider random = Seeds.stream(seed, "histories");
        TreeSearch search = new TreeSearch(family, signal);
        List<Reconciliation> samples = new ArrayList<>();
        double resolution = 0;
        for (int start = 0; start < Tuning.STARTS; start++) {
            HillClimb climb = search.start(start, model);
            for (int rank = start; rank < Tuning.TRUST_CATEGORIES; rank += Tuning.STARTS) {
                Tempering trust = rates.shared().tempering().category(rank);
                DtlModel events =
                        rank == LENIENT_RANK ? DtlModel.of(family, species, rates.lenient(), signal.synteny()) : model;
                climb.use(events);
                Neighborhood around = climb.climb(trust);
                Amalgamation trees = new Amalgamation(
                        new CladeGraph(around), events, rates.shared().with(trust), species.leavesOf(family));
                samples.addAll(trees.draw(Tuning.HISTORIES / Tuning.TRUST_CATEGORIES, random));
                // The next climb begins at a drawn tree, and so may end on another peak.
                trees.drawMoves(random).forEach(climb::apply);
                resolution = around.resolution();
            }
        }
        SplitTally tally = new SplitTally(samples);
        Tree summary = SummaryTree.of(tally, family.genes(), rates.hasTransfers());
        return new Histories(
                family,
                species,
                events(family, species, summary, resolution, rates, signal.synteny()),
                List.copyOf(samples),
                tally);
    }

    /** Returns the likeliest events of a rooted binary gene tree. Its lengths play no part. */
    public static Reconciliation likeliest(GeneFamily family, SpeciesBranches species, Tree tree, Rates rates) {
        return events(family, species, tree, Double.POSITIVE_INFINITY, rates, Synteny.NONE);
    }

    private static Reconciliation events(
            GeneFamily family, SpeciesBranches species, Tree tree, double resolution, Rates rates, Synteny synteny) {
        return new Amalgamation(
                        new CladeGraph(family, tree, resolution),
                        DtlModel.of(family, species, rates, synteny),
                        rates.shared(),
                        species.leavesOf(family))
                .likeliest();
    }
}
