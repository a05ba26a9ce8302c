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
 * Decides, from a cheap search against a few relatives, which genes need the sensitive search.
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

    /** Few genes are shorter than this many residues. */
    private static final int SMALLEST_GENE = 80;

    private final Genes genes;
    private final BitSet core;
    private final int[] lengths;

    private final @Nullable Hit[] best;
    /** For each gene, the stretch that holds all its hits. */
    private final @Nullable Span[] reach;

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
        this.reach = new Span[genes.size()];
    }

    /** Takes each hit of the cheap search, in any order. */
    public void add(Hit hit) {
        int gene = hit.query();
        if (gene == hit.subject()) {
            return;
        }
        Hit rival = best[gene];
        best[gene] = rival == null || Hit.BEST_FIRST.compare(hit, rival) < 0 ? hit : rival;
        reach[gene] = hit.onQuery().hull(Objects.requireNonNullElse(reach[gene], hit.onQuery()));
        if (inCore(gene) && isClose(hit)) {
            closeInCore.computeIfAbsent(gene, unseen -> new ArrayList<>()).add(hit.subject());
        }
    }

    public boolean isPlaced(int gene) {
        Hit hit = best[gene];
        return !inCore(gene) && hit != null && isClose(hit) && !hasSecondRegion(gene);
    }

    /** Returns whether a hit is a link of the graph. One to a placed gene could chain its host's cluster to another. */
    public boolean isLink(Hit hit) {
        return hit.query() != hit.subject() && !isPlaced(hit.query()) && !isPlaced(hit.subject());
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

    /** Returns those of some genes that hit no other. */
    public BitSet withoutHit(BitSet some) {
        return some.stream().filter(gene -> best[gene] == null).collect(BitSet::new, BitSet::set, BitSet::or);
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
                && onQuery >= CLOSE_COVERAGE * searched(hit.query())
                && onSubject >= CLOSE_COVERAGE * searched(hit.subject());
    }

    private int searched(int gene) {
        return Search.searchedOf(lengths[gene]);
    }

    /**
     * A gene may be two fused genes if its best hit leaves room for a domain. Other hits may lie there, or have been
     * crowded out by a large family, so that counts too if the room is more than the subject has on that side.
     */
    private boolean hasSecondRegion(int gene) {
        Hit hit = best[gene];
        if (hit == null) {
            return false;
        }
        Span all = Objects.requireNonNull(reach[gene]);
        int seen = Math.max(hit.queryFrom() - all.from(), all.to() - hit.queryTo());
        int unseen = Math.max(
                hit.queryFrom() - hit.subjectFrom(),
                (lengths[gene] - hit.queryTo()) - (lengths[hit.subject()] - hit.subjectTo()));
        return seen >= 2 * Span.CHANCE_OVERLAP || unseen >= SMALLEST_GENE;
    }
}
