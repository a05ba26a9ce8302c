package org.bestmatch.genetree.clock;

/** Student's t with four degrees of freedom. Rates mostly stay close, and now and then jump. */
final class Student {
    /** The density at 0. */
    static final double PEAK = 3.0 / 8;

    private Student() {}

    /** Returns the density over that at 0, given the square of a value. */
    static double height(double square) {
        double tail = 1 / (1 + square / 4);
        return tail * tail * Math.sqrt(tail);
    }

    /** Returns the probability of less than a value. */
    static double below(double value) {
        double spread = 1 + value * value / 4;
        return 0.5 + PEAK * value / Math.sqrt(spread) * (1 - value * value / (12 * spread));
    }
}
