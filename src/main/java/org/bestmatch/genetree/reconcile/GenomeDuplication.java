package org.bestmatch.genetree.reconcile;

/**
 * An event that gave a species more copies of its whole genome.
 *
 * @param retention the probability that a further copy of a gene is kept
 * @param support that of the event, or NaN if the user stated it
 */
public record GenomeDuplication(Kind kind, double retention, double support) {
    /** A hybrid has the genomes of several lineages. */
    public enum Kind {
        DUPLICATION,
        TRIPLICATION,
        HYBRID
    }
}
