package org.bestmatch.paper.quartet;

import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;

/** Picks the genes of a species that may be best matches of a gene. It is called from several threads. */
public interface CandidateRule {
    /** Returns the candidates in ascending order. */
    int[] candidates(int gene, int species);

    static CandidateRule all(GeneFamily family) {
        return (gene, species) -> family.genesIn(species);
    }

    /** The best hits within ε. It saves work, and loses the best matches that evolve fast. */
    static CandidateRule within(GeneFamily family, DistanceMatrix distances, double epsilon) {
        return (gene, species) -> distances.nearest(gene, family.genesIn(species), epsilon);
    }
}
