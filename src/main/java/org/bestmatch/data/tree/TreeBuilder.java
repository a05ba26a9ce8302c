package org.bestmatch.data.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Collects the nodes of a {@link Tree} in any order. Siblings keep the order in which they were added, so nodes added
 * in preorder keep their numbers.
 */
public final class TreeBuilder {
    private final List<String> labels = new ArrayList<>();
    private int[] parents = new int[16];
    private double[] lengths = new double[16];

    /**
     * Adds a node and returns its number in this builder, counting from 0.
     *
     * @param parent its parent's number, which may still be to come, or {@link Tree#NONE} for the root
     * @param length the length of the branch above it, or NaN
     */
    public int add(int parent, String label, double length) {
        int node = labels.size();
        if (node == parents.length) {
            parents = Arrays.copyOf(parents, 2 * node);
            lengths = Arrays.copyOf(lengths, 2 * node);
        }
        labels.add(label);
        parents[node] = parent;
        lengths[node] = length;
        return node;
    }

    public void setParent(int node, int parent) {
        parents[node] = parent;
    }

    public void setLabel(int node, String label) {
        labels.set(node, label);
    }

    public void setLength(int node, double length) {
        lengths[node] = length;
    }

    /** Returns the tree, renumbered in preorder. */
    public Tree build() {
        int size = labels.size();
        int[] lastChild = new int[size];
        int[] previousSibling = new int[size];
        Arrays.fill(lastChild, Tree.NONE);
        int[] stack = new int[size];
        int top = 0;
        for (int v = 0; v < size; v++) {
            if (parents[v] == Tree.NONE) {
                stack[top++] = v;
            } else {
                previousSibling[v] = lastChild[parents[v]];
                lastChild[parents[v]] = v;
            }
        }
        if (top != 1) {
            throw new IllegalStateException("A tree needs one root, not " + top);
        }
        int[] number = new int[size];
        int[] parent = new int[size];
        String[] label = new String[size];
        double[] length = new double[size];
        int next = 0;
        while (top > 0) {
            int v = stack[--top];
            number[v] = next;
            parent[next] = parents[v] == Tree.NONE ? Tree.NONE : number[parents[v]];
            label[next] = labels.get(v);
            length[next++] = lengths[v];
            for (int child = lastChild[v]; child != Tree.NONE; child = previousSibling[child]) {
                stack[top++] = child;
            }
        }
        if (next != size) {
            throw new IllegalStateException("Some nodes do not descend from the root");
        }
        return new Tree(parent, label, length);
    }
}
