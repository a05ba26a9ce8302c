package org.bestmatch.genetree.likelihood;

import static org.bestmatch.genetree.topology.UnrootedTree.branchOf;
import static org.bestmatch.genetree.topology.UnrootedTree.opposite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.SubtreeCache;
import org.bestmatch.genetree.topology.TreeEvidence;
import org.bestmatch.genetree.topology.UnrootedTree;
import org.jspecify.annotations.Nullable;

/** Evidence from the columns of an alignment: the likelihood, with the lengths near each rearrangement fitted anew. */
public final class SequenceEvidence implements TreeEvidence {
    /** In a large tree, the partials that point away from the work are dropped after this many branches. */
    private static final int BRANCHES_KEPT = 256;

    private final UnrootedTree tree;
    private final Pruning pruning;
    private final double sites;
    private final SubtreeCache<Subtree> subtrees;

    /** The partials of the measurement under way. */
    private final List<Partial> temporary = new ArrayList<>();

    private int visited;

    /** The partials of a side. A leaf's spectrum is quicker to make than it is worth keeping. */
    private static final class Subtree {
        @Nullable
        Partial spectrum;

        @Nullable
        Partial message;

        double sentAlong;
    }

    /** Takes one rate matrix for all columns. */
    public static SequenceEvidence byMatrix(UnrootedTree tree, SubstitutionModel model, SitePatterns patterns) {
        return new SequenceEvidence(tree, new MatrixPruning(model, patterns), patterns);
    }

    /** Gives each column frequencies of its own, with the help of a model. */
    public static SequenceEvidence byProfiles(UnrootedTree tree, SubstitutionModel model, SitePatterns patterns) {
        return new SequenceEvidence(tree, new ProfilePruning(new SiteProfiles(patterns, model)), patterns);
    }

    private SequenceEvidence(UnrootedTree tree, Pruning pruning, SitePatterns patterns) {
        this.tree = tree;
        this.pruning = pruning;
        sites = patterns.sites();
        subtrees = new SubtreeCache<>(tree, this::compute, this::discard);
    }

    /** Returns the memory of the partial likelihoods of a family. */
    public static long bytesFor(int genes, int columns, int states) {
        long partials = 3L * genes + 3L * Math.min(genes, 2 * BRANCHES_KEPT);
        return partials * Float.BYTES * Math.min((long) columns * states, Tuning.MOST_CELLS) * 11 / 10;
    }

    @Override
    public void fitLengths() {
        for (int side : tree.preorder()) {
            double length = pruning.fit(spectrum(side), spectrum(opposite(side)), tree.length(side))
                    .length();
            subtrees.forgetAround(branchOf(side));
            tree.setLength(side, length);
            releaseTemporary();
        }
    }

    @Override
    public double resolution() {
        return 1 / sites;
    }

    /** Returns the log-likelihood, without the frequencies of the genes' residues, which no tree changes. */
    public double logLikelihood() {
        return around(opposite(0));
    }

    @Override
    public double support(int branch) {
        if (++visited % BRANCHES_KEPT == 0 && tree.genes() > BRANCHES_KEPT) {
            subtrees.forgetAround(branch);
        }
        int side = 2 * branch;
        return around(side) - polytomy(message(tree.first(side)), tree.second(side), opposite(side));
    }

    @Override
    public Probe prune(int mover, int behind, int ahead) {
        Partial arrived = pruning.send(spectrum(behind), tree.length(behind) + tree.length(ahead));
        releaseTemporary();
        return new Pruned(mover, arrived, ahead, around(ahead));
    }

    /** A probe, with the message of all the tree behind it. */
    private final class Pruned implements Probe {
        private final int mover;
        private final Partial arrived;
        private final double before;
        private final double gain;

        Pruned(int mover, Partial arrived, int ahead, double before) {
            this.mover = mover;
            this.arrived = arrived;
            this.before = before;
            gain = polytomy(arrived, mover, ahead) - before;
        }

        @Override
        public double gain() {
            return gain;
        }

        @Override
        public Probe advance(int aside, int ahead) {
            Partial next = pruning.send(keep(pruning.join(arrived, message(aside))), tree.length(ahead));
            releaseTemporary();
            return new Pruned(mover, next, ahead, before);
        }

        @Override
        public void close() {
            pruning.release(arrived);
        }
    }

    @Override
    public Measured measure(Rearrangement present, Rearrangement move, boolean thorough) {
        double before = around(2 * move.path()[0]) + logPrior(present);
        Sweep sweep = new Sweep(move, thorough);
        double after = sweep.run();
        releaseTemporary();
        Rearrangement fitted = move.withLengths(sweep.stems, sweep.spine);
        return new Measured(fitted, after + logPrior(fitted) - before);
    }

    /** One pass along a new path, which fits each length in turn. */
    private final class Sweep {
        private final int[] sides;
        private final double[] stems;
        private final double[] spine;
        private final boolean thorough;
        private final Partial[] hanging;
        private double logLikelihood;

