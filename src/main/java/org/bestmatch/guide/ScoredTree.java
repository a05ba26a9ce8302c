package org.bestmatch.guide;

/**
 * A gene tree under rearrangement, with its negative log-posterior kept up to date: the loss of fit to the data, the
 * cost of its duplications and losses, and the cost of its root.
 */
final class ScoredTree {
    /** The most lifts that can wait to be undone or kept. */
    static final int MOST_LIFTS = 200;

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

    // What each lift that can still be undone has changed.
    private final int[] lowered = new int[MOST_LIFTS];
    private final int[] earlierEntry = new int[MOST_LIFTS];
    private final double[] earlierCost = new double[MOST_LIFTS];
    private int lifts;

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

    /** Makes the move {@link Topology#lift}, until it is undone or kept. */
    void lift(int child) {
        int v = tree.parent[child];
        int above = tree.parent[v];
        earlierEntry[lifts] = entry[v];
        earlierCost[lifts] = cost;
        if (above == tree.root) {
            // Only the root moves.
            cost -= rootCost();
            lowered[lifts++] = tree.lift(child);
            entry[v] = entry[child];
            cost += rootCost();
        } else {
            lowered[lifts++] = tree.lift(child);
            lose(entry[v]);
            entry[v] = splits.find(tree.split(tree.clade[v]));
            gain(entry[v]);
        }
        cost += reconciliation.revise(v) + reconciliation.revise(above);
    }

    /** Takes back the last lift, in less time than it took. */
    void undo() {
        int v = tree.parent[lowered[--lifts]];
        int above = tree.parent[v];
        tree.lift(lowered[lifts]);
        if (above != tree.root) {
            lose(entry[v]);
            gain(earlierEntry[lifts]);
        }
        entry[v] = earlierEntry[lifts];
        cost = earlierCost[lifts];
        reconciliation.undo(above);
        reconciliation.undo(v);
    }

    /** Makes the lifts so far final. */
    void keep() {
        lifts = 0;
        reconciliation.keep();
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
