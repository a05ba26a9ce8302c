package org.bestmatch.orthology.match;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The best matches of one gene in one species, in ascending order. Genes with the same answer can share one. */
public final class Choice {
    private static final double[] NO_SUPPORTS = {};

    final int[] matches;
    final Evidence evidence;
    private final double[] supports;

    public Choice(int[] matches, Evidence evidence) {
        this(matches, NO_SUPPORTS, evidence);
    }

    public Choice(int[] matches, double[] supports, Evidence evidence) {
        this.matches = matches;
        this.supports = supports;
        this.evidence = evidence;
    }

    /** Returns NaN for a gene that is no match. */
    double supportOf(int gene) {
        int position = supports.length == 0 ? -1 : Arrays.binarySearch(matches, gene);
        return position < 0 ? Double.NaN : supports[position];
    }

    double support(int position) {
        return supports.length == 0 ? Double.NaN : supports[position];
    }

    /** Takes a new number for each gene. They must ascend. */
    Choice renumbered(int[] numbers) {
        return new Choice(Arrays.stream(matches).map(gene -> numbers[gene]).toArray(), supports, evidence);
    }

    /** Returns the matches of both, each with the first support that it has. */
    Choice and(Choice other) {
        int[] both = IntStream.concat(Arrays.stream(matches), Arrays.stream(other.matches))
                .distinct()
                .sorted()
                .toArray();
        double[] joined = Arrays.stream(both)
                .mapToDouble(gene -> Double.isNaN(supportOf(gene)) ? other.supportOf(gene) : supportOf(gene))
                .toArray();
        return new Choice(both, joined, evidence == Evidence.ONLY_CANDIDATE ? other.evidence : evidence);
    }

    Choice among(IntPredicate passes) {
        if (Arrays.stream(matches).allMatch(passes)) {
            return this;
        }
        int[] kept = Arrays.stream(matches).filter(passes).toArray();
        return new Choice(kept, Arrays.stream(kept).mapToDouble(this::supportOf).toArray(), evidence);
    }
}
