package org.bestmatch.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bestmatch.proteome.Genes;
import org.bestmatch.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Collects the rows that the result tables hold for one family. {@link RunReport#family} starts one. */
public final class FamilyResult {
    /** The species of a gene that has no match, and so is known from the tree alone. */
    private static final int UNKNOWN = -1;

    private final String name;
    private final Totals totals;
    private final Map<Gene, Integer> numbers = new HashMap<>();
    private final List<Gene> genes = new ArrayList<>();
    private int[] speciesOf = new int[64];
    /** For each gene, the species in which it has a match or a hit. */
    private final List<BitSet> searched = new ArrayList<>();
    /** For each gene, the species in which a best hit is not a best match. */
    private final List<BitSet> changed = new ArrayList<>();

    private final Arcs arcs = new Arcs();
    private @Nullable Tree tree;
    private int[] geneAt = {};
    private Counts counts = new Counts(0, 0, 0, 0, 0);

    /** A gene by the user's names. */
    public record Gene(String name, String species) {}

    /** A family's size, and what makes it less certain: short genes, and pairs of genes with no ordinary distance. */
    public record Counts(int genes, int species, int fragments, int saturated, int disjoint) {}

    /** A family's line in the page's list. It is an array there, because there are many. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Summary(
            String name,
            int genes,
            int species,
            int searches,
            int changed,
            long fragments,
            long saturated,
            long disjoint) {}

    /**
     * What the page needs to draw a family.
     *
     * @param species of each gene, or -1
     * @param arcs of each gene, as {@link Arcs#byGene} lays them out
     * @param parent of each node, in preorder; empty without a tree
     * @param gene at each node, or -1
     * @param depth of each node, in thousandths of a substitution per site
     */
    @SuppressWarnings("ArrayRecordComponent") // Only written as JSON.
    record Drawing(int[] species, int[][] arcs, int[] parent, int[] gene, long[] depth) {}

    FamilyResult(String name, Totals totals) {
        this.name = name;
        this.totals = totals;
    }

    /** Returns the number of a gene, which is added if it is new. */
    private int gene(Gene gene) {
        Integer known = numbers.get(gene);
        if (known != null) {
            return known;
        }
        int number = genes.size();
        numbers.put(gene, number);
        genes.add(gene);
        searched.add(new BitSet());
        changed.add(new BitSet());
        if (number == speciesOf.length) {
            speciesOf = Arrays.copyOf(speciesOf, 2 * number);
        }
        speciesOf[number] = gene.species().isEmpty() ? UNKNOWN : totals.species(gene.species());
        return number;
    }

    /** Returns the genes so far, by number. */
    List<Gene> genes() {
        return List.copyOf(genes);
    }

    /** Adds a best match. Its support is NaN if the method gives none. */
    public void match(Gene from, Gene to, double support, String evidence) {
        int gene = gene(from);
        int match = gene(to);
        searched.get(gene).set(speciesOf[match]);
        arcs.addMatch(gene, match, support, totals.countMatch(support, evidence));
    }

    public void ortholog(Gene gene, Gene other, double support) {
        totals.countOrtholog(support);
        arcs.addOrtholog(gene(gene), gene(other), support);
    }

    /** Adds a best hit that is not a best match. */
    public void overruledHit(Gene from, Gene to) {
        int gene = gene(from);
        int hit = gene(to);
        searched.get(gene).set(speciesOf[hit]);
        changed.get(gene).set(speciesOf[hit]);
        arcs.addHit(gene, hit);
    }

    /** Sets the tree to draw, after the matches. A leaf is a gene's name, or {@code SPECIES|NAME}. */
    public void tree(Tree tree) {
        Map<String, Gene> byLabel = new HashMap<>();
        genes.forEach(gene -> byLabel.put(Genes.qualified(gene.species(), gene.name()), gene));
        genes.forEach(gene -> byLabel.put(gene.name(), gene));
        this.tree = tree;
        this.geneAt = new int[tree.size()];
        Arrays.fill(geneAt, -1);
        for (int leaf : tree.leaves()) {
            geneAt[leaf] = gene(byLabel.computeIfAbsent(tree.label(leaf), label -> new Gene(label, "")));
        }
    }

    public void counts(Counts counts) {
        this.counts = counts;
    }

    /** Adds the family's searches to the totals of their species pairs, and returns its own counts. */
    Summary finish() {
        for (int gene = 0; gene < genes.size(); gene++) {
            if (speciesOf[gene] != UNKNOWN) {
                totals.countSearches(speciesOf[gene], searched.get(gene), changed.get(gene));
            }
        }
        long species = Arrays.stream(speciesOf, 0, genes.size())
                .filter(s -> s != UNKNOWN)
                .distinct()
                .count();
        return new Summary(
                name,
                Math.max(counts.genes(), genes.size()),
                Math.max(counts.species(), (int) species),
                searched.stream().mapToInt(BitSet::cardinality).sum(),
                changed.stream().mapToInt(BitSet::cardinality).sum(),
                counts.fragments(),
                counts.saturated(),
                counts.disjoint());
    }

    /** Returns nothing if the family has too many matches to draw. */
    Optional<Drawing> drawing() {
        if (arcs.overflowed()) {
            return Optional.empty();
        }
        int[] parent = new int[geneAt.length];
        long[] depth = new long[geneAt.length];
        if (tree != null) {
            Arrays.setAll(parent, tree::parent);
            double[] depths = tree.depths();
            Arrays.setAll(depth, v -> Math.round(1000 * depths[v]));
        }
        return Optional.of(
                new Drawing(Arrays.copyOf(speciesOf, genes.size()), arcs.byGene(genes.size()), parent, geneAt, depth));
    }
}
