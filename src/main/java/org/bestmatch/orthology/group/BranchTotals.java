package org.bestmatch.orthology.group;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/** The gains and losses on each branch of one species tree, summed over the best histories of families. */
public final class BranchTotals {
    private final SpeciesBranches species;
    private final long[] inherited;
    private final long[] origins;
    private final long[] duplications;
    private final long[] likelyDuplications;
    private final long[] duplicated;
    private final long[] likelyDuplicated;
    private final long[] likelyReceived;
    private final long[] received;
    private final long[] sent;
    private final long[] splits;

    /**
     * The totals of one branch. Its genes are those of its parent, less the losses, plus the gains and the splits.
     *
     * @param genes at the branch's end. An ancestor's are those that have a descendant today.
     * @param origins families that begin here
     * @param likelyDuplications those that are {@linkplain Divergence#isLikely likely} on this branch
     * @param duplicatedGenes the genes that were duplicated at all, so that a large expansion counts once
     * @param likelyDuplicatedGenes those of them with a likely duplication
     * @param splits further parts of genes that the annotation broke
     */
    public record OnBranch(
            int branch,
            long genes,
            long origins,
            long duplications,
            long likelyDuplications,
            long duplicatedGenes,
            long likelyDuplicatedGenes,
            long transfersIn,
            long likelyTransfersIn,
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
        likelyDuplicated = new long[species.size()];
        likelyReceived = new long[species.size()];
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
        BitSet withLikely = new BitSet();
        for (Divergence event : family.events()) {
            switch (event.cause()) {
                case DUPLICATION -> {
                    duplications[event.branch()]++;
                    int first = firstOnBranch(history, event.node());
                    duplicated[event.branch()] += first == event.node() ? 1 : 0;
                    if (event.isLikely()) {
                        likelyDuplications[event.branch()]++;
                        withLikely.set(first);
                    }
                }
                case TRANSFER -> {
                    sent[event.branch()]++;
                    received[event.recipient()]++;
                    likelyReceived[event.recipient()] += event.isLikely() ? 1 : 0;
                }
                case SPLIT -> splits[event.branch()]++;
                case SPECIATION -> {}
            }
        }
        withLikely.stream().forEach(v -> likelyDuplicated[history.branch(v)]++);
    }

    /** Returns the oldest duplication that leads to one on the same branch, or that one itself. */
    private static int firstOnBranch(Reconciliation history, int duplication) {
        int first = duplication;
        for (int v = history.parent(duplication);
                v != Tree.NONE && history.branch(v) == history.branch(duplication);
                v = history.parent(v)) {
            first = history.event(v) == GeneEvent.DUPLICATION ? v : first;
        }
        return first;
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
                        likelyDuplicated[v],
                        received[v],
                        likelyReceived[v],
                        sent[v],
                        v == Tree.ROOT ? 0 : genes(species.tree().parent(v)) - inherited[v],
                        splits[v]))
                .toList();
    }

    private long genes(int v) {
        return inherited[v] + origins[v] + duplications[v] + received[v] + splits[v];
    }
}
