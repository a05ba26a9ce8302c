package org.bestmatch.simulation.history;

/**
 * The size of a simulated family and the counts of its events.
 *
 * @param species the species in its species tree, with a gene or without
 * @param ancientDuplications the duplications above the species root
 * @param genesAtRoot the copies that lived at the first speciation
 */
public record Scenario(
        String family,
        int species,
        int genes,
        int duplications,
        int losses,
        int transfers,
        int ancientDuplications,
        int genesAtRoot) {}
