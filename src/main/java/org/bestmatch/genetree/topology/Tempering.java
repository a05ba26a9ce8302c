package org.bestmatch.genetree.topology;

import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.topology.TreeEvidence.Measured;

/**
 * How far the data are trusted. The likelihood ratio of a rearrangement is raised to a power, which differs among the
 * branches of gene trees as a Γ distribution and is integrated out. So a few branches may go astray however strong they
 * look, as they do after lineage sorting, gene conversion or a wrong alignment, and need no event to explain them.
 *
 * @param weight the mean power
 * @param shape of its distribution. The lower it is, the more branches stray.
 */
public record Tempering(double weight, double shape) {

    /** The highest shape, at which next to no branch strays. */
    public static final int EVEN = 1000;

    /** Returns one weight for all branches. */
    public static Tempering even(double weight) {
        return new Tempering(weight, EVEN);
    }

    /** Returns what a gain in log-likelihood counts for, if it is shared among so many branches. */
    public double of(double gain, int branches) {
        double tail = shape * branches;
        return Math.copySign(tail * Math.log1p(weight * Math.abs(gain) / tail), gain);
    }

    public double of(Measured measured) {
        return of(measured.gain(), measured.move().path().length);
    }

    /**
     * Returns one of the equally likely trust categories of families, counted from the most trusted. Their weights fall
     * by equal factors and have this one in the middle, so the less the data can be trusted, the more families differ.
     * In the most trusted, no branch strays.
     */
    public Tempering category(int rank) {
        double aboveMiddle = 1 - 2.0 * rank / (Tuning.CATEGORIES - 1);
        return new Tempering(weight * Math.pow(Tuning.HIGHEST_WEIGHT / weight, aboveMiddle), rank == 0 ? EVEN : shape);
    }
}
