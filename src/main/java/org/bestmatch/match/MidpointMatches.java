package org.bestmatch.match;

import org.bestmatch.distance.NeighborJoining;
import org.bestmatch.family.DistanceMatrix;
import org.bestmatch.family.GeneFamily;
import org.bestmatch.tree.Midpoint;

/** Best matches in the neighbour-joining tree, rooted at its midpoint. On exact distances only the root can be wrong. */
public final class MidpointMatches {
    private MidpointMatches() {}

    public static BestMatches of(GeneFamily family, DistanceMatrix distances) {
        return TreeMatches.of(family, Midpoint.root(NeighborJoining.classic(distances)), Evidence.NJ_MIDPOINT);
    }
}
