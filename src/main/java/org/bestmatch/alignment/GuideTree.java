package org.bestmatch.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bestmatch.common.Parallel;
import org.bestmatch.data.sequence.Alphabet;

/**
 * The order of a progressive alignment: the nearest proteins first. Their distance comes from their longest common
 * subsequence, as in FAMSA (Deorowicz et al. 2016). That still tells distant proteins apart where shared words do not, so one
 * pass is enough. A large family is first parted among a few seeds, whose parts are aligned side by side, and the
 * time grows with n log n.
 */
final class GuideTree<T> {
    private static final int MOST_COMPARED = 300;
    private static final int SEEDS = 60;

    /** A comparison takes time with the square of this. */
    private static final int MOST_RESIDUES = 3000;

    /** Two clusters are nearly as close as their closest members, as in MAFFT. */
    private static final double SHARE_OF_NEAREST = 0.95;

    private final Function<byte[], T> leaf;
    private final BinaryOperator<T> join;

    GuideTree(Function<byte[], T> leaf, BinaryOperator<T> join) {
        this.leaf = leaf;
        this.join = join;
    }

    /** Joins one or more proteins, given as states, from the leaves of their tree up to its root. */
    T fold(List<byte[]> proteins) {
        if (proteins.size() <= MOST_COMPARED) {
            return cluster(proteins, proteins.stream().map(leaf).toList());
        }
        List<byte[]> rest = new ArrayList<>(proteins);
        rest.sort(Comparator.comparingInt(protein -> protein.length));
        List<byte[]> seeds = new ArrayList<>();
        List<List<byte[]>> parts = new ArrayList<>();
        for (int seed = SEEDS; seed > 0; seed--) {
            byte[] protein = rest.remove(seed * proteins.size() / (SEEDS + 1));
            seeds.add(protein);
            parts.add(new ArrayList<>(List.of(protein)));
        }
        int[] nearest = new int[rest.size()];
        Parallel.forEach(nearest.length, Long.MAX_VALUE, i -> {
            double[] distances = distances(rest.get(i), seeds);
            nearest[i] = IntStream.range(0, SEEDS)
                    .reduce((a, b) -> distances[b] < distances[a] ? b : a)
                    .orElseThrow();
        });
        IntStream.range(0, nearest.length).forEach(i -> parts.get(nearest[i]).add(rest.get(i)));
        return cluster(seeds, parts.parallelStream().map(this::fold).toList());
    }

    private T cluster(List<byte[]> proteins, List<T> subtrees) {
        List<T> at = new ArrayList<>(subtrees);
        double[][] below = new double[at.size()][];
        Arrays.setAll(below, i -> distances(proteins.get(i), proteins.subList(0, i)));
        for (int joins = 1; joins < below.length; joins++) {
            int high = 1;
            int low = 0;
            for (int i = 1; i < below.length; i++) {
                for (int j = 0; j < i; j++) {
                    if (below[i][j] < below[high][low]) {
                        high = i;
                        low = j;
                    }
                }
            }
            at.set(low, join.apply(at.get(low), at.get(high)));
            at.set(high, subtrees.get(high));
            merge(below, low, high);
        }
        return at.get(0);
    }

    /** The cluster takes the place of the lower. The higher is put infinitely far from all. */
    private static void merge(double[][] below, int low, int high) {
        for (int other = 0; other < below.length; other++) {
            if (other != low && other != high) {
                double a = below[Math.max(low, other)][Math.min(low, other)];
                double b = below[Math.max(high, other)][Math.min(high, other)];
                below[Math.max(low, other)][Math.min(low, other)] =
                        SHARE_OF_NEAREST * Math.min(a, b) + (1 - SHARE_OF_NEAREST) * Math.max(a, b);
                below[Math.max(high, other)][Math.min(high, other)] = Double.POSITIVE_INFINITY;
            }
        }
        below[high][low] = Double.POSITIVE_INFINITY;
    }

    private static double[] distances(byte[] protein, List<byte[]> others) {
        int[] common = commonLengths(protein, others);
        return IntStream.range(0, common.length)
                .mapToDouble(i -> Math.pow(compared(protein) + compared(others.get(i)) - 2.0 * common[i], 0.75)
                        / Math.max(1, common[i]))
                .toArray();
    }

    /** Returns the lengths of the longest common subsequences, found for 64 residues at a time (Hyyrö 2004). */
    static int[] commonLengths(byte[] protein, List<byte[]> others) {
        int words = compared(protein) / Long.SIZE + 1;
        long[][] places = new long[Alphabet.PROTEIN.missing() + 1][words];
        for (int i = 0; i < compared(protein); i++) {
            places[protein[i]][i / Long.SIZE] |= 1L << i;
        }
        Arrays.fill(places[Alphabet.PROTEIN.missing()], 0);
        int[] lengths = new int[others.size()];
        long[] unmatched = new long[words];
        for (int k = 0; k < lengths.length; k++) {
            byte[] other = others.get(k);
            Arrays.fill(unmatched, -1);
            for (int i = 0; i < compared(other); i++) {
                advance(unmatched, places[other[i]]);
            }
            for (long word : unmatched) {
                lengths[k] += Long.bitCount(~word);
            }
        }
        return lengths;
    }

    private static void advance(long[] unmatched, long[] places) {
        long carry = 0;
        for (int word = 0; word < unmatched.length; word++) {
            long all = unmatched[word];
            long matches = all & places[word];
            long sum = all + matches + carry;
            carry = (matches | (all & ~sum)) >>> (Long.SIZE - 1);
            unmatched[word] = sum | (all - matches);
        }
    }

    private static int compared(byte[] protein) {
        return Math.min(protein.length, MOST_RESIDUES);
    }
}
