package org.bestmatch.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The matches, orthologs and overruled best hits of one family, up to the number that a page can draw. */
final class Arcs {
    static final int LIMIT = 1_000_000;

    /** In place of a support that the method does not give. */
    private static final int NO_SUPPORT = 101;
    /** In place of the evidence of a best hit, or of the ortholog support of a pair that is none. */
    private static final int ABSENT = -1;

    private static final int FIELDS = 4;
    private static final int GENE_BITS = 24;

    /** Gene, other gene, support and evidence of each arc. */
    private final IntStream.Builder arcs = IntStream.builder();
    /** Both genes above the support of each pair. */
    private final LongStream.Builder orthologs = LongStream.builder();

    private long count;

    void addMatch(int gene, int match, double support, int evidence) {
        if (++count <= LIMIT) {
            arcs.add(gene).add(match).add(percent(support)).add(evidence);
        }
    }

    void addHit(int gene, int hit) {
        addMatch(gene, hit, Double.NaN, ABSENT);
    }

    void addOrtholog(int gene, int other, double support) {
        if (!overflowed()) {
            orthologs.add(pair(gene, other) | percent(support));
        }
    }

    boolean overflowed() {
        return count > LIMIT;
    }

    /** Returns for each gene four numbers an arc: the other gene, the support, the evidence and the ortholog support. */
    int[][] byGene(int genes) {
        int[] all = arcs.build().toArray();
        long[] pairs = orthologs.build().sorted().toArray();
        int[] filled = new int[genes];
        for (int i = 0; i < all.length; i += FIELDS) {
            filled[all[i]] += FIELDS;
        }
        int[][] byGene = new int[genes][];
        Arrays.setAll(byGene, gene -> new int[filled[gene]]);
        for (int i = all.length - FIELDS; i >= 0; i -= FIELDS) {
            int gene = all[i];
            filled[gene] -= FIELDS;
            System.arraycopy(all, i + 1, byGene[gene], filled[gene], FIELDS - 1);
            byGene[gene][filled[gene] + FIELDS - 1] = orthologSupport(pairs, pair(gene, all[i + 1]));
        }
        return byGene;
    }

    private static int orthologSupport(long[] pairs, long pair) {
        int found = Arrays.binarySearch(pairs, pair);
        int at = found >= 0 ? found : -found - 1;
        return at < pairs.length && pairs[at] - pair <= NO_SUPPORT ? (int) (pairs[at] - pair) : ABSENT;
    }

    private static long pair(int gene, int other) {
        return ((long) Math.min(gene, other) << GENE_BITS | Math.max(gene, other)) << Byte.SIZE;
    }

    /** Rounds down, so that no match looks more certain than it is. */
    static int percent(double support) {
        return Double.isNaN(support) ? NO_SUPPORT : (int) (100 * support + 1e-9);
    }
}
