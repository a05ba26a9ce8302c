package org.bestmatch.genetree.reconcile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.bestmatch.data.tree.Tree;

/**
 * The species tree with the clades collapsed that a gene lineage has next to no chance to be within. What is left is the way
 * from the root to its few likely places, so the work for a lineage grows with the depth of the tree and not with its species.
 * A collapsed clade keeps its own branch. Nodes are numbered in preorder.
 */
final class CollapsedTree {
    /** Up to this many branches, which is 24 species, collapsing costs more than it saves. The model is then exact. */
    static final int SMALL = 48;

    /** A place that is this unlikely beside the best is dropped. A transfer from the best place stands in for it. */
    private static final double NEGLIGIBLE = 1e-3;

    final int size;

    /** Each node's number in the whole tree. */
    final int[] branch;

    final int[] parent;

    /** The other child of a node's parent, or {@link Tree#NONE} under a polytomy. */
    final int[] sibling;

    private final Tree whole;

    private CollapsedTree(Tree whole, int[] branch) {
        this.whole = whole;
        this.branch = branch;
        size = branch.length;
        parent = new int[size];
        sibling = new int[size];
        Arrays.fill(sibling, Tree.NONE);
        parent[Tree.ROOT] = Tree.NONE;
        for (int i = 1; i < size; i++) {
            int above = i - 1;
            while (branch[above] != whole.parent(branch[i])) {
                above = parent[above];
            }
            parent[i] = above;
            if (whole.end(branch[above + 1]) == branch[i] && whole.end(branch[i]) == whole.end(branch[above])) {
                sibling[i] = above + 1;
                sibling[above + 1] = i;
            }
        }
    }

    /** Returns the tree with nothing collapsed. */
    static CollapsedTree of(Tree whole) {
        return new CollapsedTree(whole, IntStream.range(0, whole.size()).toArray());
    }

    /** Returns about the most branches that a lineage is reconciled with: those of a small tree, and those along two ways from the root. */
    static int mostShown(Tree whole) {
        int[] beside = new int[whole.size()];
        for (int v = 0; v < beside.length; v++) {
            beside[v] = (v == Tree.ROOT ? 0 : beside[whole.parent(v)]) + whole.children(v).length;
        }
        return Math.min(
                whole.size(),
                Math.max(
                        Rootings.KEPT_WHOLE,
                        SMALL + 2 * IntStream.of(beside).max().orElseThrow()));
    }

    /** Takes a tree with nothing collapsed, and returns the way to some of its branches. */
    CollapsedTree leadingTo(int[] places) {
        if (size <= SMALL) {
            return this;
        }
        BitSet shown = new BitSet();
        shown.set(Tree.ROOT);
        IntConsumer open = node -> IntStream.of(whole.children(node)).forEach(shown::set);
        IntStream.of(whole.children(Tree.ROOT)).forEach(open);
        for (int place : places) {
            for (int v = place; v != Tree.ROOT; v = whole.parent(v)) {
                open.accept(whole.parent(v));
            }
        }
        return new CollapsedTree(whole, shown.stream().toArray());
    }

    /** Returns the tree in which a clade is collapsed only if it is so in both. */
    CollapsedTree with(CollapsedTree other) {
        if (other == this || size == whole.size()) {
            return this;
        }
        int[] both = new int[size + other.size];
        int count = 0;
        for (int i = 0, j = 0; i < size || j < other.size; count++) {
            int own = i < size ? branch[i] : Integer.MAX_VALUE;
            int theirs = j < other.size ? other.branch[j] : Integer.MAX_VALUE;
            both[count] = Math.min(own, theirs);
            i += own <= theirs ? 1 : 0;
            j += theirs <= own ? 1 : 0;
        }
        return count == size
                ? this
                : count == other.size ? other : new CollapsedTree(whole, Arrays.copyOf(both, count));
    }

    /**
     * Collapses each clade that has no place within it that matters by any of some weights. The root's children stay open, as
     * {@link Recipients} treats them apart.
     */
    CollapsedTree keeping(double[]... weights) {
        boolean[] open = new boolean[size];
        for (double[] weight : weights) {
            double most = Double.MIN_NORMAL;
            for (int i = 0; i < size; i++) {
                most = Math.max(most, weight[i]);
            }
            for (int i = size - 1; i > Tree.ROOT; i--) {
                open[parent[i]] |= open[i] || weight[i] >= NEGLIGIBLE * most;
            }
        }
        int[] shown = new int[size];
        int count = 1;
        for (int i = 1; i < size; i++) {
            if (open[parent[i]] || parent[parent[i]] <= Tree.ROOT) {
                shown[count++] = branch[i];
            }
        }
        return count == size ? this : new CollapsedTree(whole, Arrays.copyOf(shown, count));
    }

    /** Returns the node of a branch, or a negative number if that is within a collapsed clade. */
    int nodeOf(int ofWhole) {
        return size == whole.size() ? ofWhole : Arrays.binarySearch(branch, ofWhole);
    }

    /** Returns for each node its number in another tree, or {@link Tree#NONE} if that does not show it. */
    int[] nodesIn(CollapsedTree other) {
        int[] nodes = new int[size];
        for (int i = 0, j = 0; i < size; i++) {
            while (j < other.size - 1 && other.branch[j] < branch[i]) {
                j++;
            }
            nodes[i] = other.branch[j] == branch[i] ? j : Tree.NONE;
        }
        return nodes;
    }
}
