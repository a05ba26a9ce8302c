package org.bestmatch.orthology.group;

import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/** The gains and losses on each branch of one species tree, summed over the best histories of families. */
public final class BranchTotals {
    /** From this support on, an event is more likely than not. */
    public static final double LIKELY = 0.5;

    private final SpeciesBranches species;
    private final long[] inherited;
    private final long[] origins;
    private final long[] duplications;
    private final long[] likelyDuplications;
    private final long[] duplicated;
    private final long[] received;
    private final long[] sent;
    private final long[] splits;

    /**
     * The totals of one branch. Its genes are those of its parent, less the losses, plus the gains and the splits.
     *
     * @param genes at the branch's end. An ancestor's are those that have a descendant today.
     * @param origins families that begin here
     * @param likelyDuplications those with a support of at least {@link #LIKELY} for this branch
     * @param duplicatedGenes the genes that were duplicated at all, so that a large expansion counts once
     * @param splits further parts of genes that the annotation broke
     */
    public record OnBranch(
            int branch,
            long genes,
            long origins,
            long duplications,
            long likelyDuplications,
            long duplicatedGenes,
            long transfersIn,
            long transfersOut,
            long losses,
            long splits) {
        public long gains() {
            return origins + duplications + transfersIn;
        }
    }

    public BranchTotals(SpeciesBranches species) {
        this.species = species;
        inherited = new long[species.size()];
        origins = new long[species.size()];
        duplications = new long[species.size()];
        likelyDuplications = new long[species.size()];
        duplicated = new long[species.size()];
        received = new long[species.size()];
        sent = new long[species.size()];
        splits = new long[species.size()];
    }

    public SpeciesBranches species() {
        return species;
    }

    /** Adds a family that was reconciled with this tree. */
    public void add(ReconciledFamily family) {
        Reconciliation history = family.history();
        origins[history.entry(Tree.ROOT)]++;
        for (int v = 0; v < history.size(); v++) {
            int start = Hierarchy.start(history, v);
            for (int branch = history.branch(v);
                    branch != start;
                    branch = species.tree().parent(branch)) {
                inherited[branch]++;
            }
        }
        for (Divergence event : family.events()) {
            switch (event.cause()) {
                case DUPLICATION -> {
                    duplications[event.branch()]++;
                    likelyDuplications[event.branch()] += event.branchSupport() >= LIKELY ? 1 : 0;
                    duplicated[event.branch()] += isFirstOnBranch(history, event.node()) ? 1 : 0;
                }
                case TRANSFER -> {
                    sent[event.branch()]++;
                    received[event.recipient()]++;
                }
                case SPLIT -> splits[event.branch()]++;
                case SPECIATION -> {}
            }
        }
    }

    private static boolean isFirstOnBranch(Reconciliation history, int duplication) {
        for (int v = history.parent(duplication);
                v != Tree.NONE && history.branch(v) == history.branch(duplication);
                v = history.parent(v)) {
            if (history.event(v) == GeneEvent.DUPLICATION) {
                return false;
            }
        }
        return true;
    }

    /** Returns the branches in preorder. */
    public List<OnBranch> rows() {
        return IntStream.range(0, species.size())
                .mapToObj(v -> new OnBranch(
                        v,
                        genes(v),
                        origins[v],
                        duplications[v],
                        likelyDuplications[v],
                        duplicated[v],
                        received[v],
                        sent[v],
                        v == Tree.ROOT ? 0 : genes(species.tree().parent(v)) - inherited[v],
                        splits[v]))
                .toList();
    }

    private long genes(int v) {
        return inherited[v] + origins[v] + duplications[v] + received[v] + splits[v];
    }
}
