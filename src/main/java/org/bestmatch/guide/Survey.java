package org.bestmatch.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What the likelihood says of the rearrangements that start at one inner branch. Branches go by their splits, so a survey
 * holds in any later tree that still has the branches that it looked at.
 */
final class Survey {
    /** A subtree goes no further once it has lost this much log-likelihood. */
    private static final double HOPELESS = 8;

    /** The most branches that a subtree crosses in one move. */
    private static final int RADIUS = 4;

    /** No subtree moves across a branch that is firmer than this. */
    private static final double FIRM = 20;

    private static final int FIRST_STEP = -1;

    private final long split;
    private final boolean far;
    private final LongStream.Builder touching = LongStream.builder();
    private final List<Move> moves = new ArrayList<>();
    private final long[] touched;
    private final double firmness;

    /** A new split in place of an old one, as a further step after an earlier move or as a first one. */
    private record Move(long split, long replaced, int after, double loss) {}

    /**
     * Surveys the branch above a node.
     *
     * @param far whether to move subtrees beyond their neighbours too
     */
    Survey(Pruning pruning, Sides sides, int v, boolean far) {
        this.split = sides.split(v);
        this.far = far;
        this.firmness = new Probe(pruning, sides).around(v);
        this.touched = touching.build().toArray();
    }

    /** Returns whether this can serve for a new reference tree, to which no move has been offered yet. */
    boolean holdsIn(SplitCosts reference, boolean needsFar) {
        return (far || !needsFar || firmness >= FIRM)
                && LongStream.of(touched).allMatch(key -> reference.find(key) != SplitCosts.UNKNOWN);
    }

    void offerTo(SplitCosts costs) {
        costs.setFirmness(costs.branch(costs.find(split)), firmness);
        int[] entries = new int[moves.size()];
        for (int i = 0; i < entries.length; i++) {
            Move move = moves.get(i);
            entries[i] = costs.offer(
                    move.split(),
                    costs.branch(costs.find(move.replaced())),
                    move.after() == FIRST_STEP ? SplitCosts.UNKNOWN : entries[move.after()],
                    move.loss());
        }
    }

    /** The computing, apart from the survey so that it does not keep the partial likelihoods alive. */
    private final class Probe {
        private final Pruning pruning;
        private final Sides sides;
        private double logLikelihood;

        Probe(Pruning pruning, Sides sides) {
            this.pruning = pruning;
            this.sides = sides;
        }

        /** Tries the moves around ((a, b), (c, d)), and returns the loss when the branch between them is collapsed. */
        double around(int v) {
            int a = sides.first(v);
            int b = sides.second(v);
            int c = sides.first(~v);
            int d = sides.second(~v);
            IntStream.of(a, b, c, d).forEach(side -> touching.add(sides.split(side)));
            logLikelihood = pruning.meet(sides.message(a), sides.message(b), sides.message(~v));
            double star = atNode(sides.message(a), b, ~v) + Pruning.LENGTH_COST * sides.length(v);
            exchange(v, a, c, b, d, star);
            exchange(v, b, c, a, d, star);
            if (far && logLikelihood - star < FIRM) {
                start(a, b, ~v);
                start(b, a, ~v);
                start(c, d, v);
                start(d, c, v);
            }
            return logLikelihood - star;
        }

        /** Returns the log-likelihood when a message and a subtree both meet the node at the far end of a side. */
        private double atNode(Partial message, int subtree, int side) {
            Partial both = pruning.product(message, sides.message(subtree));
            double value = pruning.meet(both, sides.message(sides.first(side)), sides.message(sides.second(side)));
            pruning.release(both);
            return value;
        }

        /** Tries ((a, c), (b, d)), with the best length for the new branch. */
        private void exchange(int v, int a, int c, int b, int d, double star) {
            Partial one = pruning.join(sides.message(a), sides.message(c));
            Partial other = pruning.join(sides.message(b), sides.message(d));
            double fitted = pruning.fit(one, other, Math.max(sides.length(v) / 2, pruning.oneChange()))
                            .logLikelihood()
                    + Pruning.LENGTH_COST * sides.length(v);
            moves.add(new Move(sides.union(a, c), split, FIRST_STEP, logLikelihood - Math.max(star, fitted)));
            pruning.release(one);
            pruning.release(other);
        }

        private void start(int mover, int behind, int ahead) {
            walk(mover, sides.spectrum(behind), sides.length(behind) + sides.length(ahead), ahead, FIRST_STEP, RADIUS);
        }

        /**
         * Regrafts a subtree on the middle of each branch beyond a side, and goes on from there. No length is fitted.
         *
         * @param behind the rest of the tree on this side, without the subtree, at this length from the side's far end
         */
        private void walk(int mover, Partial behind, double length, int side, int after, int steps) {
            Partial arrived = pruning.send(behind, length);
            double atNode = atNode(arrived, mover, side);
            for (int turn = 0; turn < 2 && logLikelihood - atNode < HOPELESS; turn++) {
                int ahead = turn == 0 ? sides.first(side) : sides.second(side);
                int aside = turn == 0 ? sides.second(side) : sides.first(side);
                Partial rest = pruning.join(arrived, sides.message(aside));
                Partial near = pruning.send(rest, sides.length(ahead) / 2);
                Partial beyond = pruning.send(sides.spectrum(ahead), sides.length(ahead) / 2);
                double best = Math.max(atNode, pruning.meet(near, beyond, sides.message(mover)));
                pruning.release(near);
                pruning.release(beyond);
                touching.add(sides.split(ahead));
                moves.add(new Move(sides.union(mover, ahead), sides.split(side), after, logLikelihood - best));
                if (steps > 1 && !sides.endsInLeaf(ahead)) {
                    walk(mover, rest, sides.length(ahead), ahead, moves.size() - 1, steps - 1);
                }
                pruning.release(rest);
            }
            pruning.release(arrived);
        }
    }
}
