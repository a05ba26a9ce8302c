package org.bestmatch.orthology.sampled;

import java.util.Arrays;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Choice;
import org.bestmatch.orthology.match.Evidence;

/** The best matches in a sample of gene trees. The probability of a match is its share of the sample. */
public final class SampledMatches {
    private final GeneFamily family;

    private final PairShares shares;

    public SampledMatches(SplitSample sample) {
        family = sample.family();
        shares = PairShares.ofMatches(sample);
    }

    /** Returns the memory that the shares of a family's matches and orthologs take. */
    public static long bytesFor(int genes) {
        return 3 * PairShares.bytesFor(genes);
    }

    /** Returns the probability that y is a best match of x, in thousandths. */
    public double probability(int x, int y) {
        return shares.get(x, y);
    }

    /** Returns the likeliest match of a gene among some of one species, and of equals the first. */
    public int likeliest(int x, int[] candidates) {
        int best = candidates[0];
        for (int y : candidates) {
            best = probability(x, y) > probability(x, best) ? y : best;
        }
        return best;
    }

    /** Beside the likeliest, a candidate is a match if that is more likely than not, or as likely as for the likeliest. */
    public boolean isMatch(int x, int y, int likeliest) {
        return y == likeliest
                || (probability(x, y) > 0 && probability(x, y) >= Math.min(0.5, probability(x, likeliest)));
    }

    public BestMatches matches() {
        return BestMatches.choose(family, 1, (x, species) -> {
            int[] candidates = family.genesIn(species);
            int likeliest = likeliest(x, candidates);
            int[] matches = Arrays.stream(candidates)
                    .filter(y -> isMatch(x, y, likeliest))
                    .toArray();
            return new Choice(
                    matches,
                    Arrays.stream(matches).mapToDouble(y -> probability(x, y)).toArray(),
                    Evidence.QUARTETS);
        });
    }
}
