package org.bestmatch.data.order;

import java.util.Comparator;

/** A gene with its family and its position. A fused gene is one of these in each of its families. */
public record PlacedGene(String name, String species, String family, Position position) {
    /** By species, and then along the chromosomes. */
    public static final Comparator<PlacedGene> IN_ORDER = Comparator.comparing(PlacedGene::species)
            .thenComparing(PlacedGene::position)
            .thenComparing(PlacedGene::name)
            .thenComparing(PlacedGene::family);
}
