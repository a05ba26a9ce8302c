package org.bestmatch.report.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.Log;
import org.bestmatch.data.order.PlacedGene;
import org.bestmatch.orthology.group.NamedGene;

/** Sets the neighbours of two genes side by side, and marks the families that both have. */
public final class NeighbourTable {
    private static final int SHOWN = 6;

    private final Function<NavigableSet<String>, List<PlacedGene>> positions;
    private final Set<String> read = new HashSet<>();
    private final List<PlacedGene> genes = new ArrayList<>();
    private final Map<NamedGene, Integer> ranks = new HashMap<>();

    /** Takes what reads the genes of some species, and perhaps of others too. */
    public NeighbourTable(Function<NavigableSet<String>, List<PlacedGene>> positions) {
        this.positions = positions;
    }

    private void read(Stream<NamedGene> wanted) {
        NavigableSet<String> species =
                new TreeSet<>(wanted.map(NamedGene::species).filter(read::add).toList());
        if (!species.isEmpty()) {
            positions.apply(species).stream()
                    .filter(gene -> species.contains(gene.species()))
                    .sorted(PlacedGene.IN_ORDER)
                    .forEachOrdered(gene -> {
                        ranks.putIfAbsent(new NamedGene(gene.name(), gene.species()), genes.size());
                        genes.add(gene);
                    });
        }
    }

    /** Adds the table for a gene and the one of some others that shares the most neighbours, if both have a position. */
    void add(NamedGene gene, Collection<NamedGene> others, Page page) {
        read(Stream.concat(Stream.of(gene), others.stream()));
        Integer own = ranks.get(gene);
        if (own != null) {
            others.stream()
                    .flatMap(other -> Stream.ofNullable(ranks.get(other)))
                    .max(Comparator.comparingLong(other -> families(own).stream()
                            .filter(families(other)::contains)
                            .count()))
                    .ifPresent(other -> add(own, other, page));
        }
    }

    private void add(int own, int other, Page page) {
        page.paragraph("Neighbours (* marks a family that both have here)");
        for (int rank : new int[] {own, other}) {
            PlacedGene gene = genes.get(rank);
            page.indented(Page.named(new NamedGene(gene.name(), gene.species())) + " is on "
                    + gene.position().sequence() + " at "
                    + Log.grouped(gene.position().start()) + ".");
        }
        int direction = direction(own, other);
        List<List<String>> rows = new ArrayList<>();
        for (int offset = -SHOWN; offset <= SHOWN; offset++) {
            List<String> row = new ArrayList<>(cells(own, offset, other));
            row.addAll(cells(other, direction * offset, own));
            if (row.stream().anyMatch(cell -> !cell.isEmpty())) {
                row.add(offset == 0 ? "<==" : "");
                rows.add(row);
            }
        }
        page.table(List.of("gene", "family", "other gene", "family", ""), rows);
    }

    /** Returns -1 if the shared neighbours mostly lie on opposite sides. */
    private int direction(int own, int other) {
        long agreement = 0;
        for (int i = -SHOWN; i <= SHOWN; i++) {
            for (int j = -SHOWN; j <= SHOWN; j++) {
                Optional<String> family = at(own, i).map(PlacedGene::family);
                agreement += family.isPresent() && family.equals(at(other, j).map(PlacedGene::family)) ? i * j : 0;
            }
        }
        return agreement < 0 ? -1 : 1;
    }

    private List<String> cells(int rank, int offset, int opposite) {
        return at(rank, offset)
                .map(gene ->
                        List.of(gene.name(), gene.family() + (families(opposite).contains(gene.family()) ? " *" : "")))
                .orElse(List.of("", ""));
    }

    private Set<String> families(int rank) {
        return IntStream.rangeClosed(-SHOWN, SHOWN)
                .mapToObj(offset -> at(rank, offset))
                .flatMap(Optional::stream)
                .map(PlacedGene::family)
                .collect(Collectors.toSet());
    }

    private Optional<PlacedGene> at(int rank, int offset) {
        PlacedGene centre = genes.get(rank);
        return Optional.of(rank + offset)
                .filter(near -> near >= 0 && near < genes.size())
                .map(genes::get)
                .filter(gene -> gene.species().equals(centre.species())
                        && gene.position().sequence().equals(centre.position().sequence()));
    }
}
