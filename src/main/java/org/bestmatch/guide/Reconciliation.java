package org.bestmatch.guide;

import org.bestmatch.family.GeneFamily;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.tree.Tree;

/**
 * The most parsimonious embedding of a changing gene tree in the species tree, and its cost node by node.
 *
 * <p>A gene node lies at the last common ancestor of its species, and reaches some of that node's children. It is a
 * duplication when both its subtrees reach the same child. So any resolution of a polytomy is free.
 */
final class Reconciliation {
    private final SpeciesTree species;
    private final Tree speciesNodes;
    private final Topology tree;
    private final EventCosts events;
    private final long[] bitOfChild;
    private final long[] allChildren;

    private final int[] place;
    private final long[] reached;
    private final double[] cost;
    private double total;

    // The earlier state of the nodes that were revised.
    private final int[] earlierPlace = new int[2 * ScoredTree.MOST_LIFTS];
    private final long[] earlierReached = new long[earlierPlace.length];
    private final double[] earlierCost = new double[earlierPlace.length];
    private int revisions;

    Reconciliation(GeneFamily family, SpeciesTree species, Topology tree, EventCosts events) {
        this.species = species;
        this.speciesNodes = species.tree();
        this.tree = tree;
        this.events = events;
        bitOfChild = new long[speciesNodes.size()];
        allChildren = new long[speciesNodes.size()];
        for (int node = 1; node < speciesNodes.size(); node++) {
            int above = speciesNodes.parent(node);
            // Past 64 children the bits are shared, which can only make a speciation look like a duplication.
            bitOfChild[node] = allChildren[above] == -1 ? 1L << (node % Long.SIZE) : allChildren[above] + 1;
            allChildren[above] |= bitOfChild[node];
            allChildren[node] = speciesNodes.isLeaf(node) ? 1 : 0;
        }
        place = new int[tree.size()];
        reached = new long[tree.size()];
        cost = new double[tree.size()];
        int[] order = tree.preorder();
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            if (tree.isLeaf(v)) {
                place[v] = species.leafOf(family.speciesOf(v));
                reached[v] = 1;
            } else {
                update(v);
            }
        }
    }

    double total() {
        return total;
    }

    /** Places a node again after its children have changed, and returns the rise in its cost. */
    double revise(int v) {
        earlierPlace[revisions] = place[v];
        earlierReached[revisions] = reached[v];
        earlierCost[revisions++] = cost[v];
        return update(v);
    }

    /** Takes back the last revision, which was of this node. */
    void undo(int v) {
        place[v] = earlierPlace[--revisions];
        reached[v] = earlierReached[revisions];
        total += earlierCost[revisions] - cost[v];
        cost[v] = earlierCost[revisions];
    }

    /** Makes the revisions so far final. */
    void keep() {
        revisions = 0;
    }

    private double update(int v) {
        int a = tree.left[v];
        int b = tree.right[v];
        int node = species.ancestor(place[a], place[b]);
        int towardA = toward(node, place[a]);
        int towardB = toward(node, place[b]);
        long byA = towardA == node ? reached[a] : bitOfChild[towardA];
        long byB = towardB == node ? reached[b] : bitOfChild[towardB];
        place[v] = node;
        reached[v] = byA | byB;
        double updated = lossesBelow(node, towardA, a) + lossesBelow(node, towardB, b);
        if ((byA & byB) != 0) {
            updated += events.duplication(node)
                    + (byA == reached[v] ? 0 : lossAt(node, towardA))
                    + (byB == reached[v] ? 0 : lossAt(node, towardB));
        }
        double rise = updated - cost[v];
        cost[v] = updated;
        total += rise;
        return rise;
    }

    /** Returns the child of a species node on the way to a descendant, or the node itself if they are the same. */
    private int toward(int node, int descendant) {
        if (descendant == node) {
            return node;
        }
        int child = node + 1;
        while (speciesNodes.end(child) <= descendant) {
            child = speciesNodes.end(child);
        }
        return child;
    }

    private double lossAt(int node, int toward) {
        return toward == node ? events.partialLoss(node) : events.loss(toward);
    }

    private double lossesBelow(int node, int toward, int v) {
        if (toward == node) {
            return 0;
        }
        return events.losses(toward, place[v])
                + (reached[v] == allChildren[place[v]] ? 0 : events.partialLoss(place[v]));
    }
}
