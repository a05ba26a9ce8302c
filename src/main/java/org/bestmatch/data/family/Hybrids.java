package org.bestmatch.data.family;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/** A hybrid stands in a species tree once beside each of its parents. Each of those leaves is a subgenome. */
public final class Hybrids {
    /** New lengths are rounded, so that no noise of the arithmetic is written. */
    private static final double DECIMALS = 1e9;

    private Hybrids() {}

    /** Returns the {@link Names#key} of each species that stands more than once. */
    public static Set<String> in(Tree tree) {
        Set<String> seen = new HashSet<>();
        return IntStream.of(tree.leaves())
                .mapToObj(leaf -> Names.key(tree.label(leaf)))
                .filter(name -> !seen.add(name))
                .collect(Collectors.toSet());
    }

    /** Returns the tree with each hybrid in the first of its places. */
    public static Tree once(Tree tree) {
        Map<String, Integer> first = new HashMap<>();
        IntStream.of(tree.leaves()).forEach(leaf -> first.putIfAbsent(Names.key(tree.label(leaf)), leaf));
        return tree.restrictedTo(leaf -> first.getOrDefault(Names.key(tree.label(leaf)), leaf) == leaf);
    }

    /**
     * Moves a leaf to the middle of each of two branches, which may be the same. A dated tree stays one. The new nodes are
     * named after the two that they join, unless one takes the place of the leaf's old parent.
     */
    public static Tree grafted(Tree tree, int leaf, int oneParent, int otherParent) {
        TreeBuilder builder = new TreeBuilder();
        IntStream.range(0, tree.size())
                .forEach(v -> builder.add(tree.parent(v), v == leaf ? "" : tree.label(v), tree.length(v)));
        double[] depths = tree.depths();
        Set<String> names =
                IntStream.range(0, tree.size()).mapToObj(tree::label).collect(Collectors.toSet());
        if (tree.children(tree.parent(leaf)).length == 2) {
            names.remove(tree.label(tree.parent(leaf)));
        }
        for (int i = 0, top = oneParent; i < 2; i++) {
            int parent = i == 0 ? oneParent : otherParent;
            int below = parent == oneParent ? top : parent;
            double above = tree.length(parent) / (below == parent ? 2 : 4);
            String name = tree.parent(parent) == tree.parent(leaf) ? tree.label(tree.parent(leaf)) : "";
            while (name.isEmpty() || !names.add(name)) {
                name = name.isEmpty() ? tree.label(parent) + "+" + tree.label(leaf) : name + "_";
            }
            top = builder.add(tree.parent(parent), name, above);
            builder.setParent(below, top);
            builder.setLength(below, above);
            double depth = parent == Tree.ROOT ? Double.NaN : depths[tree.parent(parent)] + above;
            builder.add(top, tree.label(leaf), Math.max(0, depths[leaf] - depth));
        }
        Tree both = builder.build();
        return both.restrictedTo(v -> !both.label(v).isEmpty())
                .withLengths(length -> Math.rint(length * DECIMALS) / DECIMALS);
    }
}
