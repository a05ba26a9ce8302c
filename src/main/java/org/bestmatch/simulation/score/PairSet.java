package org.bestmatch.simulation.score;

import org.bestmatch.orthology.match.PairConsumer;

/** Ordered pairs of the genes of a family, at a bit a pair. A BitSet could not number those of the largest. */
final class PairSet {
    private final int genes;
    private long[] words = {};

    PairSet(int genes) {
        this.genes = genes;
    }

    /** Returns whether the pair is new. */
    boolean add(int x, int y) {
        if (words.length == 0) {
            words = new long[(int) ((long) genes * genes / Long.SIZE + 1)];
        }
        boolean fresh = !contains(x, y);
        long bit = (long) x * genes + y;
        words[(int) (bit / Long.SIZE)] |= 1L << (bit % Long.SIZE);
        return fresh;
    }

    boolean contains(int x, int y) {
        long bit = (long) x * genes + y;
        return words.length > 0 && (words[(int) (bit / Long.SIZE)] >>> (bit % Long.SIZE) & 1) != 0;
    }

    void forEach(PairConsumer action) {
        for (int word = 0; word < words.length; word++) {
            for (long rest = words[word]; rest != 0; rest &= rest - 1) {
                long bit = (long) word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                action.accept((int) (bit / genes), (int) (bit % genes));
            }
        }
    }
}
