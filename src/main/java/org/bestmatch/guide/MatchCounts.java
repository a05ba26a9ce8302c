package org.bestmatch.guide;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bestmatch.family.GeneFamily;

/** How often each gene was a best match of each other in the sampled trees. Takes n² bytes, for up to 255 trees. */
final class MatchCounts {
    private final GeneFamily family;
    private final int[] contested;
    /** At [y][x], the trees in which y is a best match of x. */
    private final byte[][] counts;

    private int trees;

    MatchCounts(GeneFamily family) {
        this.family = family;
        contested = IntStream.range(0, family.species().size())
                .filter(s -> family.genesIn(s).length > 1)
                .toArray();
        counts = new byte[family.size()][];
        for (int s : contested) {
            for (int y : family.genesIn(s)) {
                counts[y] = new byte[family.size()];
            }
        }
    }

    /** Returns the share of the trees in which y, which is not the only gene of its species, is a best match of x. */
    double probability(int x, int y) {
        return Math.rint(1000 * (Byte.toUnsignedInt(counts[y][x]) + 0.1) / (trees + 0.2)) / 1000;
    }

    /** Returns the expected number of wrong calls for each gene and other species. */
    double doubt() {
        long dissent = 0;
        for (int s : contested) {
            for (int y : family.genesIn(s)) {
                for (int x = 0; x < family.size(); x++) {
                    int count = Byte.toUnsignedInt(counts[y][x]);
                    dissent += Math.min(count, trees - count);
                }
            }
        }
        return (double) dissent / trees / family.size() / family.species().size();
    }

    void add(Topology tree) {
        trees++;
        // The leaves from left to right. Those of a node are a range of them.
        int[] leaves = new int[tree.genes];
        int[] from = new int[tree.size()];
        int[] to = new int[tree.size()];
        int[] order = tree.preorder();
        for (int i = order.length - 1, next = leaves.length; i >= 0; i--) {
            int v = order[i];
            to[v] = tree.isLeaf(v) ? next : to[tree.right[v]];
            if (tree.isLeaf(v)) {
                leaves[--next] = v;
            }
            from[v] = next;
        }
        int[] holds = new int[tree.size()];
        Arrays.fill(holds, -1);
        for (int s : contested) {
            int[] candidates = family.genesIn(s);
            for (int y : candidates) {
                for (int v = y; v != tree.root && holds[v] != s; v = tree.parent[v]) {
                    holds[v] = s;
                }
            }
            // A candidate is a best match of the genes in each clade beside its ancestors that lacks the species.
            for (int y : candidates) {
                byte[] row = counts[y];
                for (int v = y; v != tree.root; v = tree.parent[v]) {
                    int beside = tree.sibling(v);
                    if (holds[beside] != s) {
                        for (int i = from[beside]; i < to[beside]; i++) {
                            row[leaves[i]]++;
                        }
                    }
                }
            }
        }
    }
}
