package org.bestmatch.genetree.distance;

import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.tree.Tree;

/** The path lengths of a gene tree, with the errors of measurement that a study asks for. */
public final class TreeDistances {
    private static final int NOISY_DECIMALS = 10;

    private TreeDistances() {}

    /**
     * Returns distances that depend on the tree, the family's name and the seed alone.
     *
     * @param noise as in {@link RandomNoise}, or 0
     * @param bias as in {@link BiasedNoise}, or 0; it is applied first
     */
    public static DistanceMatrix of(Tree tree, double noise, double bias, String family, long seed) {
        if (noise == 0 && bias == 0) {
            return PathLengths.of(tree);
        }
        DistanceMatrix biased = BiasedNoise.of(tree, bias, Seeds.stream(seed, "bias of " + family));
        return RandomNoise.of(biased, noise, Seeds.stream(seed, "noise of " + family))
                .rounded(NOISY_DECIMALS);
    }
}
