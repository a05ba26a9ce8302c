package org.bestmatch.simulation.history;

/**
 * A node of a gene family's history.
 *
 * @param parent the index of the event before it in the same gene lineage, or -1 for the first
 * @param age the time before the present
 * @param species a node of the species tree. Speciations and surviving genes lie at that node, and all other events on
 *     the branch above it. A transfer lies in the donor.
 * @param copy which product of the event before it this gene is: 0 for the original, and above for a new copy
 */
public record Event(Kind kind, int parent, double age, int species, int copy) {
    /** What happens to a gene. */
    public enum Kind {
        SPECIATION,
        DUPLICATION,
        /** It gets one or two more copies, along with the whole genome. */
        GENOME_DUPLICATION,
        TRANSFER,
        LOSS,
        /** It lives in a species of the present. */
        GENE
    }
}
