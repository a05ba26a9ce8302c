package org.bestmatch.genetree.distance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.Alignment;

/** Maximum-likelihood distances: counts the pairs of residues of two genes, and leaves the rest to a score table. */
final class LikelihoodEstimator implements PairEstimator {
    /** Room for two states of five bits each. A masked index needs no bounds check. */
    private static final int PAIRS = 1 << 10;

    private static final int TILE = 16;

    private final ScoreTable table;
    private final int size;
    /** The states of {@link #TILE} genes at a time, column by column. The scattered residues of a wide family then share cache lines. */
    private final byte[][] tiles;

    LikelihoodEstimator(Alignment alignment, ScoreTable table) {
        this.table = table;
        size = alignment.alphabet().size();
        tiles = new byte[(alignment.size() + TILE - 1) / TILE][Math.multiplyExact(TILE, alignment.columns())];
        for (int gene = 0; gene < alignment.size(); gene++) {
            for (int column = 0; column < alignment.columns(); column++) {
                tiles[gene / TILE][column * TILE + gene % TILE] = (byte) alignment.state(gene, column);
            }
        }
    }

    @Override
    public void fill(int x, double[] row) {
        IntToDoubleFunction distances = from(x);
        for (int y = 0; y < x; y++) {
            row[y] = distances.applyAsDouble(y);
        }
    }

    /** Returns the distance from a gene to any other, for one thread. */
    IntToDoubleFunction from(int x) {
        int[] pairs = new int[PAIRS];
        float[] counts = new float[table.cells()];
        // Most columns of a wide family are gaps in any one gene.
        byte[] own = tiles[x / TILE];
        int[] columns = IntStream.range(0, own.length / TILE)
                .map(column -> column * TILE)
                .filter(column -> own[column + x % TILE] < size)
                .toArray();
        int[] residues =
                IntStream.of(columns).map(column -> own[column + x % TILE] << 5).toArray();
        return y -> {
            count(residues, columns, y, pairs);
            return distance(pairs, counts);
        };
    }

    private void count(int[] residues, int[] columns, int y, int[] pairs) {
        // The counts of the missing state are never read.
        Arrays.fill(pairs, 0, size << 5, 0);
        byte[] tile = tiles[y / TILE];
        int lane = y % TILE;
        for (int i = 0; i < columns.length; i++) {
            pairs[(residues[i] + tile[columns[i] + lane]) & (pairs.length - 1)]++;
        }
    }

    private double distance(int[] pairs, float[] counts) {
        int same = 0;
        int different = 0;
        for (int a = 0, cell = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                int count = pairs[(a << 5) + b] + pairs[(b << 5) + a];
                counts[cell++] = count;
                different += count;
            }
            counts[cell++] = pairs[(a << 5) + a];
            same += pairs[(a << 5) + a];
        }
        if (different == 0) {
            return same == 0 ? DISJOINT : 0;
        }
        return table.solve(counts, (double) different / (same + different));
    }
}
