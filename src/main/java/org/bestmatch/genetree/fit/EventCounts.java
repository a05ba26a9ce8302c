package org.bestmatch.genetree.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/** The mean numbers of events in the histories of some families that share a species tree. */
final class EventCounts {
    final SpeciesBranches species;
    final Trials duplications;
    final Trials repeats;
    final Trials transfers;

    /** A loss is seen only where the lineage lives on beside the branch, so only that counts as a chance. */
    final Trials losses;

    /** The transfers by donor and recipient. */
    final Map<List<Integer>, Double> routes = new LinkedHashMap<>();

    double families;
    double fromRoot;
    private final Tree tree;

    EventCounts(SpeciesBranches species) {
        this.species = species;
        tree = species.tree();
        duplications = new Trials(tree.size());
        repeats = new Trials(tree.size());
        transfers = new Trials(tree.size());
        losses = new Trials(tree.size());
    }

    void add(EventCounts other) {
        duplications.add(other.duplications);
        repeats.add(other.repeats);
        transfers.add(other.transfers);
        losses.add(other.losses);
        other.routes.forEach((route, count) -> routes.merge(route, count, Double::sum));
        families += other.families;
        fromRoot += other.fromRoot;
    }

    void add(Reconciliation history, double weight) {
        families += weight;
        fromRoot += history.entry(Tree.ROOT) == Tree.ROOT ? weight : 0;
        for (int v = 0; v < history.size(); v++) {
            addLineage(history, v, weight);
            if (history.event(v) == GeneEvent.TRANSFER) {
                routes.merge(List.of(history.branch(v), history.entry(history.secondChild(v))), weight, Double::sum);
            }
        }
    }

    /** Follows the lineage that leads to a node, from the node up to where it begins. */
    private void addLineage(Reconciliation history, int v, double weight) {
        int parent = history.parent(v);
        int entry = history.entry(v);
        GeneEvent above = parent == Tree.NONE ? GeneEvent.LEAF : history.event(parent);
        // After a speciation at a polytomy, a lineage is still at the polytomy.
        boolean waiting = above == GeneEvent.SPECIATION && entry == history.branch(parent);
        if (above == GeneEvent.SPECIATION && !waiting) {
            losses.events[entry] -= weight;
        }
        for (int branch = history.branch(v), below = Tree.NONE;
                below != entry;
                below = branch, branch = tree.parent(branch)) {
            GeneEvent event = below == Tree.NONE ? history.event(v) : GeneEvent.LEAF;
            if (below != Tree.NONE) {
                losses.events[below] -= weight;
                losses.chances[below] -= waiting && branch == entry ? 0 : weight;
            }
            if (!waiting || branch != entry) {
                addBranch(branch, event, branch == entry && above == GeneEvent.DUPLICATION, weight);
            }
        }
    }

    /** A lineage that reaches the end counts as lost in every child, until it is seen to enter one. */
    private void addBranch(int branch, GeneEvent event, boolean copied, double weight) {
        (copied ? repeats : duplications).add(branch, event == GeneEvent.DUPLICATION, weight);
        if (event != GeneEvent.DUPLICATION && branch != Tree.ROOT) {
            transfers.add(branch, event == GeneEvent.TRANSFER, weight);
        }
        if (event == GeneEvent.SPECIATION || event == GeneEvent.LEAF) {
            for (int child = branch + 1; child < tree.end(branch); child = tree.end(child)) {
                losses.add(child, true, weight);
            }
        }
    }
}
