package org.bestmatch.genetree.search;

import static org.bestmatch.genetree.topology.UnrootedTree.branchOf;
import static org.bestmatch.genetree.topology.UnrootedTree.opposite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.Rootings;
import org.bestmatch.genetree.reconcile.Side;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.Tempering;
import org.bestmatch.genetree.topology.TreeEvidence;
import org.bestmatch.genetree.topology.TreeEvidence.Measured;
import org.bestmatch.genetree.topology.TreeEvidence.Probe;
import org.bestmatch.genetree.topology.UnrootedTree;

/**
 * Finds the plausible rearrangements that begin at one inner branch: its two NNIs, the SPRs of its four subtrees across
 * it, and exchanges of those with others. Measuring a move is dear, so a pruned subtree first walks through the tree,
 * and the species tree is asked at each stop whether it would pay for what the data lose there.
 */
final class Survey {
    private final UnrootedTree tree;
    private final TreeEvidence evidence;
    private final MoveMemory memory;
    private final Rootings rootings;
    private final int branch;
    private final Tempering tempering;
    private final double prior;
    private final int radius;
    private final boolean sparing;
    private final Set<Long> seen = new HashSet<>();
    private final List<Scored> found = new ArrayList<>();

    // The walk under way: the branches crossed, and the subtrees passed.
    private final int[] path = new int[Tuning.RADIUS];
    private final int[] passed = new int[Tuning.RADIUS + 3];

    /** A rearrangement and the log-posterior that it gains. */
    record Scored(Measured measured, double gain) {}

    Survey(
            UnrootedTree tree,
            TreeEvidence evidence,
            MoveMemory memory,
            Rootings rootings,
            Tempering tempering,
            int branch,
            boolean sparing) {
        this.tree = tree;
        this.evidence = evidence;
        this.memory = memory;
        this.rootings = rootings;
        this.tempering = tempering;
        this.branch = branch;
        prior = rootings.around(2 * branch);
        this.sparing = sparing;
        // The moves of a branch double with each step, so the radius falls by one as a large family doubles.
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(tree.genes() / Tuning.LARGE_FAMILY);
        radius = Math.max(2, Tuning.RADIUS - doublings);
    }

    /** Takes the branch's {@link TreeEvidence#support}, and returns the moves, the best first. */
    List<Scored> run(double support) {
        if (tempering.of(support, 1) > Tuning.MOST_PRIOR_GAIN) {
            return found;
        }
        int near = 2 * branch;
        int far = opposite(near);
        Rearrangement present = Rearrangement.around(tree, branch);
        boolean promising = !sparing || isByDuplication(near) || isByDuplication(far);
        for (int other = 2; other <= 3; other++) {
            Rearrangement move = present.exchange(1, other);
            double byPrior = rootings.after(move) - prior;
            // An NNI that the data allow is kept even against the species tree, as the weight is fitted on those.
            double byData = consider(present, move, -support, byPrior, Math.max(0, byPrior));
            promising |= leadsOn(byData, byPrior);
        }
        path[0] = branch;
        for (int ahead = near; promising && ahead <= far; ahead++) {
            int back = opposite(ahead);
            walkFrom(tree.first(back), tree.second(back), ahead);
            walkFrom(tree.second(back), tree.first(back), ahead);
        }
        found.sort(Comparator.comparingDouble(scored -> -scored.gain()));
        return found;
    }

    private void walkFrom(int mover, int behind, int ahead) {
        if (tree.isLeaf(tree.first(ahead)) && tree.isLeaf(tree.second(ahead))) {
            return;
        }
        // Among the copies of one species no move changes a pair or an event, so in a large family NNIs will do.
        if (radius < Tuning.RADIUS
                && areCopies(mover, ahead)
                && areCopies(behind, ahead)
                && rootings.isInOneSpecies(ahead)) {
            return;
        }
        passed[0] = mover;
        passed[1] = behind;
        try (Probe probe = evidence.prune(mover, behind, ahead)) {
            walk(probe, rootings.side(behind), ahead, 1);
        }
    }

