package org.bestmatch.genetree.reconcile;

import org.bestmatch.data.tree.Tree;

/** One side of a branch of an unrooted gene tree, under a {@link DtlModel}. */
public final class Side {
    /** Its probability if the root is elsewhere. */
    final PartialLikelihood inside;

    /**
     * For the roots within it or on its branch: the total is linear in the event terms of the node across the branch, and these
     * are the coefficients.
     */
    final EventTerms outside;

    /** What the total gains from that node's lineage entering a branch by a transfer. It gives the coefficients in a collapsed clade. */
    final double[] received;

    /** Of those two. */
    double logScale;

    Side(PartialLikelihood inside, EventTerms outside, double[] received) {
        this.inside = inside;
        this.outside = outside;
        this.received = received;
    }

    /** Returns the branch from which the side is likeliest. */
    public int likeliestBranch() {
        return inside.likeliestBranch();
    }

    CollapsedTree tree() {
        return outside.tree;
    }

    /** Returns the side at the nodes of another tree. */
    Side on(CollapsedTree other, DtlModel model) {
        if (other == tree()) {
            return this;
        }
        int[] nodes = other.nodesIn(tree());
        double reach = model.recipients().reach;
        Side moved = new Side(inside.on(other, nodes, reach), outside.on(other, nodes), new double[other.size]);
        moved.logScale = logScale;
        for (int i = 0; i < nodes.length; i++) {
            if (nodes[i] == Tree.NONE) {
                moved.received[i] = reach * moved.received[other.parent[i]];
                moved.setCoefficients(i, 0, 0, 0, model);
            } else {
                moved.received[i] = received[nodes[i]];
            }
        }
        return moved;
    }

    /**
     * The transpose of {@link DtlModel#close} at one node, after its parent: from the slopes of the total by the lineage across
     * the branch to those by its event terms. Returns the whole slope by its entering.
     */
    double setCoefficients(int node, double ofEntering, double ofCopied, double ofArrived, DtlModel model) {
        int v = tree().branch[node];
        int above = tree().parent[node];
        double entering =
                ofEntering + received[node] + (above == Tree.NONE ? 0 : model.passing[v] * outside.speciation[above]);
        outside.duplication[node] = model.duplication[v] * entering + model.repeat[v] * ofCopied;
        double single = entering + ofCopied - outside.duplication[node];
        outside.transfer[node] = model.transfer[v] * single;
        outside.speciation[node] = model.parting[v] * (ofArrived + model.ending[v] * single);
        return entering;
    }
}
