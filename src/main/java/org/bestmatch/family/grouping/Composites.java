package org.bestmatch.family.grouping;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Span;

/**
 * Finds the genes that are several whole genes in another species, side by side. If many species have them separate,
 * the gene is <em>fused</em>. If few do, theirs are the <em>fragments</em> of a split gene model.
 */
final class Composites {
    /** A piece is a whole gene if its hit covers this much of it. A shared domain covers less. */
    private static final double WHOLE = 0.7;
    /** A piece that scores less than this share of its best in a species has a nearer relative there. */
    private static final double NEAR_BEST = 0.7;
    /** One species with separate genes is more often an error of annotation than the rule. */
    private static final int FEWEST_SEPARATE = 2;
    /** Nor do two such errors among hundreds of species make all other genes fusions. */
    private static final double SHARE_SEPARATE = 1 / 3.0;

    /** A region of a gene, and a gene that is homologous to that region and not fused. */
    record Piece(Span span, int host) {}

    private final Genes genes;
    private final int[] lengths;
    private final Neighbours neighbours;
    private final SortedMap<Integer, List<Piece>> fused = new TreeMap<>();
    private final List<List<Hit>> splitModels = new ArrayList<>();

    Composites(Genes genes, int[] lengths, Neighbours neighbours) {
        this.genes = genes;
        this.lengths = lengths;
        this.neighbours = neighbours;
        Map<Integer, List<Hit>> tilings = new HashMap<>();
        for (int gene = 0; gene < genes.size(); gene++) {
            Collection<List<Hit>> bySpecies = hitsAbroad(gene);
            List<List<Hit>> separate = bySpecies.stream()
                    .map(this::tiling)
                    .filter(tiles -> tiles.size() > 1)
                    .toList();
            List<Hit> best = separate.stream()
                    .max(Comparator.comparingDouble(Composites::score))
                    .orElse(List.of());
            BitSet apart = speciesWithAllOf(best);
            separate.forEach(tiles -> apart.set(genes.speciesOf(tiles.get(0).subject())));
            apart.clear(genes.speciesOf(gene));
            if (apart.cardinality() >= Math.max(FEWEST_SEPARATE, SHARE_SEPARATE * bySpecies.size())) {
                tilings.put(gene, best);
            } else {
                splitModels.addAll(separate);
            }
        }
        tilings.forEach((gene, tiles) -> {
            List<Hit> hosts = tiles.stream()
                    .flatMap(tile -> hostFor(tile, tilings.keySet()).stream())
                    .toList();
            if (hosts.size() > 1) {
                fused.put(gene, pieces(hosts, lengths[gene]));
            }
        });
    }

    boolean isFused(int gene) {
        return fused.containsKey(gene);
    }

    /** Returns the pieces of each fused gene, from the N terminus on. They make up the whole protein. */
    SortedMap<Integer, List<Piece>> fused() {
        return fused;
    }

    /** Returns the hits of whole genes to the fragments of one species. A model is listed for each such gene. */
    List<List<Hit>> splitModels() {
        return splitModels;
    }

    /** Returns the pieces of a query that lie opposite those of its subject. There is at least one. */
    List<Piece> opposite(Hit hit, List<Piece> theirs) {
        Span aligned = hit.onSubject();
        Piece main = theirs.stream()
                .max(Comparator.comparingInt(piece -> piece.span().overlap(aligned)))
                .orElseThrow();
        List<Piece> shared = theirs.stream()
                .filter(piece -> piece.equals(main) || !piece.span().isApartFrom(aligned))
                .toList();
        List<Piece> pieces = new ArrayList<>();
        int from = 1;
        for (int i = 0; i < shared.size(); i++) {
            int to = i + 1 < shared.size() ? hit.inQuery(shared.get(i).span().to()) : lengths[hit.query()];
            pieces.add(new Piece(new Span(from, to), shared.get(i).host()));
            from = to + 1;
        }
        return pieces;
    }

    private Collection<List<Hit>> hitsAbroad(int gene) {
        Map<Integer, List<Hit>> bySpecies = new LinkedHashMap<>();
        for (Hit hit : neighbours.hitsOf(gene)) {
            bySpecies
                    .computeIfAbsent(genes.speciesOf(hit.subject()), unseen -> new ArrayList<>())
                    .add(hit);
        }
        bySpecies.remove(genes.speciesOf(gene));
        return bySpecies.values();
    }

    /**
     * Returns the species that have a gene like each of the tiles from end to end. The search may have shown a fused gene
     * only one of those, which stood for the others.
     */
    private BitSet speciesWithAllOf(List<Hit> tiles) {
        BitSet all = new BitSet();
        all.set(0, tiles.isEmpty() ? 0 : genes.species().size());
        for (Hit tile : tiles) {
            BitSet alike = new BitSet();
            neighbours.hitsOf(tile.subject()).stream()
                    .filter(hit -> isWhole(hit)
                            && isWhole(hit.seenFrom(hit.subject()))
                            && hit.score() >= NEAR_BEST * tile.score())
                    .forEach(hit -> alike.set(genes.speciesOf(hit.subject())));
            all.and(alike);
        }
        return all;
    }

    /** Lays whole genes of one species along the query, from its best hit down. The result is in their order there. */
    private List<Hit> tiling(List<Hit> hits) {
        List<Hit> tiles = new ArrayList<>();
        if (hits.size() > 1 && isWhole(hits.get(0))) {
            tiles.add(hits.get(0));
            for (Hit hit : hits.subList(1, hits.size())) {
                if (isWhole(hit)
                        && tiles.stream().allMatch(tile -> tile.onQuery().isApartFrom(hit.onQuery()))
                        && isNearBest(hit)) {
                    tiles.add(hit);
                }
            }
        }
        tiles.sort(Comparator.comparingInt(Hit::queryFrom));
        return tiles;
    }

    /** Positions beyond a protein's end come from a search of other sequences, and say nothing. */
    private boolean isWhole(Hit hit) {
        return hit.onSubject().length() >= Math.max(1, WHOLE * lengths[hit.subject()])
                && hit.queryTo() <= lengths[hit.query()];
    }

    private boolean isNearBest(Hit hit) {
        return neighbours.hitsOf(hit.subject()).stream()
                .filter(rival -> genes.speciesOf(rival.subject()) == genes.speciesOf(hit.query()))
                .allMatch(rival -> hit.score() >= NEAR_BEST * rival.score());
    }

    /** Returns a tile, moved to the best gene in its region that is not itself fused. */
    private Optional<Hit> hostFor(Hit tile, Collection<Integer> composite) {
        return neighbours.hitsOf(tile.query()).stream()
                .filter(hit -> !composite.contains(hit.subject()) && isWhole(hit))
                .filter(hit -> hit.onQuery().overlap(tile.onQuery())
                        >= WHOLE * hit.onQuery().length())
                .findFirst()
                .map(hit -> tile.between(tile.query(), hit.subject()));
    }

    /** Cuts a protein midway between its tiles. */
    private static List<Piece> pieces(List<Hit> tiles, int length) {
        List<Piece> pieces = new ArrayList<>();
        int from = 1;
        for (int i = 0; i < tiles.size(); i++) {
            int to = i + 1 < tiles.size()
                    ? (tiles.get(i).queryTo() + tiles.get(i + 1).queryFrom()) / 2
                    : length;
            pieces.add(new Piece(new Span(from, to), tiles.get(i).subject()));
            from = to + 1;
        }
        return pieces;
    }

    private static double score(List<Hit> tiles) {
        return tiles.stream().mapToDouble(Hit::score).sum();
    }
}
