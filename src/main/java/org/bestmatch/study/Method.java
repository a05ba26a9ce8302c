package org.bestmatch.study;

import java.util.function.BiFunction;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Inference;
import org.bestmatch.infer.QuartetRecipe;
import org.bestmatch.infer.QuartetRecipe.Outgroups;
import org.bestmatch.infer.QuartetRecipe.Test;
import org.bestmatch.match.BestMatches;
import org.bestmatch.quartet.Unresolved;

/** The methods that a study compares. Mapping takes its outgroups from across the root. */
public enum Method {
    BEST_HIT,
    NJ_MIDPOINT,
    ROOT,
    CLOSEST,
    MAPPING,
    WEIGHTED_MAPPING,
    GUIDED;

    public boolean needsSequences() {
        return this == MAPPING || this == WEIGHTED_MAPPING;
    }

    BestMatches apply(FamilyData data, SpeciesTree species, double epsilon, Unresolved unresolved, long seed) {
        BiFunction<Outgroups, Test, Inference> quartets = (outgroups, test) -> {
            QuartetRecipe recipe = QuartetRecipe.of(outgroups, test, seed).with(unresolved);
            return Inference.quartets(data, species, recipe.judge(data, species), epsilon);
        };
        Inference found = switch (this) {
            case BEST_HIT -> Inference.bestHits(data, epsilon);
            case NJ_MIDPOINT -> Inference.njMidpoint(data);
            case ROOT -> quartets.apply(Outgroups.ROOT, Test.AUTO);
            case CLOSEST -> quartets.apply(Outgroups.CLOSEST, Test.AUTO);
            case MAPPING -> quartets.apply(Outgroups.ROOT, Test.MAPPING);
            case WEIGHTED_MAPPING -> quartets.apply(Outgroups.ROOT, Test.WEIGHTED_MAPPING);
            case GUIDED -> quartets.apply(Outgroups.GUIDED, Test.AUTO);
        };
        return found.matches();
    }
}
