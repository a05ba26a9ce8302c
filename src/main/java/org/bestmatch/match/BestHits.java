package org.bestmatch.match;

import org.bestmatch.family.DistanceMatrix;
import org.bestmatch.family.GeneFamily;

/** The paper's ε method: the genes at most 1 + ε times as far as the nearest stand in for the best matches. */
public final class BestHits {
    private BestHits() {}

    public static BestMatches of(GeneFamily family, DistanceMatrix distances, double epsilon) {
        return BestMatches.choose(
                family,
                Double.NaN,
                (x, s) -> new Choice(distances.nearest(x, family.genesIn(s), epsilon), Evidence.BEST_HIT));
    }
}
