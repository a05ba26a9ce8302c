package org.bestmatch.genetree.sample;

import java.util.List;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.search.Signal;
import org.bestmatch.genetree.search.TreeSearch;

/** Draws the histories of a family. The result depends on its data, the rates and the seed alone. */
public final class Posterior {
    private Posterior() {}

    /** Returns about the most memory that a family takes beside its data. Without an alignment it has no columns. */
    public static long bytesFor(int genes, int columns, int states) {
        return TreeSearch.bytesFor(genes, columns, states) + Tuning.HISTORIES * Reconciliation.bytesFor(genes);
    }

    public static Histories sample(GeneFamily family, SpeciesBranches species, Signal signal, Rates rates, long seed) {
        if (family.size() == 1) {
            return ofOneGene(family, species, rates);
        }

        Sampler sampler = new Sampler(family, species, Seeds.stream(seed, "histories"));
        TreeSearch search = new TreeSearch(family, signal);
        for (int start = 0; start < Stance.BY_START.size(); start++) {
            sampler.draw(search, start, rates);
        }
        List<Reconciliation> samples = sampler.samples();
        double resolution = sampler.resolution();
        SplitTally tally = new SplitTally(samples);
        Tree summary = SummaryTree.of(tally, family.genes());
        return new Histories(
                family,
                species,
                events(family, species, summary, resolution, rates).likeliest(),
                samples,
                tally);
    }

    private static Amalgamation events(
            GeneFamily family, SpeciesBranches species, Tree tree, double resolution, Rates rates) {
        return new Amalgamation(
                new CladeGraph(family, tree, resolution),
                new DtlModel(species, rates),
                rates.shared(),
                species.leavesOf(family));
    }

    /** Returns the likeliest events of a rooted binary gene tree. Its lengths play no part. */
    public static Reconciliation likeliest(GeneFamily family, SpeciesBranches species, Tree tree, Rates rates) {
        return events(family, species, tree, Double.POSITIVE_INFINITY, rates).likeliest();
    }

    /** A gene alone has no tree to doubt, only the branch on which it began. */
    private static Histories ofOneGene(GeneFamily family, SpeciesBranches species, Rates rates) {
        TreeBuilder alone = new TreeBuilder();
        alone.add(Tree.NONE, family.genes().get(0), Double.NaN);
        Amalgamation events = events(family, species, alone.build(), Double.POSITIVE_INFINITY, rates);
        return new Histories(
                family,
                species,
                events.likeliest(),
                events.draw(Tuning.HISTORIES, Seeds.stream(Seeds.DEFAULT, "events")));
    }
}
