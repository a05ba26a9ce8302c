package org.bestmatch.genetree.search;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.tree.Midpoint;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.distance.NeighborJoining;
import org.bestmatch.genetree.fourpoint.DistanceEvidence;
import org.bestmatch.genetree.likelihood.SequenceEvidence;
import org.bestmatch.genetree.likelihood.SitePatterns;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.Leaves;
import org.bestmatch.genetree.topology.UnrootedTree;

/** Sets up searches for the gene tree of a family of two or more genes. */
public final class TreeSearch {
    private final GeneFamily family;
    private final Signal signal;
    private final DtlModel typical;
    private final Optional<EarlierTree> earlier;
    private final boolean sparing;
    private final double resolution;
    private final UnrootedTree first;
    private final Optional<SitePatterns> patterns;

    /** Takes the model that guides the first trees where the species are many, and any tree that they are to keep. */
    public TreeSearch(GeneFamily family, Signal signal, DtlModel typical, Optional<EarlierTree> earlier) {
        this.earlier = earlier;
        sparing = typical.hasManySpecies() || earlier.isPresent();
        this.typical = typical;
        this.family = family;
        this.signal = signal;
        resolution = resolution(signal);
        first = joined(1);
        patterns = signal.sequences()
                .filter(any -> family.size() > 2)
                .map(sequences -> SitePatterns.of(sequences.alignment(), first));
    }

    /** Returns about the most memory that a search takes beside its data. Without an alignment it has no columns. */
    public static long bytesFor(int genes, int columns, int states) {
        return Math.max(DistanceMatrix.bytesFor(genes), SequenceEvidence.bytesFor(genes, columns, states));
    }

    /** Returns whether that memory holds several searches, as it does where most columns are not read. */
    public boolean hasRoomFor(int searches) {
        return patterns.filter(read -> {
                    Alignment rows = signal.sequences().orElseThrow().alignment();
                    int states = rows.alphabet().size();
                    return searches * bytesFor(family.size(), read.count(), states)
                            <= bytesFor(family.size(), rows.columns(), states);
                })
                .isPresent();
    }

    /**
     * Joins neighbours, and returns a climb from that tree: on the alignment if there is one.
     *
     * @param attempt counts from 0. Each trusts long distances less than the last, and so begins at another tree.
     */
    public HillClimb start(int attempt, DtlModel model) {
        UnrootedTree tree = attempt == 0 ? first.copy() : joined(Math.pow(Tuning.RESTART, attempt));
        Leaves leaves = Leaves.of(family, model.species(), signal.synteny());
        if (patterns.isEmpty()) {
            DistanceEvidence distances = new DistanceEvidence(tree, signal.distances());
            distances.fitLengths();
            return new HillClimb(tree, distances, model, leaves, sparing);
        }
        Signal.Sequences sequences = signal.sequences().orElseThrow();
        SequenceEvidence columns = sequences.model().alphabet() == Alphabet.DNA
                ? SequenceEvidence.byMatrix(tree, sequences.model(), patterns.get())
                : SequenceEvidence.byProfiles(tree, sequences.model(), patterns.get());
        columns.fitLengths();
        columns.fitLengths();
        return new HillClimb(tree, columns, model, leaves, sparing);
    }

    /** Returns the length of one substitution in a typical gene, or what stands for it. */
    private static double resolution(Signal signal) {
        return signal.sequences()
                .map(given -> 1
                        / Math.max(
                                1,
                                IntStream.of(given.alignment().lengths())
                                        .average()
                                        .orElseThrow()))
                .orElseGet(() -> Math.max(
                        Float.MIN_NORMAL,
                        Tuning.DISTANCE_RESOLUTION * signal.distances().mean()));
    }

    private UnrootedTree joined(double trust) {
        // Distances that are given may be in any unit.
        double ceiling = trust
                * (signal.sequences().isPresent()
                        ? Tuning.DISTANCE_CEILING
                        : Math.max(
                                Tuning.DISTANCE_CEILING, 2 * signal.distances().mean()));
        DoubleUnaryOperator damping = distance -> -ceiling * Math.expm1(-distance / ceiling);
        Tree joined = sparing
                ? GuidedJoining.of(
                        family, signal.distances(), damping, resolution, typical, earlier.map(EarlierTree::tree))
                : Midpoint.root(NeighborJoining.bioNj(signal.distances(), damping));
        UnrootedTree tree = UnrootedTree.of(family, joined);
        new DistanceEvidence(tree, signal.distances()).fitLengths();
        return tree;
    }
}
