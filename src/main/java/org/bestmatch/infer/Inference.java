package org.bestmatch.infer;

import java.util.function.Supplier;
import org.bestmatch.distance.NeighborJoining;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.match.BestHits;
import org.bestmatch.match.BestMatches;
import org.bestmatch.match.Evidence;
import org.bestmatch.match.QuartetMatches;
import org.bestmatch.match.TreeMatches;
import org.bestmatch.tree.Midpoint;
import org.bestmatch.tree.Tree;

/**
 * The best matches that a method finds in a family.
 *
 * @param tree gives a rooted tree to draw them by: the method's own, or else one that is joined when it is asked for
 */
public record Inference(BestMatches matches, Supplier<Tree> tree) {
    /** The paper's ε method. */
    public static Inference bestHits(FamilyData data, double epsilon) {
        return new Inference(BestHits.of(data.family(), data.distances(), epsilon), () -> joined(data));
    }

    /** The best matches in the neighbour-joining tree, rooted at its midpoint. */
    public static Inference njMidpoint(FamilyData data) {
        Tree tree = joined(data);
        return new Inference(TreeMatches.of(data.family(), tree, Evidence.NJ_MIDPOINT), () -> tree);
    }

    /** Takes the ε of the best hits between two species that have no outgroup. */
    public static Inference quartets(
            FamilyData data, SpeciesTree species, QuartetRecipe.Verdicts verdicts, double epsilon) {
        return new Inference(
                QuartetMatches.of(data.family(), species, data.distances(), verdicts.contests(), epsilon),
                () -> verdicts.guide().orElseGet(() -> joined(data)));
    }

    /** Decides the quartets and finds the matches, with the default ε. */
    public static Inference quartets(FamilyData data, SpeciesTree species, QuartetRecipe recipe) {
        return quartets(data, species, recipe.judge(data, species), QuartetMatches.DEFAULT_EPSILON);
    }

    private static Tree joined(FamilyData data) {
        return Midpoint.root(NeighborJoining.classic(data.distances()));
    }
}
