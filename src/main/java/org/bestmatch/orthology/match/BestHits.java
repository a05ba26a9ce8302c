package org.bestmatch.orthology.match;

import java.util.Arrays;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;

/** The paper's ε method: the genes at most 1 + ε times as far as the nearest stand in for the best matches. */
public final class BestHits {
    /** The ε at which best hits come nearest to best matches in the paper's study. */
    public static final double BEST_EPSILON = 0.5;

    private BestHits() {}

    public static BestMatches of(GeneFamily family, DistanceMatrix distances, double epsilon) {
        return BestMatches.choose(
                family,
                Double.NaN,
                (x, s) -> new Choice(distances.nearest(x, family.genesIn(s), epsilon), Evidence.BEST_HIT));
    }

    /** Passes on each gene with each of its nearest genes in another species that is not among its best matches. */
    public static void forEachOverruled(BestMatches matches, DistanceMatrix distances, PairConsumer action) {
        GeneFamily family = matches.family();
        int[][] candidates = new int[family.species().size()][];
        Arrays.setAll(candidates, family::genesIn);
        for (int x = 0; x < family.size(); x++) {
            for (int s = 0; s < candidates.length; s++) {
                if (s != family.speciesOf(x) && candidates[s].length > 1) {
                    for (int y : distances.nearest(x, candidates[s], 0)) {
                        if (!matches.contains(x, y)) {
                            action.accept(x, y);
                        }
                    }
                }
            }
        }
    }
}
