package org.bestmatch.genetree.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.synteny.Synteny;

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

    /** The families that begin on each branch. */
    final double[] origins;

    final CopyCounts copies;

    private final Tree tree;

    EventCounts(SpeciesBranches species) {
        this.species = species;
        tree = species.tree();
        duplications = new Trials(tree.size());
        repeats = new Trials(tree.size());
        transfers = new Trials(tree.size());
        losses = new Trials(tree.size());
        origins = new double[tree.size()];
        copies = new CopyCounts(tree.size());
    }

    void add(EventCounts other) {
        duplications.add(other.duplications);
        repeats.add(other.repeats);
        transfers.add(other.transfers);
        losses.add(other.losses);
        copies.add(other.copies);
        other.routes.forEach((route, count) -> routes.merge(route, count, Double::sum));
        Arrays.setAll(origins, v -> origins[v] + other.origins[v]);
    }

    /**
     * Adds the families that losses have left in one species. The fit never sees them, and without them young families
     * would seem never to lose a gene. Those that begin in one species stay out, as nothing here tells of their number.
     */
    void addUnseen(DtlModel model) {
        // The probability that a lineage which enters a branch ends in one species.
        double[] alone = new double[tree.size()];
        for (int v = tree.size() - 1; v > Tree.ROOT; v--) {
            alone[v] = tree.isLeaf(v) ? 1 : alone[v];
            alone[tree.parent(v)] += model.passesInto(v) * alone[v];
        }
        // The first lineages of families, seen or not, that enter a branch with no sister beside them.
        double[] entering = new double[tree.size()];
        for (int v = 0; v < tree.size(); v++) {
            if (v > Tree.ROOT) {
                int parent = tree.parent(v);
                entering[v] = entering[parent] * model.passesInto(v);
                losses.add(v, true, entering[parent] * alone[parent] - entering[v] * alone[v]);
            }
            if (!tree.isLeaf(v)) {
                origins[v] /= 1 - alone[v];
                entering[v] += origins[v];
            }
        }
    }

    /**
     * Adds a history. A duplication with no species on both its sides is more often a wrong branch than not, so it does not
     * count, and nor do the losses that hide it. Otherwise each round would make such errors cheaper, and find more of them.
     *
     * @param believed the branches on which such duplications count all the same, as after a genome duplication
     */
    void add(Reconciliation history, IntPredicate believed, Synteny synteny, double weight) {
        origins[history.entry(Tree.ROOT)] += weight;
        BitSet[] below = new BitSet[history.size()];
        BitSet unwitnessed = new BitSet();
        for (int v = below.length - 1; v >= 0; v--) {
            below[v] = new BitSet();
            if (history.isLeaf(v)) {
                for (int branch = history.branch(v); branch != Tree.NONE; branch = tree.parent(branch)) {
                    below[v].set(branch);
                }
            } else {
                below[v].or(below[v + 1]);
                below[v].and(below[history.secondChild(v)]);
                unwitnessed.set(
                        v,
                        history.event(v) == GeneEvent.DUPLICATION
                                && below[v].stream().noneMatch(tree::isLeaf)
                                && !believed.test(history.branch(v)));
                below[v].or(below[v + 1]);
                below[v].or(below[history.secondChild(v)]);
            }
        }
        copies.add(history, tree, unwitnessed, synteny, weight);
        BitSet[] beside = new BitSet[history.size()];
        for (int v = 0; v < history.size(); v++) {
            int parent = history.parent(v);
            beside[v] = parent == Tree.NONE ? new BitSet() : beside[parent];
            if (parent != Tree.NONE && unwitnessed.get(parent)) {
                beside[v] = (BitSet) beside[v].clone();
                beside[v].or(below[v == parent + 1 ? history.secondChild(parent) : parent + 1]);
            }
            BitSet hidden = beside[v];
            BitSet own = below[v];
            addLineage(history, v, unwitnessed, child -> hidden.get(child) && !own.get(child), weight);
            if (history.event(v) == GeneEvent.TRANSFER) {
                routes.merge(List.of(history.branch(v), history.entry(history.secondChild(v))), weight, Double::sum);
            }
        }
    }

    /** Follows the lineage that leads to a node, from the node up to where it begins. */
    private void addLineage(Reconciliation history, int v, BitSet unwitnessed, IntPredicate hides, double weight) {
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
            if ((!waiting || branch != entry) && !(below == Tree.NONE && unwitnessed.get(v))) {
                addBranch(
                        branch,
                        event,
                        branch == entry && above == GeneEvent.DUPLICATION && !unwitnessed.get(parent),
                        hides,
                        weight);
            }
        }
    }

    /** A lineage that reaches the end counts as lost in every child, until it is seen to enter one. */
    private void addBranch(int branch, GeneEvent event, boolean copied, IntPredicate hides, double weight) {
        (copied ? repeats : duplications).add(branch, event == GeneEvent.DUPLICATION, weight);
        if (event != GeneEvent.DUPLICATION && branch != Tree.ROOT) {
            transfers.add(branch, event == GeneEvent.TRANSFER, weight);
        }
        if (event == GeneEvent.SPECIATION || event == GeneEvent.LEAF) {
            for (int child = branch + 1; child < tree.end(branch); child = tree.end(child)) {
                losses.add(child, true, hides.test(child) ? 0 : weight);
            }
        }
    }
}