    /** Goes on from the node at the top of a side, which the mover has reached across so many branches. */
    private void walk(Probe probe, Side behind, int crossed, int steps) {
        double loss = -tempering.of(probe.gain(), steps);
        if (loss > Tuning.MOST_PRIOR_GAIN) {
            return;
        }
        for (int turn = 0; turn < 2; turn++) {
            int ahead = turn == 0 ? tree.first(crossed) : tree.second(crossed);
            int aside = turn == 0 ? tree.second(crossed) : tree.first(crossed);
            boolean goesOn = steps < radius && !tree.isLeaf(ahead);
            if (steps == 1 && !goesOn) {
                continue;
            }
            passed[steps + 1] = aside;
            Side rest = rootings.join(behind, rootings.side(aside));
            if (steps > 1) {
                double byPrior = arrive(probe.gain(), rest, ahead, steps);
                goesOn &= !sparing || leadsOn(-loss, byPrior);
            }
            if (goesOn && (loss < Tuning.HORIZON || paysAhead(rest, ahead, steps, prior + loss - Tuning.HORIZON))) {
                path[steps] = branchOf(ahead);
                try (Probe next = probe.advance(aside, ahead)) {
                    walk(next, rest, ahead, steps + 1);
                }
            }
        }
    }

    /** Considers regrafting the mover beside a target, and exchanging the two. Returns what the species tree says of the first. */
    private double arrive(double estimate, Side rest, int target, int steps) {
        Rearrangement present = present(target, steps);
        double byPrior = rootings.meet(rest, rootings.side(passed[0]), rootings.side(target)) - prior;
        consider(present, present.regraft(), estimate, byPrior, byPrior);
        if (steps == 2 || areCopies(passed[0], target)) {
            Rearrangement exchange = present.exchange(0, steps + 2);
            double exchanged = rootings.after(exchange) - prior;
            consider(present, exchange, estimate, exchanged, exchanged);
        }
        return byPrior;
    }

    /**
     * Among many species most branches are short, and the data alone would stop no walk. So a sparing one goes on only from a place that
     * is plausible, or that one kind of evidence prefers.
     */
    private static boolean leadsOn(double byData, double byPrior) {
        return byData + byPrior > -Tuning.HORIZON || byData > 0 || byPrior > 0;
    }

    /** Returns whether the clade across from a side has a copy just within it. Exchanging their genes costs no event. */
    private boolean isByDuplication(int side) {
        return areCopies(opposite(side), tree.first(side)) || areCopies(opposite(side), tree.second(side));
    }

    /** Returns whether the mover one node further on would lift the species tree's log-probability above some value. */
    private boolean paysAhead(Side behind, int crossed, int steps, double least) {
        path[steps] = branchOf(crossed);
        for (int turn = 0; turn < 2 && least < 0; turn++) {
            int target = turn == 0 ? tree.first(crossed) : tree.second(crossed);
            passed[steps + 2] = turn == 0 ? tree.second(crossed) : tree.first(crossed);
            Side rest = rootings.join(behind, rootings.side(passed[steps + 2]));
            if (rootings.meet(rest, rootings.side(passed[0]), rootings.side(target)) > least
                    || (steps == 1 && rootings.after(present(target, 2).exchange(0, 4)) > least)) {
                return true;
            }
        }
        return false;
    }

    private Rearrangement present(int target, int steps) {
        passed[steps + 2] = target;
        return Rearrangement.unchanged(tree, Arrays.copyOf(path, steps), Arrays.copyOf(passed, steps + 3));
    }

    /** Returns whether two subtrees most likely belong to the same branch of the species tree. */
    private boolean areCopies(int one, int other) {
        return rootings.side(one).likeliestBranch() == rootings.side(other).likeliestBranch();
    }

    /**
     * Measures a move as closely as it deserves, and returns what the tempered data gain.
     *
     * @param estimate what the data gain, roughly
     * @param credit what is added to that to decide whether the move is kept
     */
    private double consider(Rearrangement present, Rearrangement move, double estimate, double byPrior, double credit) {
        int branches = move.path().length;
        if (tempering.of(estimate, branches) + credit < -Tuning.HORIZON || !seen.add(move.signature(tree))) {
            return tempering.of(estimate, branches);
        }
        Measured measured = memory.measure(present, move, false);
        if (tempering.of(measured.gain() + Tuning.CLOSE, branches) + byPrior > 0) {
            measured = memory.measure(present, measured.move(), true);
        }
        if (tempering.of(measured) + credit > -Tuning.HORIZON) {
            found.add(new Scored(measured, tempering.of(measured) + byPrior));
        }
        return tempering.of(measured);
    }
}
