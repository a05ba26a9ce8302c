package org.bestmatch.paper.quartet;

/** Which of two candidates y1 and y2 is the closer relative of a gene x, as a quartet with an outgroup z shows. */
public enum Closer {
    /** The quartet (x y1 | y2 z). */
    Y1,
    /** The quartet (x y2 | y1 z). */
    Y2,
    /** The quartet (x z | y1 y2): both are as close. */
    BOTH,
    /** The star, or a tied vote. */
    UNRESOLVED;

    /** Returns the pairing with the least sum of distances, if it beats both others by more than the tolerance. */
    static Closer ofSums(double withY1, double withY2, double withZ, double tolerance) {
        if (withY1 + tolerance < withY2 && withY1 + tolerance < withZ) {
            return Y1;
        }
        if (withY2 + tolerance < withY1 && withY2 + tolerance < withZ) {
            return Y2;
        }
        return withZ + tolerance < withY1 && withZ + tolerance < withY2 ? BOTH : UNRESOLVED;
    }
}
