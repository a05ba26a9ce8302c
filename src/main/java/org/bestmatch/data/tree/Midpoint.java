package org.bestmatch.data.tree;

/** Midpoint rooting, in linear time. */
public final class Midpoint {
    private Midpoint() {}

    /** Returns the tree, whose lengths must not be negative, rooted halfway along its longest path. */
    public static Tree root(Tree tree) {
        // The deepest leaf is always one end of a longest path, and the midpoint lies between it and the root.
        double[] depths = tree.depths();
        int deepest = Tree.ROOT;
        for (int leaf : tree.leaves()) {
            if (deepest == Tree.ROOT || depths[leaf] > depths[deepest]) {
                deepest = leaf;
            }
        }
        CommonAncestors ancestors = new CommonAncestors(tree);
        double longest = 0;
        for (int leaf : tree.leaves()) {
            longest = Math.max(longest, depths[deepest] + depths[leaf] - 2 * depths[ancestors.of(deepest, leaf)]);
        }
        double depth = depths[deepest] - longest / 2;
        int below = deepest;
        while (below != Tree.ROOT && depths[tree.parent(below)] > depth) {
            below = tree.parent(below);
        }
        return tree.rootedAbove(below, depths[below] - depth);
    }
}
