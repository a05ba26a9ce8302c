package org.bestmatch.infer;

import java.util.Optional;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;

/** What is known of a family's genes. The distances and the alignment have the same genes as the family. */
public record FamilyData(GeneFamily family, DistanceMatrix distances, Optional<Alignment> alignment) {}
