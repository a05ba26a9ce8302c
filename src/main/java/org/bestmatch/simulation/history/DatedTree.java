package org.bestmatch.simulation.history;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.InputException;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/**
 * A planted species tree with an age for each node. The leaves have age 0, and the branch above the root, in which
 * ancient duplications happen, starts at the {@link #origin}.
 */
public final class DatedTree {
    /** Published time trees are rounded, so their leaves may miss the present by this share of the height. */
    private static final double TOLERANCE = 0.01;

    private static final String FIX = " The species tree must be dated: give each branch its duration, so that all"
            + " species are equally far from the root.";

    private final Tree tree;
    private final double[] ages;
    private final double origin;

    private DatedTree(Tree shape, double[] ages, double origin) {
        this.ages = ages;
        this.origin = origin;
        String[] names = distinctNames(shape);
        TreeBuilder builder = new TreeBuilder();
        for (int v = 0; v < shape.size(); v++) {
            builder.add(shape.parent(v), names[v], (v == Tree.ROOT ? origin : ages[shape.parent(v)]) - ages[v]);
        }
        this.tree = builder.build();
    }

    /** Takes a tree whose lengths are durations, in any unit. A length on the root is the planted branch. */
    public static DatedTree of(Tree given) {
        double height = heightOf(given);
        double stem = given.length(Tree.ROOT) > 0 ? given.length(Tree.ROOT) : 0;
        Tree shape = given.restrictedTo(leaf -> true).sorted();
        double[] ages = new double[shape.size()];
        for (int v = shape.size() - 1; v > Tree.ROOT; v--) {
            ages[shape.parent(v)] = Math.max(ages[shape.parent(v)], ages[v] + shape.length(v));
        }
        boolean planted = given.children(Tree.ROOT).length == 1;
        return new DatedTree(shape, ages, stem + (planted ? Math.max(height, ages[Tree.ROOT]) : ages[Tree.ROOT]));
    }

    /**
     * Dates a tree by the rule of Stadler et al., from the origin at age 1. A branch takes, on average, an even share of
     * the time that is left on a random way down to a leaf.
     */
    static DatedTree draw(Tree shape, UniformRandomProvider random) {
        double[] ages = new double[shape.size()];
        for (int v = 0; v < shape.size(); v++) {
            if (shape.isLeaf(v)) {
                continue;
            }
            int branches = 1;
            for (int below = v; !shape.isLeaf(below); branches++) {
                int[] children = shape.children(below);
                below = children[random.nextInt(children.length)];
            }
            double above = v == Tree.ROOT ? 1 : ages[shape.parent(v)];
            ages[v] = above * (1 - 2 * random.nextDouble() / branches);
        }
        return new DatedTree(shape, ages, 1);
    }

    /** Returns the tree with durations as lengths, the planted branch on its root, and a distinct name on each node. */
    public Tree tree() {
        return tree;
    }

    public double age(int v) {
        return ages[v];
    }

    /** Returns the age at which the branch above a node begins. */
    public double start(int v) {
        return v == Tree.ROOT ? origin : ages[tree.parent(v)];
    }

    /** Returns the tree with names in place of labels such as supports, so that results keep its names of branches. */
    public DatedTree named() {
        return of(tree.withLabels(
                v -> tree.isLeaf(v) || Character.isLetter(tree.label(v).charAt(0)) ? tree.label(v) : ""));
    }

    /** Returns the tree with one more leaf, which splits from the branch above a node at an age. */
    DatedTree withLeaf(int below, double age, String split, String leaf) {
        TreeBuilder builder = new TreeBuilder();
        for (int v = 0; v < tree.size(); v++) {
            builder.add(tree.parent(v), tree.label(v), tree.length(v));
        }
        int node = builder.add(tree.parent(below), split, start(below) - age);
        builder.setParent(below, node);
        builder.setLength(below, age - ages[below]);
        builder.add(node, leaf, age);
        return of(builder.build());
    }

    double origin() {
        return origin;
    }

    /** Returns the inner nodes, oldest first, and parents before children where they tie. */
    int[] speciations() {
        return IntStream.range(0, tree.size())
                .filter(v -> !tree.isLeaf(v))
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -ages[v]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double heightOf(Tree tree) {
        for (int v = 1; v < tree.size(); v++) {
            if (!(tree.length(v) >= 0)) {
                String fault = Double.isNaN(tree.length(v)) ? " has no length." : " has a negative length.";
                throw new InputException("The branch above " + describe(tree, v) + fault + FIX);
            }
        }
        double[] depths = tree.depths();
        Comparator<Integer> byDepth = Comparator.comparingDouble(v -> depths[v]);
        int nearest = Arrays.stream(tree.leaves()).boxed().min(byDepth).orElseThrow();
        int farthest = Arrays.stream(tree.leaves()).boxed().max(byDepth).orElseThrow();
        if (!(depths[farthest] - depths[nearest] <= TOLERANCE * depths[farthest])) {
            throw new InputException(describe(tree, nearest) + " is " + (float) depths[nearest] + " from the root, but "
                    + describe(tree, farthest) + " is " + (float) depths[farthest] + "." + FIX);
        }
        return depths[farthest];
    }

    private static String describe(Tree tree, int v) {
        if (tree.isLeaf(v)) {
            return "'" + tree.label(v) + "'";
        }
        int first = v;
        while (!tree.isLeaf(first)) {
            first++;
        }
        return "the common ancestor of " + describe(tree, first) + " and " + describe(tree, tree.end(v) - 1);
    }

    /** Keeps the labels that name one node, so that a history can refer to each node. The rest become n0, n1, …. */
    private static String[] distinctNames(Tree tree) {
        Map<String, Integer> uses = new HashMap<>();
        for (int v = 0; v < tree.size(); v++) {
            uses.merge(tree.label(v), 1, Integer::sum);
        }
        String[] names = new String[tree.size()];
        for (int v = 0; v < tree.size(); v++) {
            names[v] = tree.label(v);
            if (!tree.isLeaf(v) && (names[v].isEmpty() || uses.getOrDefault(names[v], 0) > 1)) {
                names[v] = "n" + v;
                while (uses.containsKey(names[v])) {
                    names[v] = "n" + names[v];
                }
            }
        }
        return names;
    }
}
