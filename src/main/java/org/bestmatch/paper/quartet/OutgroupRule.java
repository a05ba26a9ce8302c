package org.bestmatch.paper.quartet;

import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesTree;

/** Picks the genes that root the quartets of a gene and a species. It is called from several threads. */
public interface OutgroupRule {
    /** The paper's limit on the outgroups of a gene and a species. */
    int DEFAULT_LIMIT = 10;

    /** Returns the outgroups, or none if the two species have the root of the species tree between them. */
    int[] outgroups(int gene, int species);

    /** Up to {@code limit} genes drawn at random from across the root of the species tree. */
    static OutgroupRule root(GeneFamily family, SpeciesTree species, int limit, long seed) {
        return new RootOutgroups(family, species, limit, seed);
    }

    /** The {@code limit} genes nearest to the gene, from outgroup species that show no ancient duplication. */
    static OutgroupRule closest(
            GeneFamily family, SpeciesTree species, DistanceMatrix distances, int limit, long seed) {
        return new ClosestOutgroups(family, species, distances, limit, seed);
    }
}
