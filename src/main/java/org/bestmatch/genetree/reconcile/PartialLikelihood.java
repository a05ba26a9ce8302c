package org.bestmatch.genetree.reconcile;

import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.synteny.EventOdds;
import org.bestmatch.genetree.synteny.Synteny;

/** The probability that one gene lineage gives rise to a clade, for each branch of the species tree that it may be on. */
public final class PartialLikelihood {
    /** The arrays go by its nodes. Within a collapsed clade, all but {@link #sent} are 0. */
    final CollapsedTree tree;

    /** The lineage enters the branch. */
    final double[] entering;

    /** It is a copy that a duplication on the branch has just made. */
    final double[] copied;

    /** It is sent from the branch by a transfer: the weighted sum of {@link #entering} over the recipients. */
    final double[] sent;

    /** It has reached the node at the branch's end, and is yet to be shared among the children. */
    final double[] arrived;

    /** The clade's genes below each branch of the whole tree. Only polytomies need them, and without any this is empty. */
    final int[] genes;

    /** The clade's links to other genes, as {@link Synteny} has them. */
    final int[] links;

    /** The logarithm of the factor that was taken out of all these against underflow. */
    public double logScale;

    PartialLikelihood(CollapsedTree tree, int[] genes, int[] links) {
        this.tree = tree;
        this.genes = genes;
        this.links = links;
        entering = new double[tree.size];
        copied = new double[tree.size];
        sent = new double[tree.size];
        arrived = new double[tree.size];
    }

    /** Returns what gene order says of the node that joins this clade to another. */
    public EventOdds byOrder(PartialLikelihood other) {
        return Synteny.between(links, other.links);
    }

    /** Returns the branch from which the clade is likeliest. */
    public int likeliestBranch() {
        int best = 0;
        for (int i = 1; i < entering.length; i++) {
            best = entering[i] > entering[best] ? i : best;
        }
        return tree.branch[best];
    }

    /** Returns the value of one of the arrays at a branch of the whole tree. */
    double at(double[] values, int branch) {
        int node = tree.nodeOf(branch);
        return node < 0 ? 0 : values[node];
    }

    /** Returns the lineage at the nodes of another tree, given {@link CollapsedTree#nodesIn} and the reach of transfers. */
    PartialLikelihood on(CollapsedTree other, int[] nodes, double reach) {
        PartialLikelihood moved = new PartialLikelihood(other, genes, links);
        moved.logScale = logScale;
        for (int i = 0; i < nodes.length; i++) {
            if (nodes[i] == Tree.NONE) {
                moved.sent[i] = reach * moved.sent[other.parent[i]];
            } else {
                moved.entering[i] = entering[nodes[i]];
                moved.copied[i] = copied[nodes[i]];
                moved.sent[i] = sent[nodes[i]];
                moved.arrived[i] = arrived[nodes[i]];
            }
        }
        return moved;
    }
}
