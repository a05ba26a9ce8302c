package org.bestmatch.orthology.group;

import java.util.Optional;
import org.bestmatch.genetree.synteny.Collinearity;

/** How a duplication made its copy, by where the two lie today. */
public enum Copying {
    /** Side by side. */
    TANDEM,
    /** In two copies of a stretch, on a branch on which the whole genome was duplicated. */
    WHOLE_GENOME,
    /** The same on any other branch. */
    SEGMENTAL,
    /** Among other neighbours. */
    DISPERSED;

    public static Optional<Copying> of(Collinearity places, boolean genomeDuplicated) {
        return switch (places) {
            case IN_PLACE -> Optional.of(TANDEM);
            case HOMOEOLOGOUS -> Optional.of(genomeDuplicated ? WHOLE_GENOME : SEGMENTAL);
            case APART -> Optional.of(DISPERSED);
            case UNKNOWN -> Optional.empty();
        };
    }
}
