package org.bestmatch.guide;

import java.util.Arrays;

/**
 * A weak clock: the cost of rooting on a branch grows with its distance from the middle of the tree. It settles what
 * the species tree leaves open, as in a family of two species.
 */
final class RootCosts {
    /** The cost of a root at a leaf. */
    private static final double STRENGTH = 4;

    /** A root is likelier on a long branch, by this power of its length. */
    private static final double BY_LENGTH = 0.5;

    /** The share of the tree's span that even a branch of length 0 counts as. */
    private static final double FLOOR = 0.02;

    private final double[] costs;

    /** Takes a tree that is rooted above gene 0. */
    RootCosts(Topology tree) {
        int[] order = tree.preorder();
        // The balanced mean distance to the leaves below a node, and to the others from the top of its branch.
        double[] below = new double[tree.size()];
        double[] above = new double[tree.size()];
        for (int i = order.length - 1; i > 0; i--) {
            int v = order[i];
            below[tree.parent[v]] += (below[v] + tree.length[v]) / 2;
        }
        costs = new double[tree.size()];
        for (int i = 1; i < order.length; i++) {
            int v = order[i];
            int parent = tree.parent[v];
            double beside = below[tree.sibling(v)] + tree.length[tree.sibling(v)];
            above[v] = parent == tree.root ? beside : (beside + above[parent] + tree.length[parent]) / 2;
            double length = tree.length[v];
            if (parent == tree.root) {
                length += tree.length[tree.sibling(v)];
                above[v] = below[tree.sibling(v)];
            }
            double span = above[v] + below[v] + length;
            double imbalance = Math.max(0, Math.abs(above[v] - below[v]) - length);
            costs[v] = span > 0 ? STRENGTH * imbalance / span - BY_LENGTH * Math.log(FLOOR + length / span) : 0;
        }
        costs[tree.root] = Arrays.stream(costs).max().orElseThrow();
    }

    double of(int branch) {
        return costs[branch];
    }

    /** Returns the cost of a root on a split that the reference tree does not know. */
    double elsewhere() {
        return costs[costs.length - 1];
    }
}
