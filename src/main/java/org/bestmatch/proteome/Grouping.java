package org.bestmatch.proteome;

import java.util.List;

/** Where each gene of the proteomes went: into exactly one family, or among the unassigned. */
public record Grouping(List<Family> families, List<Unassigned> unassigned) {
    /**
     * Genes of at least two species, in ascending order.
     *
     * @param clusterSize the genes in the cluster that it came from: more than its own if that one had to be split
     */
    public record Family(String name, List<Integer> genes, int clusterSize) {}

    /** A gene that can have no best match. */
    public record Unassigned(int gene, Reason reason) {}

    /** Why a gene is in no family. */
    public enum Reason {
        NO_HITS("no hit to another gene"),
        ONE_SPECIES("groups only with genes of its own species"),
        LEFT_OVER("its relatives are in a family that is full");

        private final String label;

        Reason(String label) {
            this.label = label;
        }

        /** Returns the words for it in tables. */
        public String label() {
            return label;
        }
    }
}
