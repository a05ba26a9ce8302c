package org.bestmatch.genetree.reconcile;

import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.synteny.Synteny;

/**
 * Where the genes of a family are.
 *
 * @param branches the branch of each gene's species
 * @param synteny how their places on the chromosomes compare
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Leaves(int[] branches, Synteny synteny) {
    public static Leaves of(GeneFamily family, SpeciesBranches species, Synteny synteny) {
        return new Leaves(species.leavesOf(family), synteny);
    }
}
