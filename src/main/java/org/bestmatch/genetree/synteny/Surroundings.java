package org.bestmatch.genetree.synteny;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bestmatch.genetree.Tuning;

/** The stretches of some genome in which the neighbours of one gene are found again. */
final class Surroundings {
    private static final int SLOT_BITS = 6;

    private final Genome target;
    private final int window;
    private final List<Stretch> stretches = new ArrayList<>();

    /** Its neighbours are bits, in their order along the gene's chromosome. */
    private record Stretch(int first, int last, long neighbours) {}

    Surroundings(Genome own, int rank, Genome target) {
        this.target = target;
        window = own.window;
        int[] seen = new int[2 * window + 1];
        seen[0] = own.family(rank);
        long[] found = new long[2 * window * Tuning.MOST_PLACES];
        int count = 0;
        for (int step = 1; step < seen.length; step++) {
            int offset = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
            seen[step] = own.areNear(rank, rank + offset, window) ? own.family(rank + offset) : seen[0];
            if (isNew(seen, step)) {
                for (int there : target.ranksOf(seen[step])) {
                    if (!own.equals(target) || !own.areNear(rank, there, 2 * window)) {
                        found[count++] = (long) there << SLOT_BITS | (window + offset);
                    }
                }
            }
        }
        Arrays.sort(found, 0, count);
        for (int i = 0; i < count; i++) {
            add((int) (found[i] >> SLOT_BITS), 1L << (found[i] % (1 << SLOT_BITS)));
        }
    }

    /** A family counts once, by its nearest gene. */
    private static boolean isNew(int[] families, int last) {
        int first = 0;
        while (families[first] != families[last]) {
            first++;
        }
        return first == last;
    }

    private void add(int rank, long neighbour) {
        int last = stretches.size() - 1;
        if (last >= 0 && target.areNear(rank, stretches.get(last).last(), target.window)) {
            Stretch open = stretches.get(last);
            stretches.set(last, new Stretch(open.first(), rank, open.neighbours() | neighbour));
        } else {
            stretches.add(new Stretch(rank, rank, neighbour));
        }
    }

    /**
     * Compares the gene's place with one in the other genome. A rival counts only with the neighbours in the span that
     * this place has too, as those beyond it may have gone elsewhere by a rearrangement.
     */
    Collinearity at(int rank) {
        long here = 0;
        for (Stretch stretch : stretches) {
            int nearest = Math.max(stretch.first(), Math.min(stretch.last(), rank));
            here |= target.areNear(rank, nearest, target.window) ? stretch.neighbours() : 0;
        }
        if (Long.bitCount(here) < Tuning.SHARED_NEIGHBOURS) {
            return target.hasRoom(rank) && mostOf(-1) > Tuning.SHARED_NEIGHBOURS
                    ? Collinearity.APART
                    : Collinearity.UNKNOWN;
        }
        long withGene = here | 1L << window;
        long span = 2 * Long.highestOneBit(withGene) - Long.lowestOneBit(withGene);
        return Long.bitCount(here) >= mostOf(span) ? Collinearity.IN_PLACE : Collinearity.HOMOEOLOGOUS;
    }

    private int mostOf(long neighbours) {
        int most = 0;
        for (Stretch stretch : stretches) {
            most = Math.max(most, Long.bitCount(stretch.neighbours() & neighbours));
        }
        return most;
    }
}
