package org.bestmatch.quartet;

import java.util.Arrays;
import org.bestmatch.sequence.Alignment;
import org.bestmatch.sequence.Alphabet;
import org.bestmatch.sequence.Blosum62;

/**
 * Weighted geometry mapping. A pairing's isolation index in a column is the largest of the three distance sums less its
 * own, so the pairing with the largest total index is the one with the least total distance.
 *
 * <p>Between bases, a transition counts 1 and a transversion 2. Between amino acids the distance is s(a, a) + s(b, b) -
 * 2 s(a, b) in BLOSUM62.
 */
final class WeightedMapping implements QuartetTest {
    private final byte[][] states;
    private final int[][] cost;

    WeightedMapping(Alignment alignment) {
        states = new byte[alignment.size()][];
        Arrays.setAll(states, alignment::states);
        int size = alignment.alphabet().size();
        cost = new int[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                cost[a][b] = a == b ? 0 : cost(alignment.alphabet(), a, b);
            }
        }
    }

    private static int cost(Alphabet alphabet, int a, int b) {
        return switch (alphabet) {
            case DNA -> a % 2 == b % 2 ? 1 : 2;
            case PROTEIN -> Blosum62.score(a, a) + Blosum62.score(b, b) - 2 * Blosum62.score(a, b);
        };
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
