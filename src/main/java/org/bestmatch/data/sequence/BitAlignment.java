package org.bestmatch.data.sequence;

import java.util.stream.IntStream;

/**
 * An alignment sliced into bit planes, so that one operation compares 64 columns. A word has a bit for each of its
 * columns. It is for pairs of different genes, and lacks the columns that only one has.
 */
public final class BitAlignment {
    private final int words;
    private final int stride;
    /** For each gene and word: the columns with a residue, then each bit of their states. */
    private final long[][] bits;

    /** For each gene, the words in which it has a residue. In a wide family those are few. */
    private final int[][] occupied;

    BitAlignment(Alignment alignment) {
        int missing = alignment.alphabet().missing();
        int planes = Integer.SIZE - Integer.numberOfLeadingZeros(missing - 1);
        int[] columns = fullestFirst(alignment);
        words = (columns.length + Long.SIZE - 1) / Long.SIZE;
        stride = planes + 1;
        bits = new long[alignment.size()][words * stride];
        occupied = new int[bits.length][];
        for (int gene = 0; gene < bits.length; gene++) {
            byte[] states = alignment.states(gene);
            for (int column = 0; column < columns.length; column++) {
                long code = states[columns[column]] == missing ? 0 : 2L * states[columns[column]] + 1;
                for (int plane = 0; code != 0 && plane < stride; plane++) {
                    bits[gene][column / Long.SIZE * stride + plane] |= (code >> plane & 1) << (column % Long.SIZE);
                }
            }
            long[] own = bits[gene];
            occupied[gene] = IntStream.range(0, words)
                    .filter(word -> own[word * stride] != 0)
                    .toArray();
        }
    }

    /** A wide family scatters each gene among others' insertions. In this order, the columns that genes share lie together. */
    private static int[] fullestFirst(Alignment alignment) {
        int[] counts = new int[alignment.columns()];
        for (int gene = 0; gene < alignment.size(); gene++) {
            for (int column = 0; column < counts.length; column++) {
                counts[column] += alignment.has(gene, column) ? 1 : 0;
            }
        }
        return IntStream.range(0, counts.length)
                .filter(column -> counts[column] > 1)
                .mapToLong(column -> (long) -counts[column] << Integer.SIZE | column)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    public int words() {
        return words;
    }

    /** Returns the columns in which both genes have a residue. */
    public long shared(int x, int y, int word) {
        return bits[x][word * stride] & bits[y][word * stride];
    }

    /** Returns the columns in which two genes differ. It means nothing outside their shared columns. */
    public long different(int x, int y, int word) {
        long[] a = bits[x];
        long[] b = bits[y];
        int i = word * stride;
        // Written out, as a loop this short costs more than its body. DNA has two planes and proteins have five.
        long different = (a[i + 1] ^ b[i + 1]) | (a[i + 2] ^ b[i + 2]);
        return stride == 3
                ? different
                : different | (a[i + 3] ^ b[i + 3]) | (a[i + 4] ^ b[i + 4]) | (a[i + 5] ^ b[i + 5]);
    }

    /** Returns whether two genes have residues in at least so many of the same columns. */
    boolean overlap(int x, int y, int columns) {
        int shared = 0;
        for (int word : fewerWords(x, y)) {
            shared += Long.bitCount(shared(x, y, word));
            if (shared >= columns) {
                return true;
            }
        }
        return false;
    }

    private int[] fewerWords(int x, int y) {
        return occupied[occupied[x].length <= occupied[y].length ? x : y];
    }

    /** Returns the share of their shared columns in which two genes differ, or NaN if they have none. */
    public double difference(int x, int y) {
        int shared = 0;
        int changed = 0;
        for (int word : fewerWords(x, y)) {
            long both = shared(x, y, word);
            shared += Long.bitCount(both);
            changed += Long.bitCount(both & different(x, y, word));
        }
        return (double) changed / shared;
    }

    /** Counts the differences between two genes. */
    public Differences compare(int x, int y) {
        int shared = 0;
        int all = 0;
        int transversions = 0;
        int betweenPyrimidines = 0;
        for (int word : fewerWords(x, y)) {
            long both = shared(x, y, word);
            long changed = both & different(x, y, word);
            // In DNA the lowest bit of a state marks C and T.
            long inX = bits[x][word * stride + 1];
            long inY = bits[y][word * stride + 1];
            shared += Long.bitCount(both);
            all += Long.bitCount(changed);
            transversions += Long.bitCount(both & (inX ^ inY));
            betweenPyrimidines += Long.bitCount(changed & inX & inY);
        }
        return new Differences(shared, all, transversions, betweenPyrimidines);
    }

    /** The columns that two genes share, those in which they differ, and for DNA two kinds of those. */
    public record Differences(int shared, int all, int transversions, int betweenPyrimidines) {}
}
