package org.bestmatch.family.search;

import java.util.Arrays;
import java.util.BitSet;

/** Chooses the few species that all others are searched against, so that each species has a near relative among them. */
public final class CoreSpecies {
    public static final int SMALLEST = 2;

    /** With fewer, a gene that one or two species lack or have wrong is missing from much of the core. */
    private static final int FEWEST = 6;

    private CoreSpecies() {}

    /** Returns the size of the core for so many species, unless the user gives one. */
    public static int usualSize(int species) {
        return Math.max(FEWEST, (int) Math.round(Math.sqrt(species)));
    }

    /**
     * Adds to a core, one by one, the candidate that most shortens the distances from all species to their nearest in it.
     * A member counts as no nearer to itself than its nearest relative is. Otherwise the core would fill with the odd
     * species that no other is near.
     *
     * @param between the distance from each species to each other
     */
    public static BitSet extend(BitSet start, BitSet candidates, int size, double[][] between) {
        double[][] distances = new double[between.length][];
        for (int species = 0; species < between.length; species++) {
            distances[species] = between[species].clone();
            distances[species][species] = Double.MAX_VALUE / between.length;
            distances[species][species] =
                    Arrays.stream(distances[species]).min().orElseThrow();
        }
        BitSet core = (BitSet) start.clone();
        double[] nearest = new double[distances.length];
        while (core.cardinality() < size) {
            Arrays.setAll(
                    nearest,
                    species -> core.stream()
                            .mapToDouble(member -> distances[species][member])
                            .min()
                            .orElse(Double.POSITIVE_INFINITY));
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int candidate : candidates.stream().filter(s -> !core.get(s)).toArray()) {
                double total = 0;
                for (int species = 0; species < nearest.length; species++) {
                    total += Math.min(nearest[species], distances[species][candidate]);
                }
                if (total < least) {
                    least = total;
                    best = candidate;
                }
            }
            if (best < 0) {
                break;
            }
            core.set(best);
        }
        return core;
    }
}
