package org.bestmatch.speciestree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/**
 * The four groups of species around an inner branch of a species tree: 0 and 1 below it, 2 and 3 above. The branch
 * pairs group 0 with 1. Its two rivals pair it with 2 and with 3.
 */
final class Quartering {
    static final int PAIRINGS = 3;

    private static final int GROUPS = 4;
    /** The two groups of each pairing that group 0 is not with. */
    private static final int[][] REST = {{2, 3}, {1, 3}, {1, 2}};

    private final Tree tree;
    private final int branch;
    private final int neighbor;
    private final byte[] groupOf;

    private Quartering(Tree tree, int branch, int neighbor, int species, ToIntFunction<String> number) {
        this.tree = tree;
        this.branch = branch;
        this.neighbor = neighbor;
        groupOf = new byte[species];
        Arrays.fill(groupOf, (byte) -1);
        for (int leaf : tree.leaves()) {
            int own = number.applyAsInt(tree.label(leaf));
            if (own >= 0) {
                groupOf[own] = (byte) groupOfLeaf(leaf);
            }
        }
    }

    /** Returns nothing for a branch that has one species on a side. At a polytomy, one child stands against the others. */
    static Optional<Quartering> of(Tree tree, int branch, int species, ToIntFunction<String> number) {
        int parent = tree.parent(branch);
        if (parent == Tree.NONE || tree.isLeaf(branch)) {
            return Optional.empty();
        }
        int sibling = branch == parent + 1 ? tree.end(branch) : parent + 1;
        // The two branches of a root are one.
        boolean acrossRoot = parent == Tree.ROOT && tree.children(parent).length == 2;
        return acrossRoot && tree.isLeaf(sibling)
                ? Optional.empty()
                : Optional.of(new Quartering(tree, branch, acrossRoot ? sibling + 1 : sibling, species, number));
    }

    private int groupOfLeaf(int leaf) {
        if (tree.contains(branch, leaf)) {
            return tree.contains(branch + 1, leaf) ? 0 : 1;
        }
        return tree.contains(neighbor, leaf) ? 2 : 3;
    }

    /** Returns the species of some groups. */
    List<String> species(int... groups) {
        return IntStream.of(tree.leaves())
                .filter(leaf -> IntStream.of(groups).anyMatch(group -> group == groupOfLeaf(leaf)))
                .mapToObj(tree::label)
                .sorted()
                .toList();
    }

    /** Returns what tells these four groups from any others. */
    List<Long> key() {
        long[] hashes = new long[GROUPS];
        for (int species = 0; species < groupOf.length; species++) {
            hashes[Math.max(0, groupOf[species])] ^= Seeds.mix(groupOf[species], species);
        }
        return Arrays.stream(hashes).boxed().toList();
    }

    /** Returns a binary tree with a rival pairing in place of the branch, and without lengths. */
    Tree rearranged(int pairing) {
        int moved = pairing == 1 ? tree.end(branch + 1) : branch + 1;
        TreeBuilder builder = new TreeBuilder();
        for (int v = 0; v < tree.size(); v++) {
            builder.add(tree.parent(v == moved ? neighbor : v == neighbor ? moved : v), tree.label(v), Double.NaN);
        }
        return builder.build();
    }

    /**
     * Adds the vote of a tree: the share of its quartets, with one gene of each group, that show each pairing. As in
     * weighted ASTRAL (Zhang and Mirarab 2022), a quartet counts by the chance that some branch on its inner path is
     * right. Takes time linear in the genes.
     */
    void addVote(OrthologTree genes, double[] votes) {
        Tree shape = genes.tree;
        int[][] below = new int[GROUPS][shape.size()];
        for (int v = shape.size() - 1; v >= 0; v--) {
            if (genes.species[v] >= 0 && groupOf[genes.species[v]] >= 0) {
                below[groupOf[genes.species[v]]][v] = 1;
            }
            for (int group = 0; v != Tree.ROOT && group < GROUPS; group++) {
                below[group][shape.parent(v)] += below[group][v];
            }
        }
        double quartets = (double) below[0][0] * below[1][0] * below[2][0] * below[3][0];
        for (int pairing = 0; quartets > 0 && pairing < PAIRINGS; pairing++) {
            int[][] pairs = {below[0], below[pairing + 1], below[REST[pairing][0]], below[REST[pairing][1]]};
            votes[pairing] += (showing(genes, pairs, false) - showing(genes, pairs, true)) / quartets;
        }
    }

    /** Counts the quartets ab|cd. If {@code doubted}, each counts by the chance that its whole inner path is wrong. */
    private static double showing(OrthologTree genes, int[][] below, boolean doubted) {
        Tree shape = genes.tree;
        // The pairs that meet below each node, weighted along the path from there to the node's parent.
        double[][] met = new double[2][shape.size()];
        double count = 0;
        for (int v = shape.size() - 1; v >= 0; v--) {
            if (shape.isLeaf(v)) {
                continue;
            }
            int l = v + 1;
            int r = shape.end(l);
            count += met[0][l] * met[1][r] + met[0][r] * met[1][l];
            for (int side = 0; side < 2; side++) {
                int[] a = below[2 * side];
                int[] b = below[2 * side + 1];
                int[] c = below[2 - 2 * side];
                int[] d = below[3 - 2 * side];
                double outerC = c[Tree.ROOT] - c[v];
                double outerD = d[Tree.ROOT] - d[v];
                count +=
                        met[side][l] * (c[r] * outerD + d[r] * outerC) + met[side][r] * (c[l] * outerD + d[l] * outerC);
                met[side][v] = (doubted ? genes.doubt[v] : 1)
                        * (met[side][l] + met[side][r] + (double) a[l] * b[r] + (double) a[r] * b[l]);
            }
        }
        return count;
    }
}
