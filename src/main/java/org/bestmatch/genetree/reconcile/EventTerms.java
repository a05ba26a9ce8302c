package org.bestmatch.genetree.reconcile;

import java.util.Arrays;
import org.bestmatch.data.tree.Tree;

/** A number for each event that the top node of a clade may be, at each node of a collapsed species tree. */
public final class EventTerms {
    final CollapsedTree tree;
    final double[] speciation;
    final double[] duplication;
    final double[] transfer;

    /** What a genome duplication adds to {@link #duplication}, on each of the few branches that have one. */
    final double[] excess;

    EventTerms(CollapsedTree tree, double[] excess) {
        this.tree = tree;
        this.excess = excess;
        speciation = new double[tree.size];
        duplication = new double[tree.size];
        transfer = new double[tree.size];
    }

    /** Returns the sum with the terms of another split, and may use these up for it. */
    public EventTerms plus(EventTerms other) {
        EventTerms sum = on(tree.with(other.tree));
        for (int j = 0, i = 0; j < other.tree.size; j++) {
            while (sum.tree.branch[i] < other.tree.branch[j]) {
                i++;
            }
            sum.speciation[i] += other.speciation[j];
            sum.duplication[i] += other.duplication[j];
            sum.transfer[i] += other.transfer[j];
        }
        Arrays.setAll(sum.excess, event -> excess[event] + other.excess[event]);
        return sum;
    }

    /** Returns the terms at the nodes of another tree, with 0 where there are none. */
    EventTerms on(CollapsedTree other) {
        return other == tree ? this : on(other, other.nodesIn(tree));
    }

    /** The same, given {@link CollapsedTree#nodesIn}. */
    EventTerms on(CollapsedTree other, int[] nodes) {
        EventTerms moved = new EventTerms(other, excess);
        for (int i = 0; i < nodes.length; i++) {
            if (nodes[i] != Tree.NONE) {
                moved.speciation[i] = speciation[nodes[i]];
                moved.duplication[i] = duplication[nodes[i]];
                moved.transfer[i] = transfer[nodes[i]];
            }
        }
        return moved;
    }
}
