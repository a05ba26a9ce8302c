package org.bestmatch.orthology.group;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/**
 * Counts how often sampled histories agree with the best one. A set of genes goes by the sum of their 64-bit hashes, so
 * a history takes time about linear in its genes.
 *
 * <p>An event is not tested by its exact clade, or one stray gene among hundreds would hide a certain duplication. Each
 * history is asked what parts one gene of either side, and the pairs go evenly through all that there are.
 */
final class Agreement {
    /** Steps that fill the unit square evenly: the inverse of the plastic number, and its square. */
    private static final double FIRST_STEP = 0.7548776662466927;

    private static final double SECOND_STEP = 0.5698402909980532;

    /** Odd, so that no two levels give one set of genes the same key. */
    private static final long LEVEL_SALT = 0x9E3779B97F4A7C15L;

    private final Reconciliation best;
    private final Tree species;
    private final long[] hashOfGene;

    /** The genes of the best history from left to right, and for each node the number of those before it. */
    private final int[] genes;

    private final int[] genesBefore;
    private final Map<Long, Integer> clades;
    private final Map<Long, Integer> groups;
    private final HistorySupports counts;

    private Agreement(Reconciliation best, Hierarchy hierarchy, Tree species) {
        this.best = best;
        this.species = species;
        genes = new int[(best.size() + 1) / 2];
        hashOfGene = new long[genes.length];
        Arrays.setAll(hashOfGene, gene -> Seeds.mix(0, gene));
        genesBefore = new int[best.size() + 1];
        for (int v = 0; v < best.size(); v++) {
            genesBefore[v + 1] = genesBefore[v];
            if (best.isLeaf(v)) {
                genes[genesBefore[v + 1]++] = best.gene(v);
            }
        }
        clades = positions(cladeKeys(best));
        groups = positions(groupKeys(best, hierarchy));
        counts = HistorySupports.all(0, best.size(), hierarchy.size());
    }

    static HistorySupports of(Reconciliation best, Hierarchy hierarchy, Tree species, List<Reconciliation> samples) {
        if (samples.isEmpty()) {
            return HistorySupports.all(Double.NaN, best.size(), hierarchy.size());
        }
        Agreement agreement = new Agreement(best, hierarchy, species);
        for (int i = 0; i < samples.size(); i++) {
            agreement.countClades(samples.get(i));
            agreement.countEvents(samples.get(i), (i + 0.5) * FIRST_STEP % 1, (i + 0.5) * SECOND_STEP % 1);
            agreement.countGroups(samples.get(i));
        }
        HistorySupports all = agreement.counts;
        for (double[] kind : List.of(all.clade(), all.event(), all.branch(), all.group(), all.singleCopy())) {
            Arrays.setAll(kind, i -> kind[i] / samples.size());
        }
        return all;
    }

    private void countClades(Reconciliation sample) {
        long[] keys = cladeKeys(sample);
        for (int v = 0; v < keys.length; v++) {
            Integer same = sample.isLeaf(v) ? null : clades.get(keys[v]);
            if (same != null) {
                counts.clade()[same]++;
            }
        }
    }

    /** Takes how far along each side of a node the two genes are, from 0 to 1. */
    private void countEvents(Reconciliation sample, double inFirst, double inSecond) {
        int[] leafOf = new int[genes.length];
        for (int u = 0; u < sample.size(); u++) {
            if (sample.isLeaf(u)) {
                leafOf[sample.gene(u)] = u;
            }
        }
        for (int v = 0; v < best.size(); v++) {
            if (best.isLeaf(v)) {
                counts.branch()[v] += sample.branch(leafOf[best.gene(v)]) == best.branch(v) ? 1 : 0;
                continue;
            }
            int u = ancestor(sample, leafOf[geneOf(v + 1, inFirst)], leafOf[geneOf(best.secondChild(v), inSecond)]);
            if (sample.event(u) == best.event(v)) {
                counts.event()[v]++;
                boolean sameRecipient = best.event(v) != GeneEvent.TRANSFER
                        || sample.entry(sample.secondChild(u)) == best.entry(best.secondChild(v));
                counts.branch()[v] += sample.branch(u) == best.branch(v) && sameRecipient ? 1 : 0;
            }
        }
    }

    private int geneOf(int v, double along) {
        return genes[genesBefore[v] + (int) (along * (genesBefore[best.end(v)] - genesBefore[v]))];
    }

    /** Returns the last common ancestor of two nodes. */
    static int ancestor(Reconciliation history, int u, int v) {
        int node = Math.max(u, v);
        while (node > Math.min(u, v)) {
            node = history.parent(node);
        }
        return node;
    }

    private void countGroups(Reconciliation sample) {
        Hierarchy hierarchy = new Hierarchy(sample, species);
        long[] keys = groupKeys(sample, hierarchy);
        BitSet singleCopy = hierarchy.singleCopy();
        for (int group = 0; group < keys.length; group++) {
            Integer same = groups.get(keys[group]);
            if (same != null) {
                counts.group()[same]++;
                counts.singleCopy()[same] += singleCopy.get(group) ? 1 : 0;
            }
        }
    }

    private long[] cladeKeys(Reconciliation history) {
        long[] keys = new long[history.size()];
        for (int v = keys.length - 1; v >= 0; v--) {
            keys[v] = history.isLeaf(v) ? hashOfGene[history.gene(v)] : keys[v + 1] + keys[history.secondChild(v)];
        }
        return keys;
    }

    private long[] groupKeys(Reconciliation history, Hierarchy hierarchy) {
        long[] keys = new long[hierarchy.size()];
        for (int v = 0; v < history.size(); v++) {
            if (history.isLeaf(v)) {
                keys[hierarchy.innermost(v)] += hashOfGene[history.gene(v)];
            }
        }
        for (int group = keys.length - 1; group >= 0; group--) {
            if (hierarchy.parent(group) != Hierarchy.NONE) {
                keys[hierarchy.parent(group)] += keys[group];
            }
            keys[group] += LEVEL_SALT * hierarchy.level(group);
        }
        return keys;
    }

    private static Map<Long, Integer> positions(long[] keys) {
        Map<Long, Integer> positions = new HashMap<>();
        for (int i = 0; i < keys.length; i++) {
            positions.put(keys[i], i);
        }
        return positions;
    }
}
