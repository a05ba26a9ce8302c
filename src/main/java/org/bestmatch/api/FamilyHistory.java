package org.bestmatch.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.api.FamilyMatches.Gene;
import org.bestmatch.api.FamilyMatches.OrthologPair;
import org.bestmatch.infer.Findings;
import org.bestmatch.io.result.Nhx;
import org.bestmatch.orthology.group.Divergence;
import org.bestmatch.orthology.group.Divergence.Cause;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Orthogroup;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.bestmatch.orthology.match.Ortholog;

/** All that is found in a family: its pairs, and the groups and events of its best reconciled tree. It is immutable. */
public final class FamilyHistory {
    private final FamilyMatches pairs;
    private final List<OrthologPair> xenologs;
    private final ReconciledFamily family;

    /**
     * The descendants of one gene of an ancestor.
     *
     * @param parent the name of the group that holds it at the next level up, unless it is at the root
     * @param level the ancestor's name
     * @param ancestral whether the ancestor had the gene. If not, it came later, as a new family or by a transfer.
     */
    public record Group(
            String name, Optional<String> parent, String level, List<Gene> genes, double support, boolean ancestral) {}

    /**
     * A duplication, with the genes that descend from each copy.
     *
     * @param support for a duplication between the two sides
     * @param branchSupport for one that is also on this branch
     */
    public record Duplication(
            String branch, List<Gene> first, List<Gene> second, double support, double branchSupport) {}

    /** A transfer, with the genes that descend from the copy that stayed and from the one that was sent. */
    public record Transfer(
            String donor, String recipient, List<Gene> kept, List<Gene> sent, double support, double branchSupport) {}

    FamilyHistory(Findings findings) {
        List<Ortholog> orthologs = findings.inference().orthologs();
        pairs = FamilyMatches.of(findings.inference().matches(), orthologs);
        xenologs = IntStream.range(0, orthologs.size())
                .filter(i -> orthologs.get(i).xenolog())
                .mapToObj(pairs.orthologs()::get)
                .toList();
        family = findings.reconciled().orElseThrow();
    }

    public FamilyMatches pairs() {
        return pairs;
    }

    /** Returns those of the ortholog pairs that a transfer parts, and not a speciation. */
    public List<OrthologPair> xenologs() {
        return xenologs;
    }

    /** Returns the groups in the order of orthogroups.tsv, for a family that is named {@code family}. */
    public List<Group> groups() {
        return family.groups().stream()
                .map(group -> new Group(
                        group.name(),
                        group.parent().map(Orthogroup::name),
                        family.branchName(group.level()),
                        genes(group.genes()),
                        group.support(),
                        group.ancestral()))
                .toList();
    }

    /** Returns the rows of duplications.tsv. */
    public List<Duplication> duplications() {
        return events(Cause.DUPLICATION)
                .map(event -> new Duplication(
                        family.branchName(event.branch()),
                        genes(family.sides(event).get(0)),
                        genes(family.sides(event).get(1)),
                        event.support(),
                        event.branchSupport()))
                .toList();
    }

    /** Returns the rows of transfers.tsv. */
    public List<Transfer> transfers() {
        return events(Cause.TRANSFER)
                .map(event -> new Transfer(
                        family.branchName(event.branch()),
                        family.branchName(event.recipient()),
                        genes(family.sides(event).get(0)),
                        genes(family.sides(event).get(1)),
                        event.support(),
                        event.branchSupport()))
                .toList();
    }

    /** Returns the reconciled tree in NHX, as trees.tsv has it. */
    public String nhx() {
        return Nhx.format(family);
    }

    private Stream<Divergence> events(Cause cause) {
        return family.events().stream().filter(event -> event.cause() == cause);
    }

    private static List<Gene> genes(List<NamedGene> genes) {
        return genes.stream().map(gene -> new Gene(gene.name(), gene.species())).toList();
    }
}
