package org.bestmatch.orthology.group;

/**
 * An inner node of a reconciled tree.
 *
 * @param branch the branch of the species tree, which for a transfer is the donor
 * @param recipient the branch that a transfer went to, and otherwise the same as {@code branch}
 * @param support for an event of this kind between the node's two sides
 * @param branchSupport for one that is also on these branches
 */
public record Divergence(int node, Cause cause, int branch, int recipient, double support, double branchSupport) {
    /** Returns whether the event is more likely than not on its branch. One without a support is not. */
    public boolean isLikely() {
        return branchSupport >= 0.5;
    }

    /** Why two lineages part. */
    public enum Cause {
        SPECIATION,
        DUPLICATION,
        TRANSFER,
        /** They are parts of one gene, which the annotation broke in two. */
        SPLIT
    }
}
