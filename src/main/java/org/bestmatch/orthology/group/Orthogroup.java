package org.bestmatch.orthology.group;

import java.util.List;
import java.util.Optional;
import org.bestmatch.common.Names;

/**
 * The descendants of one gene of an ancestor, among the ancestor's own species.
 *
 * @param level the ancestor, as a node of the species tree
 * @param node the node of the gene tree that all its genes are below
 * @param ancestral whether the ancestor had the gene. If not, it appeared later, as a new family or by a transfer.
 * @param singleCopySupport the support for its being a group at the root with no duplication or transfer in it. It is 0
 *     if the best history says otherwise, and NaN if that agrees but nothing was sampled.
 * @param members in ascending order
 */
public record Orthogroup(
        String name,
        Optional<Orthogroup> parent,
        int level,
        int node,
        boolean ancestral,
        double support,
        double singleCopySupport,
        List<Member> members) {

    /**
     * A gene in a group.
     *
     * @param inGenome the same gene, with a hybrid's subgenome in place of its species
     * @param transferred whether a transfer lies between the group's first gene and this one
     */
    public record Member(NamedGene gene, NamedGene inGenome, boolean transferred) {}

    public boolean isAtRoot() {
        return parent.isEmpty();
    }

    public List<NamedGene> genes() {
        return members.stream().map(Member::gene).toList();
    }

    /** Returns the number of species that have a gene here. */
    public int species() {
        return (int) members.stream()
                .map(member -> Names.key(member.gene().species()))
                .distinct()
                .count();
    }
}
