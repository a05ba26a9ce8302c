package org.bestmatch.guide;

import org.bestmatch.family.SpeciesTree;
import org.bestmatch.tree.Tree;

/**
 * The prior on gene trees: the negative log-probability of the duplications and losses that a tree needs to fit into
 * the species tree. Events are rarer on short branches, if the species tree has lengths.
 */
final class EventCosts {
    static final double FLOOR = Tune.d("floor", 0.05);
    static final double POW = Tune.d("pow", 1);

    private final double[] duplication;
    private final double[] loss;
    private final double[] partialLoss;
    private final double[] lossFromRoot;

    /** Takes the costs of a duplication and of a loss on a branch of average length. */
    EventCosts(SpeciesTree species, double duplicationCost, double lossCost) {
        this(species, duplicationCost, lossCost, true);
    }

    EventCosts(SpeciesTree species, double duplicationCost, double lossCost, boolean byLength) {
        Tree tree = species.tree();
        double[] relative = relativeLengths(tree);
        if (!byLength) java.util.Arrays.fill(relative, 1);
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
            relative[v] = v > 0 && total > 0
                    ? Math.pow(FLOOR + Math.max(0, tree.length(v)) * (tree.size() - 1) / total, POW)
                    : 1;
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
