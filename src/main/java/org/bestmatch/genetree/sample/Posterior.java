package org.bestmatch.genetree.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Parallel;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.Leaves;
import org.bestmatch.genetree.reconcile.RateCategories;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.search.EarlierTree;
import org.bestmatch.genetree.search.HillClimb;
import org.bestmatch.genetree.search.Signal;
import org.bestmatch.genetree.search.TreeSearch;
import org.bestmatch.genetree.synteny.Synteny;
import org.bestmatch.genetree.topology.Tempering;

/** Draws the histories of a family. The result depends on its data, the rates and the seed alone. */
public final class Posterior {
    /** Each gene brings about a dozen clades, and each of those a few numbers for every {@link DtlModel#branchesInView branch in view}. */
    private static final long BYTES_FOR_GENE_AND_BRANCH = 512;

    private final GeneFamily family;
    private final Prior prior;
    private final Leaves leaves;

    /** What one starting tree leads to, and the rate category that it puts the family in. */
    private record Chain(List<Reconciliation> samples, int category, double resolution) {}

    private Posterior(GeneFamily family, Prior prior, Synteny synteny) {
        this.family = family;
        this.prior = prior;
        leaves = Leaves.of(family, prior.species(), synteny);
    }

    /** Returns about the most memory that a family takes beside its data. Without an alignment it has no columns. */
    public static long bytesFor(int genes, int columns, int states, int branches) {
        return TreeSearch.bytesFor(genes, columns, states)
                + BYTES_FOR_GENE_AND_BRANCH * genes * branches
                + Tuning.HISTORIES * Reconciliation.bytesFor(genes);
    }

    public static Histories sample(GeneFamily family, Prior prior, Signal signal, long seed) {
        SpeciesBranches species = prior.species();
        if (family.size() == 1) {
            TreeBuilder alone = new TreeBuilder();
            alone.add(Tree.NONE, family.genes().get(0), Double.NaN);
            Reconciliation only = likeliest(family, prior, alone.build());
            return new Histories(family, species, only, Collections.nCopies(Tuning.HISTORIES, only));
        }
        Posterior posterior = new Posterior(family, prior, signal.synteny());
        TreeSearch search = new TreeSearch(family, signal, prior.lenient(RateCategories.TYPICAL), Optional.empty());
        Chain[] chains = new Chain[Tuning.STARTS];
        // The searches of a large family run side by side, so that it does not hold up its batch.
        Parallel.forEach(
                chains.length,
                family.size() >= Tuning.LARGE_FAMILY && search.hasRoomFor(chains.length) ? Long.MAX_VALUE : 0,
                start -> chains[start] =
                        posterior.run(search, start, chains.length, Seeds.stream(seed, "histories", start)));
        return posterior.summed(chains);
    }

    /**
     * Places further genes in an earlier tree, from which one sparing search will do. Returns nothing if they unsettle it, so that the
     * family must be sampled anew.
     */
    public static Optional<Histories> place(
            GeneFamily family, Prior prior, Signal signal, EarlierTree earlier, long seed) {
        if (family.size() == 1) {
            return Optional.empty();
        }
        Posterior posterior = new Posterior(family, prior, signal.synteny());
        TreeSearch search = new TreeSearch(family, signal, prior.lenient(RateCategories.TYPICAL), Optional.of(earlier));
        return Optional.of(posterior.summed(posterior.run(search, 0, 1, Seeds.stream(seed, "histories", 0))))
                .filter(histories -> earlier.standsIn(histories.tree()));
    }

    private Histories summed(Chain... chains) {
        List<Reconciliation> samples =
                Arrays.stream(chains).flatMap(chain -> chain.samples().stream()).toList();
        SplitTally tally = new SplitTally(samples);
        Tree summary = SummaryTree.of(tally, family.genes(), prior.rates().hasTransfers());
        Chain last = chains[chains.length - 1];
        Reconciliation events = events(summary, last.resolution(), prior.strict(last.category()));
        return new Histories(family, prior.species(), events, samples, tally);
    }

    /**
     * Climbs from one starting tree through its share of the trust categories. A search that began under the fitted rates would
     * bend its tree to the species tree and stay there. So it begins under the loosest, and that peak decides the rate category.
     */
    private Chain run(TreeSearch search, int start, int starts, UniformRandomProvider random) {
        Rates.Shared shared = prior.rates().shared();
        Tempering tempering = shared.tempering();
        HillClimb climb = search.start(start, prior.loosest());
        CladeGraph loose = new CladeGraph(climb.climb(tempering.category(start)));
        int category = shared.categories()
                .likeliest(each -> amalgamate(loose, prior.lenient(each), tempering.category(start))
                        .logLikelihood());
        DtlModel own = prior.lenient(category);
        // A climb that may misplace genes can rest short of their proper places, so the first start may not.
        climb.use(start < starts - 1 ? prior.strict(category) : own);
        List<Reconciliation> samples = new ArrayList<>();
        for (int rank = start; rank < Tuning.CATEGORIES; rank += starts) {
            Tempering trust = tempering.category(rank);
            Amalgamation trees = amalgamate(new CladeGraph(climb.climb(trust)), own, trust);
            samples.addAll(trees.draw(Tuning.HISTORIES / Tuning.CATEGORIES, random));
            // The next climb begins at a drawn tree, and so may end on another peak.
            trees.drawMoves(random).forEach(climb::apply);
        }
        return new Chain(samples, category, loose.resolution());
    }

    /** Returns the likeliest events of a rooted binary gene tree. Its lengths play no part. */
    public static Reconciliation likeliest(GeneFamily family, Prior prior, Tree tree) {
        return new Posterior(family, prior, Synteny.NONE).events(tree, Double.POSITIVE_INFINITY, prior.fitted());
    }

    private Reconciliation events(Tree tree, double resolution, DtlModel model) {
        return amalgamate(
                        new CladeGraph(family, tree, resolution),
                        model,
                        prior.rates().shared().tempering())
                .likeliest();
    }

    private Amalgamation amalgamate(CladeGraph graph, DtlModel model, Tempering trust) {
        return new Amalgamation(graph, leaves, prior, model, trust);
    }
}
