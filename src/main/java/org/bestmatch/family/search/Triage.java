package org.bestmatch.family.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides, from a cheap search against the core species, which genes need the sensitive search.
 *
 * <p>A gene outside the core whose best hit is close is <em>placed</em>: it goes wherever that gene goes, and is no part
 * of the graph. In the core, a few <em>representatives</em> are searched for their close relatives. So is every gene that
 * has none. Memory grows with the genes, and with the close hits within the core.
 */
public final class Triage {
    /** About 42% identity. Below that the cheap search misses so many genes that its best hit may not be the best. */
    private static final double CLOSE_BITS_PER_RESIDUE = 0.7;
    /** The share of each of the two proteins that a close hit covers. */
    private static final double CLOSE_COVERAGE = 0.6;

    private final Genes genes;
    private final BitSet core;
    private final int[] lengths;

    private final @Nullable Hit[] best;
    /** Of each gene's hits, the one that ends first and the one that begins last. */
    private final @Nullable Span[] first;

    private final @Nullable Span[] last;
    private final Map<Integer, List<Integer>> closeInCore = new HashMap<>();

    /**
     * @param core numbers of species
     * @param lengths of each gene's protein
     */
    public Triage(Genes genes, BitSet core, int[] lengths) {
        this.genes = genes;
        this.core = core;
        this.lengths = lengths;
        this.best = new Hit[genes.size()];
        this.first = new Span[genes.size()];
        this.last = new Span[genes.size()];
    }

    /** Takes each hit of the cheap search, in any order. */
    public void add(Hit hit) {
        int gene = hit.query();
        if (gene == hit.subject()) {
            return;
        }
        best[gene] = least(best[gene], hit, Hit.BEST_FIRST);
        first[gene] = least(
                first[gene], hit.onQuery(), Comparator.comparingInt(Span::to).thenComparingInt(Span::from));
        last[gene] = least(
                last[gene],
                hit.onQuery(),
                Comparator.comparingInt(Span::from).thenComparingInt(Span::to).reversed());
        if (inCore(gene) && isClose(hit)) {
            closeInCore.computeIfAbsent(gene, unseen -> new ArrayList<>()).add(hit.subject());
        }
    }

    public boolean isPlaced(int gene) {
        Hit hit = best[gene];
        return !inCore(gene) && hit != null && isClose(hit) && !hasSecondRegion(gene);
    }

    /** Returns the best hit of each placed gene. */
    public List<Hit> placements() {
        return IntStream.range(0, genes.size())
                .filter(this::isPlaced)
                .mapToObj(gene -> Objects.requireNonNull(best[gene]))
                .toList();
    }

    /**
     * Returns those of the queries that need the sensitive search. Genes with many close relatives go first.
     *
     * @param known the genes that an earlier run searched for
     */
    public BitSet representatives(BitSet queries, BitSet known) {
        BitSet chosen = new BitSet();
        BitSet standing = (BitSet) known.clone();
        BitSet covered = new BitSet();
        Integer[] order =
                queries.stream().filter(gene -> !isPlaced(gene)).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingInt(gene -> -closeTo(gene).size()));
        for (int gene : order) {
            boolean spokenFor = covered.get(gene) || closeTo(gene).stream().anyMatch(standing::get);
            if (!spokenFor || hasSecondRegion(gene)) {
                chosen.set(gene);
                standing.set(gene);
                closeTo(gene).forEach(covered::set);
            }
        }
        return chosen;
    }

    private List<Integer> closeTo(int gene) {
        return closeInCore.getOrDefault(gene, List.of());
    }

    private boolean inCore(int gene) {
        return core.get(genes.speciesOf(gene));
    }

    private boolean isClose(Hit hit) {
        int onQuery = hit.onQuery().length();
        int onSubject = hit.onSubject().length();
        return hit.score() >= CLOSE_BITS_PER_RESIDUE * Math.max(onQuery, onSubject)
                && onQuery >= CLOSE_COVERAGE * lengths[hit.query()]
                && onSubject >= CLOSE_COVERAGE * lengths[hit.subject()];
    }

    /** A gene that has hits beside its best one may be two fused genes. */
    private boolean hasSecondRegion(int gene) {
        Hit hit = best[gene];
        return hit != null
                && (hit.onQuery().isApartFrom(Objects.requireNonNull(first[gene]))
                        || hit.onQuery().isApartFrom(Objects.requireNonNull(last[gene])));
    }

    private static <T> T least(@Nullable T known, T added, Comparator<T> order) {
        return known == null || order.compare(added, known) < 0 ? added : known;
    }
}
