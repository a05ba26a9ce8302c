package org.bestmatch.genetree.search;

import java.util.Optional;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SubstitutionModel;

/** The data that gene trees are judged by: distances, and an alignment where there is one. */
public record Signal(DistanceMatrix distances, Optional<Sequences> sequences) {
    /** An alignment, and the model that its likelihood is computed under. */
    public record Sequences(Alignment alignment, SubstitutionModel model) {}

    public static Signal of(DistanceMatrix distances) {
        return new Signal(distances, Optional.empty());
    }

    public static Signal of(DistanceMatrix distances, Alignment alignment, SubstitutionModel model) {
        return new Signal(distances, Optional.of(new Sequences(alignment, model)));
    }
}
