package org.bestmatch.report;

import org.bestmatch.orthology.group.NamedGene;

/**
 * A sequence of the input that is in no family.
 *
 * @param kept for an isoform, the one that stands for its gene, and otherwise empty
 */
public record LoneGene(NamedGene gene, String reason, String kept, String description) {
    /** Returns whether it counts as a gene of its species. */
    public boolean isGene() {
        return kept.isEmpty();
    }
}
