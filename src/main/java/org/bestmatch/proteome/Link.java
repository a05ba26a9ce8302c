package org.bestmatch.proteome;

/**
 * An edge of the graph that is clustered into families.
 *
 * @param weight from 1 to {@link #STRONGEST}; a whole number, so that sums do not depend on their order
 */
public record Link(int gene, int other, int weight) {
    public static final int STRONGEST = 1000;
}
