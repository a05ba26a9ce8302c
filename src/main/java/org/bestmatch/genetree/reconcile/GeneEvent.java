package org.bestmatch.genetree.reconcile;

/** What a node of a reconciled gene tree stands for. */
public enum GeneEvent {
    /** One of today's genes. */
    LEAF,
    SPECIATION,
    DUPLICATION,
    /** The first child stays with the donor, and the second goes to the recipient. */
    TRANSFER
}
