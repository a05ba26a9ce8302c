package org.bestmatch.paper.quartet;

import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.BitAlignment;

/**
 * The paper scores (x y1 | y2 z) as aabb + (aabc + bcaa) / 2 over the column patterns. In every pattern the scores of
 * two pairings differ by half the difference of their mismatches, so counting mismatches, 64 columns at a time, ranks
 * the pairings in the same way.
 */
final class GeometryMapping implements QuartetTest {
    private final BitAlignment bits;

    GeometryMapping(Alignment alignment) {
        bits = alignment.bits();
    }

    @Override
    public Closer judge(int x, int y1, int y2, int z) {
        int withY1 = 0;
        int withY2 = 0;
        int withZ = 0;
        for (int word = 0; word < bits.words(); word++) {
            long all = bits.shared(x, y1, word) & bits.shared(y2, z, word);
            withY1 += mismatches(x, y1, word, all) + mismatches(y2, z, word, all);
            withY2 += mismatches(x, y2, word, all) + mismatches(y1, z, word, all);
            withZ += mismatches(x, z, word, all) + mismatches(y1, y2, word, all);
        }
        return Closer.ofSums(withY1, withY2, withZ, 0);
    }

    private int mismatches(int a, int b, int word, long columns) {
        return Long.bitCount(columns & bits.different(a, b, word));
    }
}
