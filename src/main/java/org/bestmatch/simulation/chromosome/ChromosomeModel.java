package org.bestmatch.simulation.chromosome;

/**
 * How gene order changes.
 *
 * @param chromosomes their number at the origin of the species tree
 * @param inversionRate per chromosome and unit of time
 * @param translocationRate likewise; two chromosomes exchange their ends
 * @param transpositionRate per gene and unit of time
 * @param tandemShare the share of the duplicates that land beside their original
 */
public record ChromosomeModel(
        int chromosomes,
        double inversionRate,
        double translocationRate,
        double transpositionRate,
        double tandemShare) {}