        Sweep(Rearrangement move, boolean thorough) {
            this.thorough = thorough;
            sides = move.subtrees();
            stems = move.stems().clone();
            spine = move.spine().clone();
            hanging = new Partial[sides.length];
            for (int i = 0; i < sides.length; i++) {
                boolean same = stems[i] == tree.length(sides[i]);
                hanging[i] = same ? message(sides[i]) : send(spectrum(sides[i]), stems[i]);
            }
        }

        double run() {
            int last = spine.length - 1;
            // The spectrum of all that lies beyond each branch of the spine.
            Partial[] beyond = new Partial[spine.length];
            Partial[] fromBeyond = new Partial[spine.length];
            beyond[last] = join(hanging[last + 2], hanging[last + 3]);
            for (int i = last; thorough && i >= 0; i--) {
                fromBeyond[i] = send(beyond[i], spine[i]);
                if (i > 0) {
                    beyond[i - 1] = join(hanging[i + 1], fromBeyond[i]);
                }
            }
            if (thorough) {
                fitStem(0, hanging[1], fromBeyond[0]);
            }
            Partial behind = hanging[0];
            for (int i = 0; i <= last; i++) {
                if (thorough) {
                    fitStem(i + 1, behind, fromBeyond[i]);
                }
                Partial joined = join(behind, hanging[i + 1]);
                if (thorough || i == last) {
                    spine[i] = fit(joined, beyond[i], spine[i]);
                }
                behind = thorough || i < last ? send(joined, spine[i]) : behind;
            }
            if (thorough) {
                fitStem(last + 3, behind, hanging[last + 2]);
                stems[last + 2] = fit(spectrum(sides[last + 2]), join(behind, hanging[last + 3]), stems[last + 2]);
            }
            return logLikelihood;
        }

        private void fitStem(int i, Partial one, Partial other) {
            Partial own = spectrum(sides[i]);
            stems[i] = fit(own, join(one, other), stems[i]);
            hanging[i] = send(own, stems[i]);
        }

        private double fit(Partial one, Partial other, double guess) {
            Pruning.Fit fit = pruning.fit(one, other, Math.max(guess, resolution() / 2));
            logLikelihood = fit.logLikelihood();
            return fit.length();
        }
    }

    @Override
    public void willApply(Rearrangement move) {
        subtrees.forgetAround(move);
    }

    /** Returns the log-prior of the lengths along a path. */
    private static double logPrior(Rearrangement path) {
        return -Tuning.LENGTH_COST
                * (Arrays.stream(path.stems()).sum()
                        + Arrays.stream(path.spine()).sum());
    }

    /** Returns the log-likelihood of the tree, computed at the top node of a side. */
    private double around(int side) {
        return pruning.meet(message(tree.first(side)), message(tree.second(side)), message(opposite(side)));
    }

    /** Returns the log-likelihood when a message and a subtree both meet the top node of a side. */
    private double polytomy(Partial message, int subtree, int side) {
        Partial both = pruning.product(message, message(subtree));
        double value = pruning.meet(both, message(tree.first(side)), message(tree.second(side)));
        pruning.release(both);
        return value;
    }

    private Subtree compute(int side) {
        Subtree subtree = new Subtree();
        if (!tree.isLeaf(side)) {
            subtree.spectrum = pruning.join(message(tree.first(side)), message(tree.second(side)));
        }
        return subtree;
    }

    private void discard(Subtree subtree) {
        if (subtree.spectrum != null) {
            pruning.release(subtree.spectrum);
        }
        if (subtree.message != null) {
            pruning.release(subtree.message);
        }
    }

    private Partial spectrum(int side) {
        Partial known = subtrees.get(side).spectrum;
        return known != null ? known : keep(pruning.leaf(tree.gene(side)));
    }

    private Partial message(int side) {
        Subtree subtree = subtrees.get(side);
        if (subtree.message == null || subtree.sentAlong != tree.length(side)) {
            if (subtree.message != null) {
                pruning.release(subtree.message);
            }
            Partial spectrum = subtree.spectrum != null ? subtree.spectrum : pruning.leaf(tree.gene(side));
            subtree.sentAlong = tree.length(side);
            subtree.message = pruning.send(spectrum, subtree.sentAlong);
            if (subtree.spectrum == null) {
                pruning.release(spectrum);
            }
        }
        return subtree.message;
    }

    private Partial join(Partial one, Partial other) {
        return keep(pruning.join(one, other));
    }

    private Partial send(Partial spectrum, double length) {
        return keep(pruning.send(spectrum, length));
    }

    private Partial keep(Partial partial) {
        temporary.add(partial);
        return partial;
    }

    private void releaseTemporary() {
        temporary.forEach(pruning::release);
        temporary.clear();
    }
}
