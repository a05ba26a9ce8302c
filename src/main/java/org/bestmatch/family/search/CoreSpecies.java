package org.bestmatch.family.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Chooses what each species is searched against. A few make the core, so that each species has a near relative among them. The
 * others follow one by one, each against as many of its nearest relatives before it, so a genome costs the same however many came
 * before.
 */
public final class CoreSpecies {
    public static final int SMALLEST = 2;

    /** With fewer, a gene that one or two species lack or have wrong is missing from much of the core. */
    public static final int USUAL = 6;

    private CoreSpecies() {}

    /**
     * Returns the species that each of some is searched against. Up to twice the core, they all share one search of that.
     *
     * @param known the species of an earlier search
     */
    public static List<BitSet> targets(BitSet core, BitSet known, double[][] between) {
        List<BitSet> targets = new ArrayList<>(Collections.nCopies(between.length, core));
        BitSet before = (BitSet) known.clone();
        before.or(core);
        BitSet all = new BitSet();
        all.set(0, between.length);
        for (int species : inOrder(before, all, between.length, between)) {
            if (before.cardinality() >= 2 * core.cardinality()) {
                targets.set(species, nearest(between[species], before, core.cardinality()));
            }
            before.set(species);
        }
        return targets;
    }

    /** Shares all species among circles of some size. The first extends the core, and each other is of near relatives. */
    static List<BitSet> circles(BitSet core, int size, double[][] between) {
        BitSet left = new BitSet();
        left.set(0, between.length);
        List<BitSet> circles = new ArrayList<>(List.of(extend(core, left, size, between)));
        for (left.andNot(circles.get(0)); !left.isEmpty(); left.andNot(circles.get(circles.size() - 1))) {
            // The tightest goes first, so that a large clade is not nibbled at by its neighbours.
            circles.add(left.stream()
                    .mapToObj(species -> {
                        BitSet circle = nearest(between[species], left, size);
                        return Map.entry(
                                circle,
                                circle.stream()
                                        .mapToDouble(other -> between[species][other])
                                        .sum());
                    })
                    .min(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey());
        }
        return circles;
    }

    private static BitSet nearest(double[] distances, BitSet candidates, int count) {
        return candidates.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(other -> distances[other]))
                .limit(count)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /**
     * Adds to a core, one by one, the candidate that most shortens the distances from all species to their nearest in it.
     * A member counts as no nearer to itself than its nearest relative is. Otherwise the core would fill with the odd
     * species that no other is near.
     *
     * @param between the distance from each species to each other
     */
    public static BitSet extend(BitSet start, BitSet candidates, int size, double[][] between) {
        BitSet core = (BitSet) start.clone();
        inOrder(start, candidates, size, between).forEach(core::set);
        return core;
    }

    private static List<Integer> inOrder(BitSet start, BitSet candidates, int size, double[][] between) {
        double[][] distances = new double[between.length][];
        for (int species = 0; species < between.length; species++) {
            distances[species] = between[species].clone();
            distances[species][species] = Double.MAX_VALUE / between.length;
            distances[species][species] =
                    Arrays.stream(distances[species]).min().orElseThrow();
        }
        BitSet core = (BitSet) start.clone();
        List<Integer> added = new ArrayList<>();
        double[] nearest = new double[distances.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        IntConsumer join =
                member -> Arrays.setAll(nearest, species -> Math.min(nearest[species], distances[species][member]));
        core.stream().forEach(join);
        while (core.cardinality() < size) {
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
            added.add(best);
            join.accept(best);
        }
        return added;
    }
}
