package org.bestmatch.genetree.synteny;

/** How the places of two genes of a family compare. Each says more of a common past than the one before. */
public enum Collinearity {
    /** A gene has no position, or too few neighbours that the other genome knows. */
    UNKNOWN,
    /** They have no neighbours in common. */
    APART,
    /** They have, but each genome has a place that matches better: they lie in two copies of a duplicated stretch. */
    HOMOEOLOGOUS,
    /** One lies where its genome best matches the other's surroundings. In one genome, they lie side by side. */
    IN_PLACE;

    Collinearity or(Collinearity other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
