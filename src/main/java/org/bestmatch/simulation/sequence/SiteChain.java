package org.bestmatch.simulation.sequence;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Every site that ever existed in a family, with its rate, as a linked list in the order of the true alignment. New sites
 * go directly behind their left neighbour, which keeps the order of every sequence, in any lineage.
 */
final class SiteChain {
    /** The place before the first column. */
    static final int START = 0;

    private final ContinuousSampler siteRates;
    private int[] next = new int[1];
    private double[] rates = new double[1];
    private int count = 1;

    SiteChain(ContinuousSampler siteRates) {
        this.siteRates = siteRates;
    }

    int count() {
        return count - 1;
    }

    /** Returns each column's rate. The array is valid until the next insertion. */
    double[] rates() {
        return rates;
    }

    /** Adds a run of columns behind one and returns them. */
    int[] insertAfter(int column, int length) {
        if (count + length > next.length) {
            next = Arrays.copyOf(next, 2 * (count + length));
            rates = Arrays.copyOf(rates, next.length);
        }
        int[] added = new int[length];
        for (int i = 0, left = column; i < length; left = added[i++]) {
            added[i] = count++;
            rates[added[i]] = siteRates.sample();
            next[added[i]] = next[left];
            next[left] = added[i];
        }
        return added;
    }

    /** Returns the place of each kept column in the alignment of those alone. */
    int[] places(BitSet kept) {
        int[] places = new int[count];
        int place = 0;
        for (int column = next[START]; column != START; column = next[column]) {
            if (kept.get(column)) {
                places[column] = place++;
            }
        }
        return places;
    }
}
