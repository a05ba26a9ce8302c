package org.bestmatch.orthology.group;

import java.util.Arrays;
import java.util.BitSet;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/**
 * The hierarchical groups of one history, in time linear in their number. A lineage opens a group at each inner node of
 * the species tree that it passes, inside the group that it opened before. So groups are numbered parents first.
 *
 * <p>A lineage that begins below the root, as a young family or by a transfer, also opens groups at the nodes above it
 * that it did not pass. These are not ancestral. They give each gene exactly one group at every ancestor of its species.
 * A transferred lineage keeps the groups that it had at the ancestors that donor and recipient share.
 */
final class Hierarchy {
    static final int NONE = Tree.NONE;

    private final Reconciliation history;
    private final Tree species;

    /** For each node of the gene tree, the innermost group that holds it. */
    private final int[] innermost;

    private final BitSet ancestral = new BitSet();
    private int[] level;
    private int[] parent;
    private int[] opener;
    private int size;

    Hierarchy(Reconciliation history, Tree species) {
        this.history = history;
        this.species = species;
        innermost = new int[history.size()];
        level = new int[history.size()];
        parent = new int[history.size()];
        opener = new int[history.size()];
        for (int v = 0; v < history.size(); v++) {
            innermost[v] = open(v, inherited(v));
        }
    }

    /** Returns whether a node is the copy that a transfer sent. */
    static boolean isSent(Reconciliation history, int v) {
        int above = history.parent(v);
        return above != NONE && history.event(above) == GeneEvent.TRANSFER && v != above + 1;
    }

    /** Returns the branch of the event that made a node's lineage, or the one on which it first appears. */
    static int start(Reconciliation history, int v) {
        return v == Tree.ROOT || isSent(history, v) ? history.entry(v) : history.branch(history.parent(v));
    }

    private int inherited(int v) {
        int group = v == Tree.ROOT ? NONE : innermost[history.parent(v)];
        while (group != NONE && isSent(history, v) && !species.contains(level[group], history.entry(v))) {
            group = parent[group];
        }
        return group;
    }

    /** Opens the groups on the way from an outer one down to a node, and returns the last. */
    private int open(int v, int outer) {
        int branch = history.branch(v);
        boolean atEnd = history.event(v) == GeneEvent.SPECIATION || (history.isLeaf(v) && branch == Tree.ROOT);
        int lowest = atEnd ? branch : species.parent(branch);
        int first = size;
        for (int node = lowest; node != (outer == NONE ? NONE : level[outer]); node = species.parent(node)) {
            size++;
        }
        if (size > level.length) {
            level = Arrays.copyOf(level, 2 * size);
            parent = Arrays.copyOf(parent, 2 * size);
            opener = Arrays.copyOf(opener, 2 * size);
        }
        for (int group = size - 1, node = lowest; group >= first; group--, node = species.parent(node)) {
            level[group] = node;
            parent[group] = group == first ? outer : group - 1;
            opener[group] = v;
            ancestral.set(group, species.contains(start(history, v), node));
        }
        return size == first ? outer : size - 1;
    }

    int size() {
        return size;
    }

    int level(int group) {
        return level[group];
    }

    /** Returns the group that holds one at the next level up, or {@link #NONE} at the root. */
    int parent(int group) {
        return parent[group];
    }

    /** Returns the node of the gene tree whose lineage opened a group. All its genes are below that node. */
    int opener(int group) {
        return opener[group];
    }

    boolean isAncestral(int group) {
        return ancestral.get(group);
    }

    /** Returns the innermost group that holds a node, or {@link #NONE} for one that is older than the species root. */
    int innermost(int v) {
        return innermost[v];
    }

    /** Returns the groups at the root within which nothing was duplicated or transferred. */
    BitSet singleCopy() {
        BitSet eventful = new BitSet();
        for (int v = 0; v < history.size(); v++) {
            if (!history.isLeaf(v) && history.event(v) != GeneEvent.SPECIATION && innermost[v] != NONE) {
                eventful.set(innermost[v]);
            }
        }
        BitSet plain = new BitSet();
        for (int group = size - 1; group >= 0; group--) {
            if (parent[group] == NONE) {
                plain.set(group, !eventful.get(group));
            } else if (eventful.get(group)) {
                eventful.set(parent[group]);
            }
        }
        return plain;
    }
}
