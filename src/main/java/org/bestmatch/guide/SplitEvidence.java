package org.bestmatch.guide;

import java.util.function.LongPredicate;
import java.util.function.Supplier;

/** A family's data, as a judge of gene trees. */
interface SplitEvidence {
    /**
     * Fits the branch lengths of a tree to the data, and measures the rearrangements around it.
     *
     * @param tree a tree of four or more genes, rooted above gene 0
     * @param matters tells the splits near which a rearrangement can change a best match
     */
    SplitCosts measure(Topology tree, LongPredicate matters);

    /** Returns the fit of the tree that was measured last, or 0 if the evidence only compares neighbours. */
    default double logLikelihood() {
        return 0;
    }

    /** Returns how much this evidence counts against the prior. */
    default double weight(Supplier<ScoredTree> atWeightOne) {
        return 1;
    }
}
