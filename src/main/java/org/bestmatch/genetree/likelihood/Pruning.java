package org.bestmatch.genetree.likelihood;

import java.util.ArrayDeque;
import org.bestmatch.genetree.Tuning;

/**
 * The steps of Felsenstein's pruning algorithm, with one rate for each column. For one thread.
 *
 * <p>A {@link Partial} comes in two forms. A <em>spectrum</em> is ready to be sent along a branch. A <em>message</em> has
 * come along one, and two of them meet by multiplication.
 */
abstract class Pruning {
    /** Keeps a trace of every state alive, above the rounding error of floats. */
    private static final double KEPT = 1 - 3e-5;

    private static final double SHORTEST = 1e-5;
    private static final double LONGEST = 10;
    private static final int MOST_ROUNDS = 8;

    private final ArrayDeque<Partial> spare = new ArrayDeque<>();
    private final int[] widths;

    /** A branch length and the log-likelihood of the tree with it. */
    record Fit(double length, double logLikelihood) {}

    /** The first two derivatives of the log-likelihood by a branch's length. */
    record Slopes(double first, double second) {}

    /** Takes the number of columns in each row of a partial. */
    Pruning(int[] widths) {
        this.widths = widths;
    }

    /** Returns the spectrum of a gene, without its residues' frequencies: a factor that is the same for all trees. */
    abstract Partial leaf(int gene);

    /** Returns the message that a spectrum sends along a branch. */
    abstract Partial send(Partial spectrum, double length);

    /** Returns the spectrum of the node where two messages meet. */
    abstract Partial join(Partial a, Partial b);

    /** Returns the log-likelihood of the tree in which three messages meet. */
    abstract double meet(Partial a, Partial b, Partial c);

    /** Puts two spectra at the ends of the branch that the next two methods speak of. */
    abstract void span(Partial a, Partial b);

    abstract Slopes slopesAt(double length);

    /** Returns the log-likelihood at the length that was last asked for, without the scales of the two spectra. */
    abstract double logLikelihood();

    /** Returns the product of two messages, to meet others with. */
    final Partial product(Partial a, Partial b) {
        Partial product = take(a.logScale + b.logScale);
        for (int row = 0; row < widths.length; row++) {
            FloatRows.multiply(product.rows[row], a.rows[row], b.rows[row]);
        }
        return product;
    }

    /** Finds the best length of the branch between two spectra, by Newton's method from a first guess. */
    final Fit fit(Partial a, Partial b, double guess) {
        span(a, b);
        double length = Math.max(SHORTEST, Math.min(LONGEST, guess));
        for (int round = 1; ; round++) {
            Slopes slopes = slopesAt(length);
            double first = slopes.first() - Tuning.LENGTH_COST;
            // Near its peak the log-likelihood is like n log(t) - m t, so the step is to the peak of that curve.
            double n = -slopes.second() * length * length;
            double m = n / length - first;
            double next = n > 0 && m > 0 ? n / m : first > 0 ? 4 * length : length / 4;
            next = Math.max(SHORTEST, Math.min(LONGEST, Math.min(next, 10 * length + 0.01)));
            double gain = n > 0 ? n * Math.log(next / length) - m * (next - length) : first * (next - length);
            if (gain < Tuning.LENGTH_TOLERANCE || round == MOST_ROUNDS) {
                double lastStep = Math.min(Tuning.LENGTH_TOLERANCE, gain) + Tuning.LENGTH_COST * (next - length);
                return new Fit(next, a.logScale + b.logScale + logLikelihood() + lastStep);
            }
            length = next;
        }
    }

    /** Returns the exponential of a negative number. The floor keeps floats clear of the subnormal range, where they are slow. */
    static float decayBy(double exponent) {
        return (float) (KEPT * Math.exp(Math.max(-25, exponent)));
    }

    /** Takes back a partial that is no longer needed. */
    final void release(Partial partial) {
        spare.push(partial);
    }

    /** Returns a partial whose rows are yet to be filled. */
    final Partial take(double logScale) {
        Partial partial = spare.isEmpty() ? new Partial(widths) : spare.pop();
        partial.logScale = logScale;
        return partial;
    }
}
