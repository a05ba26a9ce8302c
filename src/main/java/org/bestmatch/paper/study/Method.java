package org.bestmatch.paper.study;

import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.infer.Analysis;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.QuartetRecipe;
import org.bestmatch.infer.QuartetRecipe.Outgroups;
import org.bestmatch.infer.QuartetRecipe.Test;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.paper.quartet.Unresolved;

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
        Analysis.Method method = switch (this) {
            case BEST_HIT -> Analysis.Method.BEST_HIT;
            case NJ_MIDPOINT -> Analysis.Method.NJ_MIDPOINT;
            default -> Analysis.Method.QUARTET;
        };
        QuartetRecipe recipe = switch (this) {
            case CLOSEST -> QuartetRecipe.of(Outgroups.CLOSEST, Test.AUTO, seed);
            case MAPPING -> QuartetRecipe.of(Outgroups.ROOT, Test.MAPPING, seed);
            case WEIGHTED_MAPPING -> QuartetRecipe.of(Outgroups.ROOT, Test.WEIGHTED_MAPPING, seed);
            case GUIDED -> QuartetRecipe.of(Outgroups.GUIDED, Test.AUTO, seed);
            default -> QuartetRecipe.of(Outgroups.ROOT, Test.AUTO, seed);
        };
        return new Analysis(method, recipe.with(unresolved), epsilon)
                .of(data, () -> species)
                .matches();
    }
}
