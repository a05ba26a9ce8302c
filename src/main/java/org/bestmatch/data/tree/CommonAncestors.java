package org.bestmatch.data.tree;

/**
 * Last common ancestors in constant time, after O(n log n) time and space to prepare (Bender and Farach-Colton 2000).
 * In preorder, the last common ancestor of {@code u < v} is the smallest parent of the nodes after u up to v, which a
 * sparse table of range minima finds.
 */
public final class CommonAncestors {
    private final int[][] smallestParent;

    public CommonAncestors(Tree tree) {
        int size = tree.size();
        smallestParent = new int[log2(size) + 1][];
        smallestParent[0] = new int[size];
        for (int v = 0; v < size; v++) {
            smallestParent[0][v] = tree.parent(v);
        }
        for (int level = 1; level < smallestParent.length; level++) {
            int[] halves = smallestParent[level - 1];
            int[] row = new int[size - (1 << level) + 1];
            for (int v = 0; v < row.length; v++) {
                row[v] = Math.min(halves[v], halves[v + (1 << (level - 1))]);
            }
            smallestParent[level] = row;
        }
    }

    /** Returns the last common ancestor of two nodes. */
    public int of(int u, int v) {
        if (u == v) {
            return u;
        }
        int from = Math.min(u, v) + 1;
        int to = Math.max(u, v) + 1;
        int level = log2(to - from);
        return Math.min(smallestParent[level][from], smallestParent[level][to - (1 << level)]);
    }

    private static int log2(int value) {
        return 31 - Integer.numberOfLeadingZeros(value);
    }
}
