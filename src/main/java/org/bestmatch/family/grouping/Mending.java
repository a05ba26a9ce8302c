package org.bestmatch.family.grouping;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Link;
import org.bestmatch.family.search.Search;

/** Joins groups of genes that would lose best matches if they stayed apart, but none into one above a size limit. */
final class Mending {
    /** Less than half of a gene is more often a shared domain than the gene. */
    static final double MOST_OF_A_GENE = 0.5;

    private final DisjointSets sets;
    private final Genes genes;
    private final int[] lengths;
    private final int maxSize;
    /** The species of a group, at its first gene. */
    private final BitSet[] speciesIn;

    /** A group and a second one that it may join, each known by its first gene. */
    private record Attachment(int part, int whole) {}

    Mending(DisjointSets sets, Genes genes, int[] lengths, int maxSize) {
        this.sets = sets;
        this.genes = genes;
        this.lengths = lengths;
        this.maxSize = maxSize;
        this.speciesIn = new BitSet[genes.size()];
        for (int gene = 0; gene < genes.size(); gene++) {
            int first = sets.find(gene);
            if (first == gene) {
                speciesIn[first] = new BitSet();
            }
            speciesIn[first].set(genes.speciesOf(gene));
        }
    }

    /**
     * Clustering tends to cut a family between clades, and around a burst of copies in one species. So a group joins the
     * one that it is linked to most strongly, if it has one species or they share none.
     */
    void attach(List<Link> links) {
        Map<Attachment, Long> weights = new HashMap<>();
        for (Link link : links) {
            int a = sets.find(link.gene());
            int b = sets.find(link.other());
            for (Attachment attachment : List.of(new Attachment(a, b), new Attachment(b, a))) {
                if (mayAttach(attachment.part(), attachment.whole())) {
                    weights.merge(attachment, (long) link.weight(), Long::sum);
                }
            }
        }
        List<Attachment> strongestFirst = weights.keySet().stream()
                .sorted(Comparator.<Attachment>comparingLong(attachment -> -weights.getOrDefault(attachment, 0L))
                        .thenComparingInt(Attachment::part)
                        .thenComparingInt(Attachment::whole))
                .toList();
        for (Attachment attachment : strongestFirst) {
            if (mayAttach(attachment.part(), attachment.whole())) {
                join(attachment.part(), attachment.whole());
            }
        }
    }

    /**
     * A group within one clade, such as a fast copy from a duplication there, has its orthologs in the species outside. It
     * joins the group of its best hit in a species that it lacks, if that group reaches beyond the clade.
     */
    void adopt(List<Link> links, Lineages lineages) {
        Map<Integer, Hit> bestAbroad = new HashMap<>();
        for (Link link : links) {
            for (Hit hit : List.of(link.hit(), link.hit().seenFrom(link.other()))) {
                if (leadsToNewSpecies(hit)
                        && hit.onQuery().length() >= MOST_OF_A_GENE * Search.searchedOf(lengths[hit.query()])) {
                    bestAbroad.merge(sets.find(hit.query()), hit, BinaryOperator.minBy(Hit.BEST_FIRST));
                }
            }
        }
        for (Hit hit : bestAbroad.values().stream().sorted(Hit.BEST_FIRST).toList()) {
            BitSet own = lineages.paths(speciesWith(hit.query()));
            BitSet both = lineages.paths(speciesWith(hit.subject()));
            both.or(own);
            if (leadsToNewSpecies(hit)
                    && fit(hit.query(), hit.subject())
                    && !lineages.clade(both).isSpannedBy(own)) {
                join(hit.query(), hit.subject());
            }
        }
    }

    /**
     * A second chance for short and fast genes. A hit that could be chance seldom is, if it joins genes of like length and
     * gives each of their groups only species that it lacks.
     */
    void fillGaps(List<Hit> doubtful) {
        for (Hit hit : doubtful.stream().sorted(Hit.BEST_FIRST).toList()) {
            int shorter = Math.min(lengths[hit.query()], lengths[hit.subject()]);
            int longer = Math.max(lengths[hit.query()], lengths[hit.subject()]);
            if (shorter >= MOST_OF_A_GENE * longer
                    && fit(hit.query(), hit.subject())
                    && !speciesWith(hit.query()).intersects(speciesWith(hit.subject()))) {
                join(hit.query(), hit.subject());
            }
        }
    }

    private boolean mayAttach(int part, int whole) {
        return fit(part, whole)
                && (speciesWith(part).cardinality() == 1 || !speciesWith(part).intersects(speciesWith(whole)));
    }

    private boolean leadsToNewSpecies(Hit hit) {
        return !speciesWith(hit.query()).get(genes.speciesOf(hit.subject()));
    }

    private boolean fit(int gene, int other) {
        return sets.find(gene) != sets.find(other) && sets.sizeOf(gene) + sets.sizeOf(other) <= maxSize;
    }

    private BitSet speciesWith(int gene) {
        return speciesIn[sets.find(gene)];
    }

    private void join(int gene, int other) {
        int a = sets.find(gene);
        int b = sets.find(other);
        sets.join(a, b);
        speciesIn[Math.min(a, b)].or(speciesIn[Math.max(a, b)]);
    }
}
