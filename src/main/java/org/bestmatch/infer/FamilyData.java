package org.bestmatch.infer;

import java.util.Optional;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;

/** What is known of a family's genes. The distances and the alignment have the same genes as the family. */
public record FamilyData(GeneFamily family, DistanceMatrix distances, Optional<Alignment> alignment, SplitGenes split) {
    /** Looks for split genes, which only an alignment shows. */
    public FamilyData(GeneFamily family, DistanceMatrix distances, Optional<Alignment> alignment) {
        this(
                family,
                distances,
                alignment,
                alignment.map(rows -> SplitGenes.in(family, rows)).orElseGet(() -> SplitGenes.none(family)));
    }

    /** Returns the data with one row for each gene, however many pieces it has. */
    FamilyData joined() {
        if (split.areNone()) {
            return this;
        }
        Alignment rows = alignment.orElseThrow();
        GeneFamily genes = split.joined();
        return new FamilyData(
                genes, split.joined(distances, rows), Optional.of(split.joined(rows)), SplitGenes.none(genes));
    }
}
