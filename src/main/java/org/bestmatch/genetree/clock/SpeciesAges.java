package org.bestmatch.genetree.clock;

import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/**
 * Dates a species tree by its gene trees. A node's age is its parent's, times the share of the depth that lies below the node
 * where a gene lineage runs from the one speciation to the other. That ratio does not depend on the rate of the family, nor on
 * that of the clade.
 */
public final class SpeciesAges {
    private final Tree species;
    private final double[] shares;
    private final double[] lineages;

    public SpeciesAges(Tree species) {
        this.species = species;
        shares = new double[species.size()];
        lineages = new double[species.size()];
    }

    public void add(Reconciliation history) {
        double[] depths = history.depths();
        for (int v = 1; v < history.size(); v++) {
            int branch = history.branch(v);
            if (history.event(v) == GeneEvent.SPECIATION
                    && history.event(history.parent(v)) == GeneEvent.SPECIATION
                    && species.parent(branch) == history.branch(history.parent(v))
                    && depths[v] > 0
                    && history.length(v) >= 0) {
                shares[branch] += depths[v] / (depths[v] + history.length(v));
                lineages[branch]++;
            }
        }
    }

    /** Returns the age of each node, with the root at 1. One that no lineage tells of is half as old as its parent. */
    public double[] ages() {
        double[] ages = new double[species.size()];
        ages[Tree.ROOT] = 1;
        for (int v = 1; v < ages.length; v++) {
            double share = species.isLeaf(v) ? 0 : lineages[v] > 0 ? shares[v] / lineages[v] : 0.5;
            ages[v] = ages[species.parent(v)] * share;
        }
        return ages;
    }
}
