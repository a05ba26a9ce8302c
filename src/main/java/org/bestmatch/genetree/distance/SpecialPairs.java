package org.bestmatch.genetree.distance;

import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SharedRegions;

/**
 * Counts of the pairs of genes that have no ordinary distance.
 *
 * @param identical pairs that agree in every shared column; their distance is 0
 * @param saturated pairs too different to measure; they get the ceiling of their alphabet
 * @param disjoint pairs without {@link SharedRegions a shared region}; they get the shortest path through a third gene
 */
public record SpecialPairs(long identical, long saturated, long disjoint) {
    public static final SpecialPairs NONE = new SpecialPairs(0, 0, 0);

    /** Counts them again in distances that were estimated from an alignment earlier. */
    public static SpecialPairs count(Alignment alignment, DistanceMatrix distances) {
        SharedRegions regions = new SharedRegions(alignment);
        double ceiling = SequenceDistances.ceiling(alignment.alphabet());
        long identical = 0;
        long saturated = 0;
        long disjoint = 0;
        for (int x = 0; x < distances.size(); x++) {
            for (int y = 0; y < x; y++) {
                if (regions.share(x, y)) {
                    identical += distances.get(x, y) == 0 ? 1 : 0;
                    saturated += distances.get(x, y) >= ceiling ? 1 : 0;
                } else {
                    disjoint++;
                }
            }
        }
        return new SpecialPairs(identical, saturated, disjoint);
    }

    public SpecialPairs plus(SpecialPairs other) {
        return new SpecialPairs(identical + other.identical, saturated + other.saturated, disjoint + other.disjoint);
    }
}
