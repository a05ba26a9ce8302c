package org.bestmatch.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.family.search.Genes;
import org.bestmatch.orthology.group.Divergence;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Reasons;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.jspecify.annotations.Nullable;

/** Collects the rows that the result tables hold for one family. {@link RunReport#family} starts one. */
public final class FamilyResult implements FamilyRows {
    /** The species of a gene that has no match, and so is known from a plain tree alone. */
    private static final int UNKNOWN = -1;

    private final String name;
    private final Totals totals;
    private final Map<NamedGene, Integer> numbers = new HashMap<>();
    private final List<NamedGene> genes = new ArrayList<>();
    private int[] speciesOf = new int[64];
    /** For each gene, the species in which it has a match or a hit. */
    private final List<BitSet> searched = new ArrayList<>();
    /** For each gene, the species in which a best hit is not a best match. */
    private final List<BitSet> changed = new ArrayList<>();

    private final Arcs matches = new Arcs();
    private final Arcs orthologs = new Arcs();
    private final Arcs hits = new Arcs();
    private final Map<String, Integer> notes = new LinkedHashMap<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private @Nullable ReconciledFamily history;
    private @Nullable Tree tree;
    private int[] geneAt = {};
    private Counts counts = new Counts(0, 0, 0, 0, 0);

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
            long disjoint,
            long duplications,
            long transfers) {}

    /**
     * What the page needs to draw a family.
     *
     * @param species of each gene, or -1
     * @param matches the columns of {@link Arcs#inSteps}, with a note on the evidence
     * @param orthologs the same, with a note on the relation
     * @param hits the same, with the reason as the note
     */
    @SuppressWarnings("ArrayRecordComponent") // Only written as JSON.
    record Drawing(
            int[] species, int[][] matches, int[][] orthologs, int[][] hits, List<String> notes, DrawnTree tree) {}

    FamilyResult(String name, Totals totals) {
        this.name = name;
        this.totals = totals;
    }

    /** Returns the number of a gene, which is added if it is new. */
    private int gene(NamedGene gene) {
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

    private int note(String text) {
        return notes.computeIfAbsent(text, unseen -> notes.size());
    }

    /** Returns the genes so far, by number. */
    List<NamedGene> genes() {
        return List.copyOf(genes);
    }

    List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    Optional<ReconciledFamily> reconciled() {
        return Optional.ofNullable(history);
    }

    @Override
    public void history(ReconciledFamily family) {
        history = family;
        tree = family.tree();
        // In the order of the tables, the steps between genes are short.
        family.genesBelow(Tree.ROOT).forEach(this::gene);
        geneAt = new int[tree.size()];
        Arrays.setAll(geneAt, v -> family.history().isLeaf(v) ? gene(family.geneAt(v)) : -1);
    }

    @Override
    public void tree(Tree plain) {
        tree = plain;
    }

    @Override
    public void match(NamedGene from, NamedGene to, double support, String evidence) {
        int gene = gene(from);
        int match = gene(to);
        searched.get(gene).set(speciesOf[match]);
        totals.countMatch(support, evidence);
        matches.add(gene, match, support, note(evidence));
    }

    @Override
    public void ortholog(NamedGene gene, NamedGene other, double support, String relation, boolean xenolog) {
        totals.countOrtholog(support);
        orthologs.add(gene(gene), gene(other), support, note(xenolog ? relation + " xenolog" : relation));
    }

    @Override
    public void overruledHit(NamedGene from, NamedGene to) {
        int gene = gene(from);
        int hit = gene(to);
        searched.get(gene).set(speciesOf[hit]);
        changed.get(gene).set(speciesOf[hit]);
        hits.add(gene, hit, Double.NaN, 0);
    }

    @Override
    public void doubt(Doubt doubt) {
        doubts.add(doubt);
    }

    @Override
    public void counts(Counts given) {
        counts = given;
    }

    /** Adds the family's searches to the totals of their species pairs, and returns its own counts. */
    Summary finish() {
        if (history == null && tree != null) {
            findLeaves(tree);
        }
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
                counts.disjoint(),
                shown(Divergence.Cause.DUPLICATION),
                shown(Divergence.Cause.TRANSFER));
    }

    private long shown(Divergence.Cause cause) {
        return history == null ? 0 : Overview.shown(history, cause).count();
    }

    /** A plain tree has no species, so its leaves are looked up among the genes of the pairs. */
    private void findLeaves(Tree plain) {
        Map<String, NamedGene> byLabel = new HashMap<>();
        genes.forEach(gene -> byLabel.put(Genes.qualified(gene.species(), gene.name()), gene));
        genes.forEach(gene -> byLabel.put(gene.name(), gene));
        geneAt = new int[plain.size()];
        Arrays.setAll(
                geneAt,
                v -> plain.isLeaf(v)
                        ? gene(byLabel.computeIfAbsent(plain.label(v), label -> new NamedGene(label, "")))
                        : -1);
    }

    /** Returns nothing if the family has too many pairs to draw. Call it once, after {@link #finish}. */
    Optional<Drawing> drawing() {
        if (matches.overflowed() || orthologs.overflowed() || hits.overflowed()) {
            return Optional.empty();
        }
        Optional<Reasons> reasons = reconciled().map(Reasons::new);
        int[][] overruled = hits.columns();
        Arrays.setAll(
                overruled[3],
                i -> note(reasons.map(words -> words.overruled(genes.get(overruled[0][i]), genes.get(overruled[1][i])))
                        .orElse("")));
        return Optional.of(new Drawing(
                Arrays.copyOf(speciesOf, genes.size()),
                Arcs.inSteps(matches.columns()),
                Arcs.inSteps(orthologs.columns()),
                Arcs.inSteps(overruled),
                List.copyOf(notes.keySet()),
                DrawnTree.of(Optional.ofNullable(tree), geneAt, reconciled())));
    }
}
