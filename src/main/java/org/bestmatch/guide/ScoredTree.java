package org.bestmatch.guide;

/**
 * A gene tree under rearrangement, with its negative log-posterior kept up to date: the loss of fit to the data, the
 * cost of its duplications and losses, and the cost of its root.
 */
final class ScoredTree {
    final Topology tree;

    private final SplitCosts splits;
    private final double weight;
    private final RootCosts roots;
    private final Reconciliation reconciliation;
    /** The entry of each node's split. The root's two children have the same one, which counts once. */
    private final int[] entry;
    /** For each branch of the reference, how many of the tree's splits stand in for it. */
    private final int[] standIns;

    private double cost;

    /** Takes the factor on the loss of fit. */
    ScoredTree(Topology tree, SplitCosts splits, double weight, RootCosts roots, Reconciliation reconciliation) {
        this.tree = tree;
        this.splits = splits;
        this.weight = weight;
        this.roots = roots;
        this.reconciliation = reconciliation;
        entry = new int[tree.size()];
        standIns = new int[tree.size()];
        for (int v = 0; v < tree.root; v++) {
            entry[v] = splits.find(tree.split(tree.clade[v]));
            cost += weight * splits.firmness(v);
            if (v != tree.left[tree.root]) {
                gain(entry[v]);
            }
        }
        cost += rootCost() + reconciliation.total();
    }

    double cost() {
        return cost;
    }

    /** Returns the part of the cost that is for duplications and losses. */
    double eventCost() {
        return reconciliation.total();
    }

    /** Returns the reference's branch that the split above a node stands in for, or {@link SplitCosts#UNKNOWN}. */
    int branchAbove(int v) {
        return entry[v] == SplitCosts.UNKNOWN ? SplitCosts.UNKNOWN : splits.branch(entry[v]);
    }

    /** See {@link Topology#lift}. */
    int lift(int child) {
        int v = tree.parent[child];
        int above = tree.parent[v];
        int uncle;
        if (above == tree.root) {
            // Only the root moves.
            cost -= rootCost();
            uncle = tree.lift(child);
            entry[v] = entry[child];
            cost += rootCost();
        } else {
            uncle = tree.lift(child);
            lose(entry[v]);
            entry[v] = splits.find(tree.split(tree.clade[v]));
            gain(entry[v]);
        }
        cost += reconciliation.update(v);
        cost += reconciliation.update(above);
        return uncle;
    }

    private double rootCost() {
        int branch = branchAbove(tree.left[tree.root]);
        return branch == SplitCosts.UNKNOWN ? roots.elsewhere() : roots.of(branch);
    }

    private void gain(int split) {
        if (split != SplitCosts.UNKNOWN) {
            int branch = splits.branch(split);
            cost += weight * (splits.loss(split) - (standIns[branch]++ == 0 ? splits.firmness(branch) : 0));
        }
    }

    private void lose(int split) {
        if (split != SplitCosts.UNKNOWN) {
            int branch = splits.branch(split);
            cost -= weight * (splits.loss(split) - (--standIns[branch] == 0 ? splits.firmness(branch) : 0));
        }
    }
}
