package org.bestmatch.simulation.sequence;

/**
 * Insertions and deletions, with geometrically distributed lengths. Their rates count events per site and unit of branch
 * length, so 0.01 is one event for a hundred substitutions.
 */
public record Indels(double insertionRate, double deletionRate, double meanLength) {
    /** The mean length where the user names none. */
    public static final int USUAL_LENGTH = 3;

    public static final Indels NONE = new Indels(0, 0, USUAL_LENGTH);
}
