package org.bestmatch.genetree.synteny;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bestmatch.genetree.Tuning;

/** One species' chromosomes as a row of families. A place in the row is a rank, which a run of tandem copies shares. */
final class Genome {
    private static final int[] NOWHERE = {};

    private final int[] families;
    private final int[] sequences;

    /** The family and the rank of each place, in ascending order. */
    private final long[] byFamily;

    /** How many neighbours on each side count. In a small genome, many would match anywhere by chance. */
    final int window;

    /** Takes the family and the sequence of each rank, as numbers. */
    Genome(int[] families, int[] sequences) {
        this.families = families;
        this.sequences = sequences;
        byFamily = IntStream.range(0, families.length)
                .mapToLong(rank -> (long) families[rank] << Integer.SIZE | rank)
                .sorted()
                .toArray();
        window = (int) Math.max(Tuning.SHARED_NEIGHBOURS, Math.min(Tuning.WINDOW, Math.sqrt(families.length) / 4));
    }

    int size() {
        return families.length;
    }

    int family(int rank) {
        return families[rank];
    }

    /** Returns whether the second rank is on the sequence of the first, and at most so many places from it. */
    boolean areNear(int rank, int other, int places) {
        return other >= 0 && other < size() && Math.abs(rank - other) <= places && sequences[rank] == sequences[other];
    }

    /** Returns whether a gene has a whole window on at least one side, which one on a short scaffold has not. */
    boolean hasRoom(int rank) {
        return areNear(rank, rank - window, window) || areNear(rank, rank + window, window);
    }

    /** Returns where a family is. One that is everywhere, as transposons are, marks no place. */
    int[] ranksOf(int family) {
        int from = Arrays.binarySearch(byFamily, (long) family << Integer.SIZE);
        from = from < 0 ? -from - 1 : from;
        int to = from;
        while (to < size() && to - from <= Tuning.MOST_PLACES && byFamily[to] >> Integer.SIZE == family) {
            to++;
        }
        int[] ranks = to == from || to - from > Tuning.MOST_PLACES ? NOWHERE : new int[to - from];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = (int) byFamily[from + i];
        }
        return ranks;
    }
}
