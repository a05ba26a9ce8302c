package org.bestmatch.guide;

import java.util.Arrays;
import org.bestmatch.family.GeneFamily;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.tree.Tree;

/**
 * The prior on gene trees: the negative log-probability of the duplications and losses that a tree needs to fit into
 * the species tree. Events are rarer on short branches, if the species tree has lengths.
 */
final class EventCosts {
    /** No branch counts as shorter than this share of the mean. */
    private static final double FLOOR = 0.05;

    /** The cost of either event before a family's own are counted: one in twenty lineages has it. */
    private static final double TYPICAL = 3;

    /** That belief weighs as much as this many lineages. */
    private static final double PRIOR_LINEAGES = 20;

    /** Losses befall spare copies, and those are the ones at stake, so their rate over all lineages is too low. */
    private static final double SPARE_COPY = 1;

    private final double[] duplication;
    private final double[] loss;
    private final double[] partialLoss;
    private final double[] lossFromRoot;

    /** Takes the costs of a duplication and of a loss on a branch of relative length 1. */
    private EventCosts(Tree tree, double duplicationCost, double lossCost, double[] relative) {
        duplication = new double[tree.size()];
        loss = new double[tree.size()];
        partialLoss = new double[tree.size()];
        lossFromRoot = new double[tree.size()];
        for (int v = 0; v < tree.size(); v++) {
            duplication[v] = cost(duplicationCost, relative[v]);
            partialLoss[v] = cost(lossCost, 1);
            int[] children = tree.children(v);
            for (int child : children) {
                int other = children[0] == child ? children[1] : children[0];
                loss[child] = children.length == 2 ? cost(lossCost, relative[other]) : partialLoss[v];
                lossFromRoot[child] = lossFromRoot[v] + loss[child];
            }
        }
    }

    static EventCosts typical(SpeciesTree species) {
        return new EventCosts(species.tree(), TYPICAL, TYPICAL, relativeLengths(species.tree()));
    }

    /** Returns the costs at which events are as frequent as in a gene tree. */
    static EventCosts estimate(GeneFamily family, SpeciesTree species, Topology genes) {
        Tree tree = species.tree();
        double[] ones = new double[tree.size()];
        Arrays.fill(ones, 1);
        double duplications = new Reconciliation(family, species, genes, new EventCosts(tree, 1, 0, ones)).total();
        double losses = new Reconciliation(family, species, genes, new EventCosts(tree, 0, 1, ones)).total();
        double speciations = genes.genes - 1 - duplications + losses;
        double lineages = 2 * speciations + 1 + PRIOR_LINEAGES;
        double expected = PRIOR_LINEAGES * Math.exp(-TYPICAL);
        return new EventCosts(
                tree,
                -Math.log((duplications + expected) / (lineages + duplications)),
                Math.max(0, -Math.log((losses + expected) / lineages) - SPARE_COPY),
                relativeLengths(tree));
    }

    private static double cost(double onAverage, double relativeLength) {
        return Math.log1p(Math.expm1(onAverage) / relativeLength);
    }

    private static double[] relativeLengths(Tree tree) {
        double total = 0;
        for (int v = 1; v < tree.size(); v++) {
            total += Math.max(0, tree.length(v));
        }
        double[] relative = new double[tree.size()];
        for (int v = 0; v < tree.size(); v++) {
            relative[v] = v > 0 && total > 0 ? FLOOR + Math.max(0, tree.length(v)) * (tree.size() - 1) / total : 1;
        }
        return relative;
    }

    /** Returns the cost of a duplication on the branch above a species node. */
    double duplication(int node) {
        return duplication[node];
    }

    /** Returns the cost of a lineage that enters a node and none of its siblings. */
    double loss(int node) {
        return loss[node];
    }

    /** Returns the cost of a lineage that enters only some of the children of a polytomy. */
    double partialLoss(int node) {
        return partialLoss[node];
    }

    /** Returns the cost of a lineage that goes from a node to a descendant and leaves nothing on the way. */
    double losses(int ancestor, int descendant) {
        return lossFromRoot[descendant] - lossFromRoot[ancestor];
    }
}
