package org.bestmatch.genetree.sample;

import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/**
 * What the model makes of one family. The support of any statement about it is its share of the samples.
 *
 * @param summary the tree that agrees best with the samples, with its likeliest events
 * @param tally of the samples
 */
public record Histories(
        GeneFamily family,
        SpeciesBranches species,
        Reconciliation summary,
        List<Reconciliation> samples,
        SplitTally tally) {

    public Histories(GeneFamily family, SpeciesBranches species, Reconciliation summary, List<Reconciliation> samples) {
        this(family, species, summary, samples, new SplitTally(samples));
    }

    /** Returns whether the summary has a transfer. If not, those of the samples stand for misplaced genes. */
    public boolean hasTransfers() {
        return IntStream.range(0, summary.size()).anyMatch(v -> summary.event(v) == GeneEvent.TRANSFER);
    }

    /** Returns the summary as a tree with the same node numbers. */
    public Tree tree() {
        return summary.toTree(family.genes());
    }
}
