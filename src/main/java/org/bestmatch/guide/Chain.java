package org.bestmatch.guide;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.family.GeneFamily;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.tree.Tree;

/**
 * A gene tree that moves toward the probable ones, in rounds. A round measures the data around the tree, which makes
 * rearrangements cheap to price, and then lets a sampler roam on those prices.
 */
final class Chain {
    private static final int MOST_ROUNDS = 8;
    private static final int SAMPLES = 24;

    /** A chain has settled when a round gains less log-posterior than this. */
    private static final double SETTLED = 3;

    // The temperatures of the sweeps before and after the samples, which are drawn at 1.
    private static final double COLD = 0.2;
    private static final double[] WARMING = {COLD, 1.42, 1.33, 1.25, 1.17, 1.08};
    private static final double[] COOLING = {0.6, COLD, COLD};

    /** The length of a branch that the sampler made without the data having measured it. */
    private static final double UNMEASURED = 0.01;

    private final GeneFamily family;
    private final SpeciesTree species;
    private final UniformRandomProvider random;
    private final Topology tree;
    private EventCosts events;

    private double cost;

    /** Takes a binary tree of three or more genes to start from. */
    Chain(GeneFamily family, SpeciesTree species, Tree start, UniformRandomProvider random) {
        this.family = family;
        this.species = species;
        this.random = random;
        tree = new Topology(family, start);
        events = EventCosts.typical(species);
    }

    Topology tree() {
        return tree;
    }

    /** Returns the negative log-posterior of the tree, to compare with that of a chain on the same evidence. */
    double cost() {
        return cost;
    }

    /** Runs a round, and returns the log-posterior that it gained. */
    double improve(SplitEvidence evidence) {
        return round(evidence, sampler -> {});
    }

    /** Runs rounds until they gain little. */
    void settle(SplitEvidence evidence) {
        double gain = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_ROUNDS && gain >= SETTLED; i++) {
            gain = improve(evidence);
        }
    }

    /** Runs a round that adds trees to the counts, and returns the log-posterior that it gained. */
    double sample(SplitEvidence evidence, MatchCounts counts) {
        return round(evidence, sampler -> {
            for (int i = 0; i < SAMPLES; i++) {
                sampler.sweep(1);
                counts.add(tree);
            }
        });
    }

    private double round(SplitEvidence evidence, Consumer<TreeSampler> whileWarm) {
        Topology reference = new Topology(tree);
        reference.rootAbove(0);
        BitSet sheltered = Sheltered.nodes(family, tree);
        Set<Long> inconsequential =
                sheltered.stream().mapToObj(v -> tree.split(tree.clade[v])).collect(Collectors.toSet());
        SplitCosts splits = tree.genes < 4
                ? new SplitCosts(reference)
                : evidence.measure(reference, split -> !inconsequential.contains(split));
        RootCosts roots = new RootCosts(reference);
        double weight = evidence.weight(() -> score(splits, 1, roots));
        ScoredTree scored = score(splits, weight, roots);
        double before = scored.cost();
        TreeSampler sampler = new TreeSampler(scored, sheltered, random);
        sampler.moveRoot(COLD);
        Arrays.stream(WARMING).forEach(sampler::sweep);
        whileWarm.accept(sampler);
        Arrays.stream(COOLING).forEach(sampler::sweep);
        copyLengths(reference, scored);
        events = EventCosts.estimate(family, species, tree);
        cost = scored.eventCost() + (scored.cost() - scored.eventCost()) / weight - evidence.logLikelihood();
        return before - scored.cost();
    }

    private ScoredTree score(SplitCosts splits, double weight, RootCosts roots) {
        return new ScoredTree(tree, splits, weight, roots, new Reconciliation(family, species, tree, events));
    }

    /** Gives each branch the length of the one that it stands in for. */
    private void copyLengths(Topology reference, ScoredTree scored) {
        for (int v = 0; v < tree.root; v++) {
            int branch = scored.branchAbove(v);
            double length = branch == SplitCosts.UNKNOWN
                    ? UNMEASURED
                    : reference.length[branch == 0 ? reference.sibling(0) : branch];
            tree.length[v] = tree.parent[v] == tree.root ? length / 2 : length;
        }
    }
}
