package org.bestmatch.data.tree;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable rooted tree with labels and branch lengths. Nodes are numbered in preorder: the root is 0, and the
 * subtree of {@code v} is the range from {@code v} up to {@link #end}. So a loop down the numbers visits children
 * before parents, and no algorithm has to recurse.
 */
public final class Tree {
    public static final int ROOT = 0;
    /** The parent of the root. */
    public static final int NONE = -1;

    private final int[] parent;
    private final int[] end;
    private final String[] label;
    private final double[] length;

    Tree(int[] parent, String[] label, double[] length) {
        this.parent = parent;
        this.label = label;
        this.length = length;
        this.end = new int[parent.length];
        for (int v = parent.length - 1; v >= 0; v--) {
            end[v] = Math.max(end[v], v + 1);
            if (v != ROOT) {
                end[parent[v]] = Math.max(end[parent[v]], end[v]);
            }
        }
    }

    /** Returns the number of nodes. */
    public int size() {
        return parent.length;
    }

    public int parent(int v) {
        return parent[v];
    }

    /** Returns the first node after the subtree of {@code v}, which is its next sibling if it has one. */
    public int end(int v) {
        return end[v];
    }

    /** Returns the label of a node, or the empty string. */
    public String label(int v) {
        return label[v];
    }

    /** Returns the length of the branch above a node, or NaN if it has none. */
    public double length(int v) {
        return length[v];
    }

    public boolean isLeaf(int v) {
        return end[v] == v + 1;
    }

    /** Returns whether {@code v} is {@code ancestor} or lies below it. */
    public boolean contains(int ancestor, int v) {
        return ancestor <= v && v < end[ancestor];
    }

    /** Returns whether every branch below the root has a length. */
    public boolean hasLengths() {
        return IntStream.range(1, size()).noneMatch(v -> Double.isNaN(length[v]));
    }

    public int[] children(int v) {
        int count = 0;
        for (int child = v + 1; child < end[v]; child = end[child]) {
            count++;
        }
        int[] children = new int[count];
        for (int i = 0, child = v + 1; i < count; i++, child = end[child]) {
            children[i] = child;
        }
        return children;
    }

    /** Returns the leaves in preorder. */
    public int[] leaves() {
        return IntStream.range(0, size()).filter(this::isLeaf).toArray();
    }

    /** Returns each node's distance from the root. */
    public double[] depths() {
        double[] depths = new double[size()];
        for (int v = 1; v < size(); v++) {
            depths[v] = depths[parent[v]] + length[v];
        }
        return depths;
    }

    /**
     * Returns the tree on the leaves that pass, of which there must be one. Nodes left with one child are suppressed
     * and their lengths added up. The new root has no length.
     */
    public Tree restrictedTo(IntPredicate keepsLeaf) {
        int[] keptChildren = new int[size()];
        boolean[] kept = new boolean[size()];
        for (int v = size() - 1; v >= 0; v--) {
            kept[v] = isLeaf(v) ? keepsLeaf.test(v) : keptChildren[v] > 0;
            if (kept[v] && v != ROOT) {
                keptChildren[parent[v]]++;
            }
        }
        TreeBuilder builder = new TreeBuilder();
        int[] anchor = new int[size()];
        double[] carried = new double[size()];
        for (int v = 0; v < size(); v++) {
            if (!kept[v]) {
                continue;
            }
            int above = v == ROOT ? NONE : anchor[parent[v]];
            double branch = above == NONE ? Double.NaN : carried[parent[v]] + length[v];
            if (keptChildren[v] == 1) {
                anchor[v] = above;
                carried[v] = branch;
            } else {
                anchor[v] = builder.add(above, label[v], branch);
            }
        }
        return builder.build();
    }

    /** Returns the same tree with a new label for each node. */
    public Tree withLabels(IntFunction<String> labelOf) {
        return new Tree(parent, IntStream.range(0, size()).mapToObj(labelOf).toArray(String[]::new), length);
    }

    /** Returns the same tree with each length changed. */
    public Tree withLengths(DoubleUnaryOperator change) {
        return new Tree(parent, label, Arrays.stream(length).map(change).toArray());
    }

    /** Returns the same unrooted tree with its root on the branch above {@code v}, {@code height} away from it. */
    public Tree rootedAbove(int v, double height) {
        if (v == ROOT) {
            return this;
        }
        int[] parents = Arrays.copyOf(parent, size() + 1);
        double[] lengths = Arrays.copyOf(length, size() + 1);
        int root = size();
        parents[root] = NONE;
        parents[v] = root;
        lengths[v] = height;
        double branch = length[v] - height;
        for (int below = root, u = parent[v]; u != NONE; below = u, u = parent[u]) {
            parents[u] = below;
            lengths[u] = branch;
            branch = length[u];
        }
        TreeBuilder builder = new TreeBuilder();
        for (int u = 0; u <= root; u++) {
            builder.add(parents[u], u < root && isLeaf(u) ? label[u] : "", lengths[u]);
        }
        Tree turned = builder.build();
        return turned.restrictedTo(leaf -> !turned.label(leaf).isEmpty());
    }

    /** Returns the tree with each node's children ordered by their first leaf label: one form for equal trees. */
    public Tree sorted() {
        return sorted(UnaryOperator.identity());
    }

    /** The same, by a key that is made from each label. */
    public Tree sorted(UnaryOperator<String> key) {
        String[] first = new String[size()];
        for (int v = size() - 1; v >= 0; v--) {
            first[v] = isLeaf(v) ? key.apply(label[v]) : first[v + 1];
            for (int child = v + 1; child < end[v]; child = end[child]) {
                if (first[child].compareTo(first[v]) < 0) {
                    first[v] = first[child];
                }
            }
        }
        Integer[] order = IntStream.range(0, size()).boxed().toArray(Integer[]::new);
        Arrays.sort(order, (a, b) -> first[a].compareTo(first[b]));
        // The sort is stable, so a parent still comes before its children.
        TreeBuilder builder = new TreeBuilder();
        int[] added = new int[size()];
        for (int v : order) {
            added[v] = builder.add(v == ROOT ? NONE : added[parent[v]], label[v], length[v]);
        }
        return builder.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tree tree
                && Arrays.equals(parent, tree.parent)
                && Arrays.equals(label, tree.label)
                && Arrays.equals(length, tree.length);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(parent) + Arrays.hashCode(label);
    }
}
