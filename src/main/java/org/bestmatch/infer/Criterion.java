package org.bestmatch.infer;

import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.distance.SequenceDistances;
import org.bestmatch.genetree.search.Signal;

/** What a gene tree is judged by, or one of the paper's quartets: the values of {@code --test}. */
public enum Criterion {
    /** The likelihood of a gene tree if there is an alignment, and otherwise the four-point test. */
    AUTO,
    FOUR_POINT,
    MAPPING,
    WEIGHTED_MAPPING;

    public boolean needsAlignment() {
        return this == MAPPING || this == WEIGHTED_MAPPING;
    }

    /** Mapping ranks the pairings of a quartet as the four-point test does on uncorrected differences. */
    Signal signal(FamilyData data, DistanceModel model) {
        return switch (this) {
            case AUTO ->
                data.alignment()
                        .map(rows -> Signal.of(data.distances(), rows, model.substitutions(rows)))
                        .orElseGet(() -> Signal.of(data.distances()));
            case FOUR_POINT -> Signal.of(data.distances());
            case MAPPING ->
                Signal.of(SequenceDistances.estimate(
                                data.alignment().orElseThrow(), DistanceModel.P, SequenceDistances.EQUAL_RATES)
                        .distances());
            case WEIGHTED_MAPPING ->
                Signal.of(SequenceDistances.weightedDifferences(data.alignment().orElseThrow()));
        };
    }
}
