package org.bestmatch.guide;

/** A family's data, as a judge of gene trees. */
interface SplitEvidence {
    /**
     * Fits the branch lengths of a tree to the data, and measures the rearrangements around it.
     *
     * @param tree a tree of four or more genes, rooted above gene 0
     */
    SplitCosts measure(Topology tree);
}
