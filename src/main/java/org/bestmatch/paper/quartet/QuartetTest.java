package org.bestmatch.paper.quartet;

import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.sequence.Alignment;

/** Finds the unrooted tree of four genes. It is called from several threads. */
public interface QuartetTest {
    /** The most by which rounding to six decimals can move two sums of two distances apart, and a little more. */
    double ROUNDING = 2.5e-6;

    Closer judge(int x, int y1, int y2, int z);

    /** The four-point condition. A pairing has to win by more than the tolerance. */
    static QuartetTest fourPoint(DistanceMatrix d, double tolerance) {
        // The rows of x and of the candidates are the ones that stay in the cache.
        return (x, y1, y2, z) -> Closer.ofSums(
                d.get(x, y1) + d.get(y2, z), d.get(x, y2) + d.get(y1, z), d.get(x, z) + d.get(y1, y2), tolerance);
    }

    /** Geometry mapping (Nieselt-Struwe and von Haeseler 2001), on the columns where all four have a residue. */
    static QuartetTest mapping(Alignment alignment) {
        return new GeometryMapping(alignment);
    }

    /** Geometry mapping in which some substitutions weigh more than others. */
    static QuartetTest weightedMapping(Alignment alignment) {
        return new WeightedMapping(alignment);
    }
}
