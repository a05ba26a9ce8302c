package org.bestmatch.guide;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Seeds;
import org.bestmatch.family.GeneFamily;
import org.bestmatch.tree.Tree;
import org.bestmatch.tree.TreeBuilder;

/**
 * A rooted binary gene tree that can be rearranged in constant time. The leaves are the genes' numbers, the inner nodes
 * follow, and the root is the last. A clade is known by the XOR of its genes' random keys.
 */
final class Topology {
    final int genes;
    final int root;
    final int[] parent;
    final int[] left;
    final int[] right;
    final long[] clade;
    /** The length of the branch above each node. A rearrangement moves it with its node. */
    final double[] length;

    /** Takes a binary tree of two or more genes. */
    Topology(GeneFamily family, Tree tree) {
        genes = family.size();
        root = 2 * genes - 2;
        parent = new int[root + 1];
        left = new int[root + 1];
        right = new int[root + 1];
        clade = new long[root + 1];
        length = new double[root + 1];
        UniformRandomProvider keys = Seeds.stream(0, "clades");
        Arrays.setAll(clade, v -> keys.nextLong());
        int[] node = new int[tree.size()];
        for (int v = tree.size() - 1, next = genes; v >= 0; v--) {
            node[v] = tree.isLeaf(v) ? family.indexOf(tree.label(v)) : next++;
            length[node[v]] = v == Tree.ROOT ? 0 : tree.length(v);
            if (!tree.isLeaf(v)) {
                adopt(node[v], node[v + 1], node[tree.end(v + 1)]);
            }
        }
        parent[root] = Tree.NONE;
    }

    Topology(Topology original) {
        genes = original.genes;
        root = original.root;
        parent = original.parent.clone();
        left = original.left.clone();
        right = original.right.clone();
        clade = original.clade.clone();
        length = original.length.clone();
    }

    int size() {
        return root + 1;
    }

    boolean isLeaf(int v) {
        return v < genes;
    }

    int sibling(int v) {
        return left[parent[v]] + right[parent[v]] - v;
    }

    /** Returns the key of the split that a clade makes in the unrooted tree: the same for it and its complement. */
    long split(long cladeKey) {
        return Math.min(cladeKey, cladeKey ^ clade[root]);
    }

    /** Returns a hash of the clades, which is equal for trees of the same rooted shape. */
    long signature() {
        return Arrays.stream(clade).map(key -> Seeds.mix(key, 0)).sum();
    }

    /** Exchanges a node with its parent's sibling, and returns that node. Lifting it in turn undoes the move. */
    int lift(int child) {
        int v = parent[child];
        int above = parent[v];
        int uncle = sibling(v);
        replace(v, child, uncle);
        replace(above, uncle, child);
        clade[v] ^= clade[child] ^ clade[uncle];
        return uncle;
    }

    /** Moves the root to the branch above a node, and leaves the unrooted tree and its lengths as they are. */
    void rootAbove(int target) {
        int[] path = new int[genes];
        int steps = 0;
        for (int v = target; parent[v] != root; v = parent[v]) {
            path[steps++] = v;
        }
        while (steps > 0) {
            int child = path[--steps];
            int v = parent[child];
            length[lift(child)] += length[v];
            length[v] = 0;
        }
        length[sibling(target)] += length[target];
        length[target] = 0;
    }

    /** Returns the nodes with each before its descendants, which follow it without a gap. */
    int[] preorder() {
        int[] order = new int[size()];
        // The end of the array is the stack, which shrinks as the order grows.
        int top = order.length;
        order[--top] = root;
        for (int next = 0; next < order.length; next++) {
            int v = order[top++];
            order[next] = v;
            if (!isLeaf(v)) {
                order[--top] = right[v];
                order[--top] = left[v];
            }
        }
        return order;
    }

    Tree toTree(List<String> names) {
        TreeBuilder builder = new TreeBuilder();
        for (int v = 0; v <= root; v++) {
            builder.add(parent[v], isLeaf(v) ? names.get(v) : "", v == root ? Double.NaN : length[v]);
        }
        return builder.build();
    }

    private void adopt(int v, int first, int second) {
        left[v] = first;
        right[v] = second;
        parent[first] = v;
        parent[second] = v;
        clade[v] = clade[first] ^ clade[second];
    }

    private void replace(int v, int child, int replacement) {
        (left[v] == child ? left : right)[v] = replacement;
        parent[replacement] = v;
    }
}
