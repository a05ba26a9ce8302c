package org.bestmatch.orthology.group;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/** Finds the duplications that are none: sisters in one species that cover different parts of the alignment. */
final class SplitGenes {
    /** An aligner lets the end of one part stray into the other's columns. */
    private static final double MOST_OVERLAP = 0.1;

    private SplitGenes() {}

    /** Returns the nodes that join parts of one gene. */
    static BitSet in(Reconciliation history, Alignment alignment) {
        BitSet splits = new BitSet();
        Map<Integer, BitSet> joined = new HashMap<>();
        for (int v = history.size() - 1; v >= 0; v--) {
            if (history.event(v) == GeneEvent.DUPLICATION
                    && isPart(history, splits, v + 1)
                    && isPart(history, splits, history.secondChild(v))) {
                BitSet first = joined.computeIfAbsent(v + 1, leaf -> columns(alignment, history.gene(leaf)));
                BitSet second =
                        joined.computeIfAbsent(history.secondChild(v), leaf -> columns(alignment, history.gene(leaf)));
                int shorter = Math.min(first.cardinality(), second.cardinality());
                int apart = first.cardinality() + second.cardinality();
                first.or(second);
                splits.set(v, apart - first.cardinality() <= MOST_OVERLAP * shorter);
                joined.put(v, first);
            }
        }
        return splits;
    }

    private static boolean isPart(Reconciliation history, BitSet splits, int v) {
        return history.branch(v) == history.branch(history.parent(v)) && (history.isLeaf(v) || splits.get(v));
    }

    private static BitSet columns(Alignment alignment, int gene) {
        BitSet covered = new BitSet();
        for (int column = 0; column < alignment.columns(); column++) {
            covered.set(
                    column,
                    alignment.state(gene, column) != alignment.alphabet().missing());
        }
        return covered;
    }
}
