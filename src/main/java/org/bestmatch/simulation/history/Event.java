package org.bestmatch.simulation.history;

/**
 * A node of a gene family's history.
 *
 * @param parent the index of the event before it in the same gene lineage, or -1 for the first
 * @param age the time before the present
 * @param species a node of the species tree. Speciations and surviving genes lie at that node, and all other events on
 *     the branch above it. A transfer lies in the donor.
 */
public record Event(Kind kind, int parent, double age, int species) {
    /** What happens to a gene. */
    public enum Kind {
        SPECIATION,
        DUPLICATION,
        TRANSFER,
        LOSS,
        /** It lives in a species of the present. */
        GENE
    }
}
