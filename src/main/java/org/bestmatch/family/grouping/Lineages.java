package org.bestmatch.family.grouping;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A rough dated tree of the species, by UPGMA. It tells how much of their diversity a set of species holds, where a
 * count would take twenty strains for more than two kingdoms. The species are the first nodes, and each parent comes
 * after its children.
 */
public final class Lineages {
    /** A lineage is deep if it arose above this share of the height of a clade. Any such may be its true outgroup. */
    private static final double DEEP = 0.5;

    /** Two stray genes on either side of the root hold less than this share of the branch length of a large clade. */
    private static final double WIDE = 0.35;

    private final int[] parent;
    private final double[] height;

    /** Takes the distance from each species to each other. Of the two for a pair, the lesser counts. */
    public Lineages(double[][] distances) {
        int species = distances.length;
        parent = new int[2 * species - 1];
        height = new double[parent.length];
        double[][] between = new double[species][species];
        int[] node = new int[species];
        int[] size = new int[species];
        for (int a = 0; a < species; a++) {
            node[a] = a;
            size[a] = 1;
            for (int b = 0; b < species; b++) {
                between[a][b] = Math.min(distances[a][b], distances[b][a]);
            }
        }
        Arrays.fill(parent, -1);
        for (int joined = species; joined < parent.length; joined++) {
            int[] pair = nearest(between, size);
            int a = pair[0];
            int b = pair[1];
            parent[node[a]] = joined;
            parent[node[b]] = joined;
            height[joined] = between[a][b];
            for (int c = 0; c < species; c++) {
                between[a][c] = (size[a] * between[a][c] + size[b] * between[b][c]) / (size[a] + size[b]);
                between[c][a] = between[a][c];
            }
            node[a] = joined;
            size[a] += size[b];
            size[b] = 0;
        }
    }

    private static int[] nearest(double[][] between, int[] size) {
        int[] pair = {-1, -1};
        for (int a = 0; a < size.length; a++) {
            for (int b = a + 1; b < size.length && size[a] > 0; b++) {
                if (size[b] > 0 && (pair[0] < 0 || between[a][b] < between[pair[0]][pair[1]])) {
                    pair = new int[] {a, b};
                }
            }
        }
        return pair;
    }

    /** Returns the nodes from a species up to the root. The union of such paths stands for a set of species. */
    BitSet path(int species) {
        BitSet nodes = new BitSet();
        for (int node = species; node >= 0; node = parent[node]) {
            nodes.set(node);
        }
        return nodes;
    }

    BitSet paths(BitSet species) {
        BitSet nodes = new BitSet();
        species.stream().forEach(one -> nodes.or(path(one)));
        return nodes;
    }

    /** Returns the nodes that have some of the species on both sides, given the union of their paths. The last is the oldest. */
    BitSet forks(BitSet paths) {
        BitSet entered = new BitSet();
        BitSet forks = new BitSet();
        paths.stream()
                .map(node -> parent[node])
                .filter(node -> node >= 0)
                .forEach(node -> (entered.get(node) ? forks : entered).set(node));
        return forks;
    }

    /** Returns the part of the tree that joins some species, given as the union of their paths. */
    Clade clade(BitSet paths) {
        return new Clade(paths);
    }

    /** The tree of the species of one cluster, against which its parts are measured. */
    final class Clade {
        private final BitSet branches;
        private final BitSet sidesOfRoot = new BitSet();
        private final BitSet deepBranches = new BitSet();
        private final double length;
        private final boolean young;

        private Clade(BitSet paths) {
            int[] children = new int[parent.length];
            paths.stream().filter(node -> parent[node] >= 0).forEach(node -> children[parent[node]]++);
            int root = paths.stream().filter(node -> children[node] != 1).max().orElse(0);
            branches = paths.get(0, root);
            branches.stream().forEach(node -> {
                sidesOfRoot.set(node, parent[node] == root);
                deepBranches.set(node, height[parent[node]] >= DEEP * height[root]);
            });
            length = lengthOf(branches);
            young = height[root] < DEEP * height[parent.length - 1];
        }

        /** Returns whether the clade arose in the younger half of the time of all species. */
        boolean isYoung() {
            return young;
        }

        /** Returns whether the species lack none of the lineages that arose in the older half of the clade's time. */
        boolean isCoveredBy(BitSet paths) {
            return deepBranches.stream().allMatch(paths::get);
        }

        /** Returns whether the species span the clade, and hold much of its branch length. */
        boolean isWidelySpannedBy(BitSet paths) {
            return isSpannedBy(paths) && lengthOf(paths) >= WIDE * length;
        }

        /** Returns whether the species lie on both sides of the root. */
        boolean isSpannedBy(BitSet paths) {
            return sidesOfRoot.stream().allMatch(paths::get);
        }

        private double lengthOf(BitSet paths) {
            double sum = 0;
            for (int node = branches.nextSetBit(0); node >= 0; node = branches.nextSetBit(node + 1)) {
                sum += paths.get(node) ? height[parent[node]] - height[node] : 0;
            }
            return sum;
        }
    }
}
