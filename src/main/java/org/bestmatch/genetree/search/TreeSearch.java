package org.bestmatch.genetree.search;

import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.tree.Midpoint;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.distance.NeighborJoining;
import org.bestmatch.genetree.fourpoint.DistanceEvidence;
import org.bestmatch.genetree.likelihood.SequenceEvidence;
import org.bestmatch.genetree.likelihood.SitePatterns;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.topology.Tempering;
import org.bestmatch.genetree.topology.UnrootedTree;
import org.jspecify.annotations.Nullable;

/** Sets up searches for the gene tree of a family of two or more genes. For one thread. */
public final class TreeSearch {
    private final GeneFamily family;
    private final Signal signal;

    private @Nullable SitePatterns patterns;

    public TreeSearch(GeneFamily family, Signal signal) {
        this.family = family;
        this.signal = signal;
    }

    /** Returns about the most memory that a search takes beside its data. Without an alignment it has no columns. */
    public static long bytesFor(int genes, int columns, int states) {
        return Math.max(DistanceMatrix.bytesFor(genes), SequenceEvidence.bytesFor(genes, columns, states));
    }

    /**
     * Joins neighbours, and returns a climb from that tree: on the alignment if there is one.
     *
     * @param attempt counts from 0. Each trusts long distances less than the last, and so begins at another tree.
     */
    public HillClimb start(int attempt, DtlModel model) {
        double trust = Math.pow(Tuning.RESTART, attempt);
        UnrootedTree tree = UnrootedTree.of(family, joined(trust));
        DistanceEvidence distances = new DistanceEvidence(tree, signal.distances());
        int[] leaves = model.species().leavesOf(family);
        distances.fitLengths();
        if (signal.sequences().isEmpty() || family.size() < 3) {
            distances.fitLengths();
            return new HillClimb(tree, distances, model, leaves);
        }
        // Distances mend the worst of the first tree at a fraction of the cost.
        new HillClimb(tree, distances, model, leaves).climb(Tempering.even(trust * Tuning.DRAFT_WEIGHT));
        Signal.Sequences sequences = signal.sequences().get();
        if (patterns == null) {
            patterns = SitePatterns.of(sequences.alignment(), tree);
        }
        SequenceEvidence columns = sequences.model().alphabet() == Alphabet.DNA
                ? SequenceEvidence.byMatrix(tree, sequences.model(), patterns)
                : SequenceEvidence.byProfiles(tree, sequences.model(), patterns);
        columns.fitLengths();
        columns.fitLengths();
        return new HillClimb(tree, columns, model, leaves);
    }

    private Tree joined(double trust) {
        // Distances that are given may be in any unit.
        double ceiling = trust
                * (signal.sequences().isPresent()
                        ? Tuning.DISTANCE_CEILING
                        : Math.max(
                                Tuning.DISTANCE_CEILING, 2 * signal.distances().mean()));
        return Midpoint.root(
                NeighborJoining.bioNj(signal.distances(), distance -> -ceiling * Math.expm1(-distance / ceiling)));
    }
}
