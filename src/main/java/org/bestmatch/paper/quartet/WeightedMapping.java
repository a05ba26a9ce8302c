package org.bestmatch.paper.quartet;

import java.util.Arrays;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Weights;

/**
 * Weighted geometry mapping. A pairing's isolation index in a column is the largest of the three distance sums less its
 * own, so the pairing with the largest total index is the one with the least total distance.
 *
 * The distances between residues are the {@link Weights}.
 */
final class WeightedMapping implements QuartetTest {
    private final byte[][] states;
    private final int[][] cost;

    WeightedMapping(Alignment alignment) {
        states = new byte[alignment.size()][];
        Arrays.setAll(states, alignment::states);
        cost = Weights.of(alignment.alphabet());
    }

    @Override
    public Closer judge(int x, int y1, int y2, int z) {
        int withY1 = 0;
        int withY2 = 0;
        int withZ = 0;
        for (int column = 0; column < states[x].length; column++) {
            int a = states[x][column];
            int b = states[y1][column];
            int c = states[y2][column];
            int d = states[z][column];
            if (Math.max(Math.max(a, b), Math.max(c, d)) < cost.length) {
                withY1 += cost[a][b] + cost[c][d];
                withY2 += cost[a][c] + cost[b][d];
                withZ += cost[a][d] + cost[b][c];
            }
        }
        return Closer.ofSums(withY1, withY2, withZ, 0);
    }
}
