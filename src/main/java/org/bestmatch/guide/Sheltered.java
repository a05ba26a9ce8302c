package org.bestmatch.guide;

import java.util.Arrays;
import java.util.BitSet;
import org.bestmatch.family.GeneFamily;

/**
 * The branches deep inside a clade that has one species, or no species twice. However such a clade is arranged, every
 * gene has the same best matches, so a thorough search of it would be wasted.
 */
final class Sheltered {
    /** Nearer to the top of the clade than this, a subtree may well belong outside it. */
    private static final int DEPTH = 2;

    private Sheltered() {}

    /** Returns the nodes below those branches. */
    static BitSet nodes(GeneFamily family, Topology tree) {
        int[] order = tree.preorder();
        BitSet[] species = new BitSet[tree.size()];
        int[] genes = new int[tree.size()];
        Arrays.setAll(species, v -> new BitSet());
        for (int i = order.length - 1; i > 0; i--) {
            int v = order[i];
            if (tree.isLeaf(v)) {
                species[v].set(family.speciesOf(v));
                genes[v] = 1;
            }
            species[tree.parent[v]].or(species[v]);
            genes[tree.parent[v]] += genes[v];
        }
        BitSet nodes = new BitSet();
        int[] depth = new int[tree.size()];
        for (int i = 1; i < order.length; i++) {
            int v = order[i];
            int above = tree.parent[v];
            int distinct = species[above].cardinality();
            depth[v] = distinct == 1 || distinct == genes[above] ? depth[above] + 1 : 0;
            nodes.set(v, depth[v] >= DEPTH);
        }
        return nodes;
    }
}
