package org.bestmatch.genetree.reconcile;

import org.bestmatch.genetree.synteny.EventOdds;
import org.bestmatch.genetree.synteny.Synteny;

/** The probability that one gene lineage gives rise to a clade, for each branch of the species tree that it may be on. */
public final class PartialLikelihood {
    /** The lineage enters the branch. */
    public final double[] entering;

    /** It is a copy that a duplication on the branch has just made. */
    public final double[] copied;

    /** It is sent from the branch by a transfer: the weighted sum of {@link #entering} over the recipients. */
    public final double[] sent;

    /** It has reached the node at the branch's end, and is yet to be shared among the children. */
    public final double[] arrived;

    /** The clade's genes below each branch. Only polytomies need them, and without any this is empty. */
    final int[] genes;

    /** The clade's links to other genes, as {@link Synteny} has them. */
    final int[] links;

    /** The logarithm of the factor that was taken out of all these against underflow. */
    public double logScale;

    PartialLikelihood(int branches, int[] genes, int[] links) {
        this.links = links;
        entering = new double[branches];
        copied = new double[branches];
        sent = new double[branches];
        arrived = new double[branches];
        this.genes = genes;
    }

    /** Returns what gene order says of the node that joins this clade to another. */
    public EventOdds byOrder(PartialLikelihood other) {
        return Synteny.between(links, other.links);
    }

    /** Returns the branch from which the clade is likeliest. */
    public int likeliestBranch() {
        int best = 0;
        for (int v = 1; v < entering.length; v++) {
            best = entering[v] > entering[best] ? v : best;
        }
        return best;
    }
}
