package org.bestmatch.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bestmatch.common.Seeds;
import org.bestmatch.distance.NeighborJoining;
import org.bestmatch.family.GeneFamily;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.tree.Midpoint;
import org.bestmatch.tree.Tree;

/**
 * Samples the probable gene trees of a family. With an alignment, two chains start from different trees, because a
 * chain that settles in the wrong place is sure of itself. Where they end up apart, the better one counts about twice.
 */
final class TreeSearch {
    /**
     * Long distances from an alignment are so noisy that they scatter the deep branches of a first tree. For each start
     * they are bent to level off at one of these values.
     */
    private static final double[] CEILINGS = {1, 3};

    private static final int FEWEST_ROUNDS = 3;
    private static final int MOST_ROUNDS = 6;

    /** Sampling ends early when a round gains less log-posterior than this, and next to no match is in doubt. */
    private static final double STILL = 0.5;

    private static final double DOUBT = 0.005;

    private TreeSearch() {}

    /** Adds the sampled trees of a family of three or more genes to the counts, and returns the most probable. */
    static Tree run(GeneFamily family, SpeciesTree species, Signal signal, MatchCounts counts, long seed) {
        DistanceEvidence distances = new DistanceEvidence(signal.distances());
        SplitEvidence evidence = distances;
        List<Chain> chains = new ArrayList<>();
        if (signal.sequences().isEmpty()) {
            // Distances that are given may be in any unit.
            double ceiling = Math.max(CEILINGS[1], 2 * distances.mean());
            chains.add(new Chain(family, species, start(signal, ceiling), Seeds.stream(seed, "guided")));
        } else {
            for (double ceiling : CEILINGS) {
                Chain chain =
                        new Chain(family, species, start(signal, ceiling), Seeds.stream(seed, "guided", chains.size()));
                // Distances mend the worst of the first tree at a fraction of the cost.
                chain.improve(distances);
                chains.add(chain);
            }
            evidence = new LikelihoodEvidence(
                    signal.sequences().get(), chains.get(0).tree());
        }
        for (Chain chain : chains) {
            chain.settle(evidence);
        }
        chains.sort(Comparator.comparingDouble(Chain::cost));
        boolean apart = chains.stream()
                        .map(chain -> chain.tree().signature())
                        .distinct()
                        .count()
                > 1;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Chain chain = chains.get(apart && round % 3 == 1 ? 1 : 0);
            boolean still = chain.sample(evidence, counts) < STILL && counts.doubt() < DOUBT;
            if (still && (!apart || round + 1 >= FEWEST_ROUNDS)) {
                break;
            }
        }
        return chains.get(0).tree().toTree(family.genes());
    }

    private static Tree start(Signal signal, double ceiling) {
        return Midpoint.root(
                NeighborJoining.bioNj(signal.distances(), distance -> -ceiling * Math.expm1(-distance / ceiling)));
    }
}
