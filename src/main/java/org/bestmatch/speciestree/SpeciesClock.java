package org.bestmatch.speciestree;

import org.bestmatch.data.tree.CladeNames;
import org.bestmatch.data.tree.Tree;

/**
 * What the lengths of a species tree say of its root. The log ratio of the depths of two sister clades is taken as
 * normal, with a spread that is integrated out. So a tree that keeps a clock is rooted sharply, and one that does not
 * says little. Families share their lineages' rates, so this counts once and not for each family.
 */
final class SpeciesClock {
    /** Depths below this share of the tree's are mostly noise. */
    private static final double SHALLOW = 0.05;

    /** The prior of the spread: this many nodes with this log ratio. It keeps a tiny tree from seeming exact. */
    private static final double PRIOR_NODES = 2;

    private static final double PRIOR_RATIO = 0.1;

    private SpeciesClock() {}

    /** Takes a tree with two children at its root, which may lie anywhere on their branch. Without lengths it is 0. */
    static double logLikelihood(Tree tree) {
        double[] depths = depths(tree);
        int other = tree.end(1);
        double span = tree.length(1) + tree.length(other);
        double floor = SHALLOW * (depths[1] + depths[other] + span) / 2;
        if (!(floor > 0)) {
            return 0;
        }
        double stem = stem(tree, depths, 0);
        double squares = PRIOR_NODES * PRIOR_RATIO * PRIOR_RATIO
                + squaredRatio(depths[1] + stem, depths[other] + span - stem, floor);
        int nodes = 0;
        for (int v = 2; v < tree.size(); v++) {
            int first = tree.parent(v) + 1;
            if (v != first && v != other) {
                squares += squaredRatio(depths[first] + tree.length(first), depths[v] + tree.length(v), floor);
                nodes++;
            }
        }
        // A longer branch has more room for the root.
        return Math.log(span + floor) - (nodes + PRIOR_NODES) / 2 * Math.log(squares);
    }

    /** Moves the root along its branch to where the two sides are equally deep, but keeps it off the ends. */
    static Tree balanced(Tree tree) {
        return tree.hasLengths()
                ? CladeNames.carried(tree, tree.rootedAbove(1, stem(tree, depths(tree), SHALLOW)))
                : tree;
    }

    private static double stem(Tree tree, double[] depths, double margin) {
        double span = tree.length(1) + tree.length(tree.end(1));
        double even = (span + depths[tree.end(1)] - depths[1]) / 2;
        return Math.max(margin * span, Math.min((1 - margin) * span, even));
    }

    private static double squaredRatio(double one, double other, double floor) {
        return Math.pow(Math.log((one + floor) / (other + floor)), 2);
    }

    /** Returns the mean distance from each node to its leaves, with equal weight for each child. */
    private static double[] depths(Tree tree) {
        double[] depths = new double[tree.size()];
        int[] children = new int[tree.size()];
        for (int v = tree.size() - 1; v > Tree.ROOT; v--) {
            depths[v] /= Math.max(1, children[v]);
            depths[tree.parent(v)] += depths[v] + tree.length(v);
            children[tree.parent(v)]++;
        }
        return depths;
    }
}
