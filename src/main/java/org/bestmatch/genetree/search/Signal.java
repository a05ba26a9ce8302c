package org.bestmatch.genetree.search;

import java.util.Optional;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.genetree.synteny.Synteny;

/** The data that gene trees are judged by: distances, and an alignment and gene order where there are such. */
public record Signal(DistanceMatrix distances, Optional<Sequences> sequences, Synteny synteny) {
    /** An alignment, and the model that its likelihood is computed under. */
    public record Sequences(Alignment alignment, SubstitutionModel model) {}

    public static Signal of(DistanceMatrix distances) {
        return new Signal(distances, Optional.empty(), Synteny.NONE);
    }

    public Signal with(Synteny order) {
        return new Signal(distances, sequences, order);
    }

    public static Signal of(DistanceMatrix distances, Alignment alignment, SubstitutionModel model) {
        return new Signal(distances, Optional.of(new Sequences(alignment, model)), Synteny.NONE);
    }
}
