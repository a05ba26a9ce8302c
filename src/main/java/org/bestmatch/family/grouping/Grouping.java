package org.bestmatch.family.grouping;

import java.util.List;
import org.bestmatch.family.search.Span;

/**
 * Where each gene of the proteomes went: into one family, or among the unassigned. Only a fused gene is in several.
 *
 * @param families from the largest down
 */
public record Grouping(List<Family> families, List<Unassigned> unassigned) {
    /**
     * Two or more genes, in ascending order.
     *
     * @param clusterSize the genes in the cluster that it came from: more than its own if that one was too large
     */
    public record Family(List<Member> members, int clusterSize) {
        public List<Integer> genes() {
            return members.stream().map(Member::gene).toList();
        }
    }

    /** A gene, and the stretch of its protein that belongs to a family. */
    public record Member(int gene, Span span, Model model) {}

    /** How a gene's model compares with those of its family. */
    public enum Model {
        ORDINARY,
        /** It holds genes of several families, or of this one and something else. */
        FUSED,
        /** It and others of its species are the pieces of one gene. */
        FRAGMENT
    }

    /** A gene that is alone. */
    public record Unassigned(int gene, Reason reason) {}

    /** Why a gene is in no family. */
    public enum Reason {
        NO_HITS("no hit to another gene"),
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
