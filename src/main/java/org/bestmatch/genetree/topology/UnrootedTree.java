package org.bestmatch.genetree.topology;

import java.util.Arrays;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;

/**
 * A binary unrooted gene tree that can be rearranged in place. Branch b has the two <em>sides</em> 2b and 2b + 1, and a
 * side stands for the subtree at that end. Branch g leads to gene g, which is side 2g.
 */
public final class UnrootedTree {
    private static final int NONE = -1;

    private final int genes;
    private final int[] first;
    private final int[] second;
    private final double[] lengths;

    /** A hash of each side's genes. The hash of a union of disjoint sides is the XOR of theirs. */
    private final long[] keys;

    private UnrootedTree(int genes, int[] first, int[] second, double[] lengths, long[] keys) {
        this.genes = genes;
        this.first = first;
        this.second = second;
        this.lengths = lengths;
        this.keys = keys;
    }

    /** Takes a rooted binary tree with lengths on the two or more genes of a family, and forgets its root. */
    public static UnrootedTree of(GeneFamily family, Tree rooted) {
        int sides = 2 * (2 * family.size() - 3);
        UnrootedTree tree =
                new UnrootedTree(family.size(), new int[sides], new int[sides], new double[sides / 2], new long[sides]);
        Arrays.fill(tree.first, NONE);
        int left = 1;
        int right = rooted.end(left);
        // The root's two branches are one, which is a gene's if either ends in one.
        int twin = rooted.isLeaf(right) && !rooted.isLeaf(left) ? left : right;
        int[] sideOf = new int[rooted.size()];
        for (int v = 1, inner = family.size(); v < rooted.size(); v++) {
            if (v != twin) {
                sideOf[v] = family.size() == 2 ? 0 : 2 * (rooted.isLeaf(v) ? family.indexOf(rooted.label(v)) : inner++);
            }
        }
        sideOf[twin] = opposite(sideOf[left + right - twin]);
        for (int v = rooted.size() - 1; v > Tree.ROOT; v--) {
            int side = sideOf[v];
            tree.lengths[branchOf(side)] += rooted.length(v);
            if (rooted.isLeaf(v)) {
                tree.keys[side] = Seeds.mix(0, tree.gene(side));
            } else {
                tree.meet(sideOf[v + 1], sideOf[rooted.end(v + 1)], opposite(side));
                tree.keys[side] = tree.keys[tree.first[side]] ^ tree.keys[tree.second[side]];
            }
        }
        long all = tree.keys[sideOf[left]] ^ tree.keys[sideOf[right]];
        for (int v = 1; v < rooted.size(); v++) {
            tree.keys[opposite(sideOf[v])] = all ^ tree.keys[sideOf[v]];
        }
        return tree;
    }

    public UnrootedTree copy() {
        return new UnrootedTree(genes, first.clone(), second.clone(), lengths.clone(), keys.clone());
    }

    public static int opposite(int side) {
        return side ^ 1;
    }

    public static int branchOf(int side) {
        return side >> 1;
    }

    public int genes() {
        return genes;
    }

    public int branches() {
        return lengths.length;
    }

    public boolean isInner(int branch) {
        return branch >= genes;
    }

    public boolean isLeaf(int side) {
        return first[side] == NONE;
    }

    /** Returns the gene of a side that is a leaf. Two genes share their one branch. */
    public int gene(int side) {
        return (side + 1) / 2;
    }

    /** Returns one of the two subtrees that a side is made of. */
    public int first(int side) {
        return first[side];
    }

    public int second(int side) {
        return second[side];
    }

    /** Returns the length of the branch that a side hangs on. */
    public double length(int side) {
        return lengths[branchOf(side)];
    }

    public void setLength(int side, double length) {
        lengths[branchOf(side)] = length;
    }

    public long key(int side) {
        return keys[side];
    }

    /** Returns a hash of the split that a set of genes makes, which is that of the other genes too. */
    public long split(long key) {
        return Seeds.mix(1, Math.min(key, key ^ keys[0] ^ keys[1]));
    }

    /** Returns for each branch the side away from gene 0, in preorder, so that neighbours mostly follow each other. */
    public int[] preorder() {
        int[] order = new int[branches()];
        int[] stack = new int[genes];
        int top = 0;
        stack[top++] = opposite(0);
        for (int next = 0; top > 0; next++) {
            int side = stack[--top];
            order[next] = side;
            if (!isLeaf(side)) {
                stack[top++] = second[side];
                stack[top++] = first[side];
            }
        }
        return order;
    }

    /** Returns the number of genes on each side. */
    public int[] sizes() {
        int[] sizes = new int[2 * branches()];
        int[] order = preorder();
        for (int i = order.length - 1; i >= 0; i--) {
            int side = order[i];
            sizes[side] = isLeaf(side) ? 1 : sizes[first[side]] + sizes[second[side]];
            sizes[opposite(side)] = genes - sizes[side];
        }
        return sizes;
    }

    /** Rearranges the tree. The new inner branches take the numbers of those that they replace. */
    public void apply(Rearrangement move) {
        int[] subtrees = move.subtrees();
        long all = keys[0] ^ keys[1];
        int behind = subtrees[0];
        for (int i = 0; i < move.path().length; i++) {
            int joined = 2 * move.path()[i];
            meet(behind, subtrees[i + 1], opposite(joined));
            keys[joined] = keys[behind] ^ keys[subtrees[i + 1]];
            keys[opposite(joined)] = all ^ keys[joined];
            setLength(joined, move.spine()[i]);
            behind = joined;
        }
        meet(behind, subtrees[subtrees.length - 2], subtrees[subtrees.length - 1]);
        for (int i = 0; i < subtrees.length; i++) {
            setLength(subtrees[i], move.stems()[i]);
        }
    }

    /** Makes three subtrees meet in a node. */
    private void meet(int a, int b, int c) {
        link(opposite(a), b, c);
        link(opposite(b), a, c);
        link(opposite(c), a, b);
    }

    private void link(int side, int one, int other) {
        first[side] = one;
        second[side] = other;
    }
}
