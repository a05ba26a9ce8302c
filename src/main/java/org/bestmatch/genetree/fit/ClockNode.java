package org.bestmatch.genetree.fit;

import java.util.ArrayList;
import java.util.List;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.RelaxedClock;

/** An inner node of a history, with the mean depths of its two clades and the resolution of its family's lengths. */
record ClockNode(boolean isSpeciation, double one, double other, double resolution) {

    /** Returns the nodes below the root. The root is put where it balances the tree, so it says nothing. */
    static List<ClockNode> of(Reconciliation history, double resolution) {
        List<ClockNode> nodes = new ArrayList<>();
        double[] depths = depths(history);
        for (int v = history.size() - 1; v > Tree.ROOT; v--) {
            if (!history.isLeaf(v)) {
                nodes.add(new ClockNode(
                        history.event(v) == GeneEvent.SPECIATION,
                        withStem(history, v + 1, depths),
                        withStem(history, history.secondChild(v), depths),
                        resolution));
            }
        }
        return nodes;
    }

    /** Returns the depth of each node: the mean of those of its two clades, with their stems. */
    static double[] depths(Reconciliation history) {
        double[] depths = new double[history.size()];
        for (int v = history.size() - 1; v > Tree.ROOT; v--) {
            depths[history.parent(v)] += withStem(history, v, depths) / 2;
        }
        return depths;
    }

    private static double withStem(Reconciliation history, int v, double[] depths) {
        return depths[v] + history.length(v);
    }

    double logDensity(double looseness) {
        return Math.log(new RelaxedClock(looseness, resolution).weight(one, other));
    }
}
