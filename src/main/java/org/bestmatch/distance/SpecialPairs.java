package org.bestmatch.distance;

/**
 * Counts of the pairs of genes that have no ordinary distance.
 *
 * @param identical pairs that agree in every shared column; their distance is 0
 * @param saturated pairs too different to measure; they get the ceiling of their alphabet
 * @param disjoint pairs that share no column; they get the shortest path through a third gene
 */
public record SpecialPairs(long identical, long saturated, long disjoint) {
    public static final SpecialPairs NONE = new SpecialPairs(0, 0, 0);

    public SpecialPairs plus(SpecialPairs other) {
        return new SpecialPairs(identical + other.identical, saturated + other.saturated, disjoint + other.disjoint);
    }
}
