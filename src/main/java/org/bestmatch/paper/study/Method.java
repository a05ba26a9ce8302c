package org.bestmatch.paper.study;

import java.util.function.BiFunction;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.infer.Criterion;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Inference;
import org.bestmatch.infer.Reconciler;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.paper.Baselines;
import org.bestmatch.paper.QuartetMethod;
import org.bestmatch.paper.QuartetMethod.Outgroups;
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
        Reconciler reconciler = Reconciler.of(seed);
        BiFunction<Outgroups, Criterion, Inference> quartets = (outgroups, test) ->
                QuartetMethod.of(outgroups, reconciler.with(test), unresolved).infer(data, species, epsilon);
        Inference found = switch (this) {
            case BEST_HIT -> Baselines.bestHits(data, epsilon);
            case NJ_MIDPOINT -> Baselines.njMidpoint(data);
            case ROOT -> quartets.apply(Outgroups.ROOT, Criterion.AUTO);
            case CLOSEST -> quartets.apply(Outgroups.CLOSEST, Criterion.AUTO);
            case MAPPING -> quartets.apply(Outgroups.ROOT, Criterion.MAPPING);
            case WEIGHTED_MAPPING -> quartets.apply(Outgroups.ROOT, Criterion.WEIGHTED_MAPPING);
            case GUIDED -> reconciler.infer(data, species);
        };
        return found.matches();
    }
}
