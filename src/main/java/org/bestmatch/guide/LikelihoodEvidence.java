package org.bestmatch.guide;

import org.bestmatch.sequence.Alignment;
import org.bestmatch.sequence.Alphabet;
import org.bestmatch.sequence.SubstitutionModel;

/** Evidence from the columns of an alignment. */
final class LikelihoodEvidence implements SplitEvidence {
    static final double WEIGHT = Tune.d("weight", 1);
    static final double HOPELESS = Tune.d("walkmax", 8);
    static final int RADIUS = Tune.i("walk", 4);
    static final int PASSES = Tune.i("passes", 1);
    static final double SHORT = Tune.d("short", 0);
    private final Pruning pruning;
    private final int columns;
    double logLikelihood;
    static final double FIRM = Tune.d("firm", 20);
    final java.util.Set<Long> checked = new java.util.HashSet<>();

    LikelihoodEvidence(Alignment alignment, Topology tree) {
        Columns used = new Columns(alignment, tree);
        columns = used.count();
        pruning = new Pruning(model(alignment, tree), used);
    }

    static SubstitutionModel model(Alignment alignment, Topology tree) {
        if (alignment.alphabet() == Alphabet.PROTEIN) {
            return Tune.i("wag", 0) == 1
                    ? SubstitutionModel.wag()
                    : Tune.i("wag", 0) == 2 ? SubstitutionModel.jtt() : SubstitutionModel.lg();
        }
        return SubstitutionModel.hky(alignment);
    }

    @Override
    public SplitCosts measure(Topology tree) {
        Sides sides = new Sides(pruning, tree);
        for (int pass = 0; pass < PASSES; pass++) {
            sides.fitLengths();
        }
        SplitCosts costs = new SplitCosts(tree);
        int top = tree.sibling(0);
        logLikelihood = 0;
        sides.visit(v -> {
            if (v == top) {
                logLikelihood =
                        pruning.meet(sides.message(~v), sides.message(tree.left[v]), sides.message(tree.right[v]));
            } else if (!tree.isLeaf(v)) {
                measureBranch(sides, costs, v);
            }
        });
        sides.releaseAll();
        costs.occam(Tune.d("occ", 0.5));
        return costs;
    }

    private void measureBranch(Sides sides, SplitCosts costs, int v) {
        int a = sides.first(v);
        int b = sides.second(v);
        int c = sides.first(~v);
        int d = sides.second(~v);
        Partial ab = pruning.product(sides.message(a), sides.message(b));
        double star = pruning.meet(ab, sides.message(c), sides.message(d));
        pruning.release(ab);
        star += Pruning.BETA * sides.length(v);
        costs.setFirmness(v, loss(star));
        if (logLikelihood - star > FIRM && !checked.add(sides.union(a, b))) return;
        exchange(sides, costs, v, a, c, b, d, star);
        exchange(sides, costs, v, b, c, a, d, star);
        if (logLikelihood - star < FIRM && RADIUS > 0 && sides.length(v) * columns >= SHORT) {
            start(sides, costs, a, b, ~v);
            start(sides, costs, b, a, ~v);
            start(sides, costs, c, d, v);
            start(sides, costs, d, c, v);
        }
    }

    private double loss(double alternative) {
        return WEIGHT * (logLikelihood - alternative);
    }

    private void exchange(Sides sides, SplitCosts costs, int v, int a, int c, int b, int d, double star) {
        Partial one = pruning.join(sides.message(a), sides.message(c));
        Partial other = pruning.join(sides.message(b), sides.message(d));
        double best = Math.max(
                star,
                pruning.fit(one, other, Math.max(sides.length(v) / 2, 1.0 / columns))
                                .logLikelihood()
                        + Pruning.BETA * sides.length(v));
        costs.offer(sides.union(a, c), v, SplitCosts.UNKNOWN, loss(best));
        pruning.release(one);
        pruning.release(other);
    }

    private void start(Sides sides, SplitCosts costs, int mover, int behind, int ahead) {
        walk(
                sides,
                costs,
                mover,
                sides.spectrum(behind),
                sides.length(behind) + sides.length(ahead),
                ahead,
                SplitCosts.UNKNOWN,
                RADIUS);
    }

    private void walk(
            Sides sides, SplitCosts costs, int mover, Partial behind, double length, int side, int after, int steps) {
        Partial arrived = pruning.send(behind, length);
        Partial both = pruning.product(arrived, sides.message(mover));
        double atNode = pruning.meet(both, sides.message(sides.first(side)), sides.message(sides.second(side)));
        pruning.release(both);
        for (int turn = 0; turn < 2 && logLikelihood - atNode < HOPELESS; turn++) {
            int ahead = turn == 0 ? sides.first(side) : sides.second(side);
            int aside = turn == 0 ? sides.second(side) : sides.first(side);
            Partial rest = pruning.join(arrived, sides.message(aside));
            Partial near = pruning.send(rest, sides.length(ahead) / 2);
            Partial far = pruning.send(sides.spectrum(ahead), sides.length(ahead) / 2);
            double best = Math.max(atNode, pruning.meet(near, far, sides.message(mover)));
            pruning.release(near);
            pruning.release(far);
            int entry = costs.offer(sides.union(mover, ahead), Sides.branch(side), after, loss(best));
            if (steps > 1 && !sides.endsInLeaf(ahead)) {
                walk(sides, costs, mover, rest, sides.length(ahead), ahead, entry, steps - 1);
            }
            pruning.release(rest);
        }
        pruning.release(arrived);
    }
}
