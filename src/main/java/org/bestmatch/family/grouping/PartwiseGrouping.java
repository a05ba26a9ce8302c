package org.bestmatch.family.grouping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bestmatch.family.grouping.Grouping.Family;
import org.bestmatch.family.grouping.Grouping.Member;
import org.bestmatch.family.grouping.Grouping.Unassigned;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Link;
import org.bestmatch.family.search.Links;
import org.bestmatch.family.search.Proteomes;

/** Makes the families of one part of the genes after another. They are those that all genes at once would give. */
public final class PartwiseGrouping {
    private final Genes genes;
    private final int[] lengths;
    private final Lineages lineages;
    private final List<Hit> placed;
    private final List<int[]> clusters;
    private final int maxSize;
    private final List<Family> families = new ArrayList<>();
    private final List<Unassigned> unassigned = new ArrayList<>();

    /** Takes what a {@link FamilyBuilder} does, but for the links. */
    public PartwiseGrouping(Proteomes proteomes, List<Hit> placed, List<int[]> clusters, int maxSize) {
        genes = proteomes.genes();
        lengths = proteomes.lengths();
        lineages = new Lineages(proteomes.distances());
        this.placed = placed;
        this.clusters = clusters;
        this.maxSize = maxSize;
    }

    /** Returns parts of about so many links, which no link, placement or cluster joins. */
    public Division divide(Links links, long size) {
        return Division.unbroken(
                genes.size(),
                action -> {
                    links.forEach(action);
                    placed.forEach(hit -> action.accept(new Link(hit, Link.STRONGEST)));
                    clusters.forEach(cluster -> IntStream.of(cluster)
                            .forEach(gene -> action.accept(new Link(gene, cluster[0], Link.STRONGEST))));
                },
                size);
    }

    /** Takes the links of one of those parts. */
    public void add(Division division, int part, Links links) {
        int[] own = division.genesOf(part);
        int[] numbers = new int[genes.size()];
        IntStream.range(0, own.length).forEach(i -> numbers[own[i]] = i);
        UnaryOperator<Hit> inPart = hit -> hit.between(numbers[hit.query()], numbers[hit.subject()]);
        List<Link> found = new ArrayList<>();
        links.forEach(link -> found.add(new Link(inPart.apply(link.hit()), link.weight())));
        Grouping grouping = new FamilyBuilder(
                        genes.part(own),
                        IntStream.of(own).map(gene -> lengths[gene]).toArray(),
                        found,
                        placed.stream()
                                .filter(hit -> division.partOf(hit.query()) == part)
                                .map(inPart)
                                .toList())
                .build(
                        clusters.stream()
                                .filter(cluster -> cluster.length > 0 && division.partOf(cluster[0]) == part)
                                .map(cluster -> IntStream.of(cluster)
                                        .map(gene -> numbers[gene])
                                        .toArray())
                                .toList(),
                        lineages,
                        maxSize);
        grouping.families()
                .forEach(family -> families.add(new Family(
                        family.members().stream()
                                .map(member -> new Member(own[member.gene()], member.span(), member.model()))
                                .toList(),
                        family.clusterSize())));
        grouping.unassigned().forEach(alone -> unassigned.add(new Unassigned(own[alone.gene()], alone.reason())));
    }

    public Grouping finish() {
        families.sort(
                Comparator.<Family>comparingInt(family -> -family.members().size())
                        .thenComparingInt(family -> family.members().get(0).gene()));
        unassigned.sort(Comparator.comparingInt(Unassigned::gene));
        return new Grouping(List.copyOf(families), List.copyOf(unassigned));
    }
}
