package org.bestmatch.paper;

import org.bestmatch.data.tree.Midpoint;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.NeighborJoining;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Inference;
import org.bestmatch.orthology.match.BestHits;
import org.bestmatch.orthology.match.Evidence;
import org.bestmatch.orthology.match.TreeMatches;

/** The two methods that the paper compares its quartets with. Neither needs a species tree. */
public final class Baselines {
    private Baselines() {}

    /** The ε method. */
    public static Inference bestHits(FamilyData data, double epsilon) {
        return new Inference(BestHits.of(data.family(), data.distances(), epsilon), () -> joined(data));
    }

    /** Reads the matches from the neighbour-joining tree, rooted at its midpoint. */
    public static Inference njMidpoint(FamilyData data) {
        Tree tree = joined(data);
        return new Inference(TreeMatches.of(data.family(), tree, Evidence.NJ_MIDPOINT), () -> tree);
    }

    static Tree joined(FamilyData data) {
        return Midpoint.root(NeighborJoining.classic(data.distances()));
    }
}
