package org.bestmatch.family.search;

import java.util.Arrays;
import java.util.List;

/**
 * A sample of the words in a proteome, from which the distance between two species follows without a search: the words
 * with the smallest hashes, as in Mash (Ondov et al. 2016).
 */
final class Sketch {
    /** Shorter words would be shared by chance between large proteomes. A word fills a long, at a byte a residue. */
    private static final int WORD = Long.BYTES;
    /** Distant animals share about one word in a hundred, which this many measure to within a tenth. */
    private static final int SIZE = 20_000;

    private final long[] hashes;

    private Sketch(long[] hashes) {
        this.hashes = hashes;
    }

    static Sketch of(List<String> proteins) {
        long[] hashes = new long[2 * SIZE];
        int count = 0;
        long ceiling = Long.MAX_VALUE;
        for (String protein : proteins) {
            long word = 0;
            for (int i = 0; i < protein.length(); i++) {
                word = word << Byte.SIZE | protein.charAt(i);
                if (i >= WORD - 1 && mix(word) < ceiling) {
                    hashes[count++] = mix(word);
                }
                if (count == hashes.length) {
                    count = keepSmallest(hashes, count);
                    ceiling = count == SIZE ? hashes[SIZE - 1] : ceiling;
                }
            }
        }
        return new Sketch(Arrays.copyOf(hashes, keepSmallest(hashes, count)));
    }

    /** Moves the smallest distinct hashes to the front, and counts them. */
    private static int keepSmallest(long[] hashes, int count) {
        Arrays.sort(hashes, 0, count);
        int kept = 0;
        for (int i = 0; i < count && kept < SIZE; i++) {
            if (kept == 0 || hashes[i] != hashes[kept - 1]) {
                hashes[kept++] = hashes[i];
            }
        }
        return kept;
    }

    /** The finaliser of SplitMix64 (Steele et al. 2014). */
    private static long mix(long word) {
        long bits = (word ^ (word >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /**
     * Returns minus the logarithm of the share of this proteome's words that another has too. It is not symmetric: a
     * reduced proteome is near its complete relative, but not the other way round.
     */
    double distanceTo(Sketch other) {
        long ceiling = other.hashes.length == SIZE ? other.hashes[SIZE - 1] : Long.MAX_VALUE;
        int compared = 0;
        int shared = 0;
        for (int at = 0; compared < hashes.length && hashes[compared] <= ceiling; compared++) {
            while (at < other.hashes.length && other.hashes[at] < hashes[compared]) {
                at++;
            }
            shared += at < other.hashes.length && other.hashes[at] == hashes[compared] ? 1 : 0;
        }
        return Math.log((compared + 1.0) / (shared + 1));
    }
}
