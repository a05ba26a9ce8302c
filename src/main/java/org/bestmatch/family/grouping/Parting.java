package org.bestmatch.family.grouping;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Search;

/**
 * Parts the wide families. Shared domains chain most of those, which gives a poor alignment and a poor tree at a high cost.
 *
 * <ol>
 *   <li>The genes are joined again from the best hits down, but not by a domain alone, nor across a duplication that is older
 *       than a speciation on both its sides. Genes that align well are joined across any.
 *   <li>A part joins its best match outside its clade, unless the two would be wide and the match has far closer relatives.
 *   <li>Parts join their nearest relatives for as long as they are not wide. Those are the outsiders that root their trees.
 *   <li>A gene that is still alone joins the part of its best hit, even by a domain.
 * </ol>
 */
final class Parting {
    /** Above this many genes for each species, a family is wide. With less room, parts lack the outsiders that root them. */
    private static final int GENES_PER_SPECIES = 20;

    /** Many species root a tree by themselves, and its cost grows faster than its genes. So past this size, the room grows by less. */
    private static final int ROOMY = 600;

    private static final int GENES_PER_FURTHER_SPECIES = 4;

    /** About 30% identity over all of the longer protein, below which alignments begin to fail. */
    private static final double ALIGNABLE_BITS_PER_RESIDUE = 0.4;

    private final Genes genes;
    private final int[] lengths;
    private final Lineages lineages;
    private final DisjointSets parts;

    /** Each part of the family at hand, at its first gene. */
    private final Map<Integer, Part> partAt = new HashMap<>();

    /** For each speciation that a part has genes on both sides of, its cohesion is the score of the hit that joined them. */
    private record Part(BitSet paths, Map<Integer, Float> cohesion) {}

    private record GeneAndSpecies(int gene, int species) {}

    /** Takes the sets in which to join the genes, where all are alone so far. */
    Parting(Genes genes, int[] lengths, Lineages lineages, DisjointSets parts) {
        this.genes = genes;
        this.lengths = lengths;
        this.lineages = lineages;
        this.parts = parts;
    }

    /** Joins the genes of a family, or of each of its parts, given the hits among them. */
    void add(List<Integer> family, List<Hit> hits) {
        if (!isWide(family.size())) {
            family.forEach(gene -> parts.join(gene, family.get(0)));
            return;
        }
        partAt.clear();
        family.forEach(gene -> partAt.put(gene, new Part(lineages.path(genes.speciesOf(gene)), new HashMap<>())));
        List<Hit> bestFirst = hits.stream()
                .flatMap(hit -> Stream.of(hit, hit.seenFrom(hit.subject())))
                .sorted(Hit.BEST_FIRST)
                .toList();
        Map<GeneAndSpecies, Float> best = new HashMap<>();
        bestFirst.forEach(hit -> best.putIfAbsent(rivalsOf(hit), hit.score()));
        List<Hit> whole = bestFirst.stream().filter(hit -> !isDomain(hit)).toList();

        joinBy(whole, hit -> isAlignable(hit) || !crossesOldDuplication(hit));
        joinBy(
                whole,
                hit -> leadsOutOfClade(hit)
                        && (fits(hit) || hit.score() >= Narrowing.REMOTE * best.getOrDefault(rivalsOf(hit), 0f)));
        joinBy(whole, this::fits);
        joinBy(bestFirst, hit -> parts.sizeOf(hit.query()) == 1);
    }

    private void joinBy(List<Hit> hits, Predicate<Hit> rule) {
        for (Hit hit : hits) {
            if (parts.find(hit.query()) != parts.find(hit.subject()) && rule.test(hit)) {
                join(hit);
            }
        }
    }

    /** The query's rivals are the other genes of its species that the subject has hits with. */
    private GeneAndSpecies rivalsOf(Hit hit) {
        return new GeneAndSpecies(hit.subject(), genes.speciesOf(hit.query()));
    }

    private boolean isWide(int size) {
        int species = genes.species().size();
        return size > Math.min(GENES_PER_SPECIES * species, ROOMY + GENES_PER_FURTHER_SPECIES * species);
    }

    private boolean fits(Hit hit) {
        return !isWide(parts.sizeOf(hit.query()) + parts.sizeOf(hit.subject()));
    }

    private boolean isDomain(Hit hit) {
        int aligned = Math.max(hit.onQuery().length(), hit.onSubject().length());
        return aligned > 0
                && aligned < Mending.MOST_OF_A_GENE * Math.min(searched(hit.query()), searched(hit.subject()));
    }

    private boolean isAlignable(Hit hit) {
        return hit.score() >= ALIGNABLE_BITS_PER_RESIDUE * Math.max(searched(hit.query()), searched(hit.subject()));
    }

    private int searched(int gene) {
        return Search.searchedOf(lengths[gene]);
    }

    private boolean crossesOldDuplication(Hit hit) {
        Map<Integer, Float> other = partWith(hit.subject()).cohesion();
        return partWith(hit.query()).cohesion().entrySet().stream()
                .anyMatch(fork -> hit.score()
                        < Narrowing.CLEARLY_WEAKER * Math.min(fork.getValue(), other.getOrDefault(fork.getKey(), 0f)));
    }

    private boolean leadsOutOfClade(Hit hit) {
        BitSet own = partWith(hit.query()).paths();
        BitSet both = lineages.path(genes.speciesOf(hit.subject()));
        both.or(own);
        return lineages.forks(both).length() > lineages.forks(own).length();
    }

    private void join(Hit hit) {
        Part one = partWith(hit.query());
        Part other = partWith(hit.subject());
        one.paths().or(other.paths());
        other.cohesion().forEach((fork, score) -> one.cohesion().merge(fork, score, Math::max));
        lineages.forks(one.paths()).stream().forEach(fork -> one.cohesion().putIfAbsent(fork, hit.score()));
        parts.join(hit.query(), hit.subject());
        partAt.put(parts.find(hit.query()), one);
    }

    private Part partWith(int gene) {
        return Objects.requireNonNull(partAt.get(parts.find(gene)));
    }
}
