package org.bestmatch.paper.quartet;

import java.util.Arrays;
import java.util.List;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Choice;
import org.bestmatch.orthology.match.Evidence;

/** Best matches from quartets: the paper's Algorithm 1, with best hits wherever there is no verdict. */
public final class QuartetMatches {
    private QuartetMatches() {}

    /** Takes the ε of the best hits between two species that have no outgroup. */
    public static BestMatches of(
            GeneFamily family, SpeciesTree species, DistanceMatrix distances, Contests contests, double epsilon) {
        return BestMatches.choose(family, 1, (x, s) -> {
            Contest contest = contests.of(x, s);
            if (contest instanceof RoundRobin roundRobin) {
                return new Choice(SinkComponents.of(roundRobin), Evidence.QUARTETS);
            }
            int[] candidates = family.genesIn(s);
            if (!contest.quartets().isEmpty()) {
                return withSupports(SinkComponents.of(contest.quartets(), candidates), contest.quartets());
            }
            // With an outgroup, there is no verdict only if a filter left one candidate or none was resolved.
            return species.hasOutgroup(family.speciesOf(x), s)
                    ? new Choice(distances.nearest(x, candidates, 0), Evidence.BEST_HIT)
                    : new Choice(distances.nearest(x, candidates, epsilon), Evidence.NO_OUTGROUP);
        });
    }

    private static Choice withSupports(int[] matches, List<Quartet> quartets) {
        double[] supports = new double[matches.length];
        for (Quartet quartet : quartets) {
            int first = Arrays.binarySearch(matches, quartet.y1());
            int second = Arrays.binarySearch(matches, quartet.y2());
            if (first >= 0) {
                supports[first] = quartet.y1Match();
            }
            if (second >= 0) {
                supports[second] = quartet.y2Match();
            }
        }
        return new Choice(matches, supports, Evidence.QUARTETS);
    }
}
