package org.bestmatch.genetree.distance;

/** A distance model bound to one alignment. It is called from several threads. */
interface PairEstimator {
    double DISJOINT = Double.NaN;
    double SATURATED = Double.POSITIVE_INFINITY;

    /** Sets {@code row[y]} for each y below x to its distance from x, {@link #DISJOINT} or {@link #SATURATED}. */
    void fill(int x, double[] row);
}
