package org.bestmatch.genetree.synteny;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.order.PlacedGene;

/** The order of all genes that have a position. For any thread. */
public final class GeneOrder {
    public static final GeneOrder NONE = new GeneOrder(List.of());

    private final List<Genome> genomes = new ArrayList<>();
    private final Map<String, Place> places = new HashMap<>();
    private final Map<List<Integer>, Conservation> conservation = new ConcurrentHashMap<>();

    private record Place(int genome, int rank) {}

    public GeneOrder(Collection<PlacedGene> genes) {
        Map<String, Integer> numbers = new HashMap<>();
        genes.stream()
                .sorted(PlacedGene.IN_ORDER)
                .collect(Collectors.groupingBy(PlacedGene::species, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(own -> addGenome(own, numbers));
    }

    private void addGenome(List<PlacedGene> genes, Map<String, Integer> numbers) {
        int[] families = new int[genes.size()];
        int[] sequences = new int[genes.size()];
        int rank = -1;
        for (int i = 0, sequence = 0; i < genes.size(); i++) {
            PlacedGene gene = genes.get(i);
            int family = numbers.computeIfAbsent(gene.family(), unseen -> numbers.size());
            boolean first = i == 0
                    || !gene.position()
                            .sequence()
                            .equals(genes.get(i - 1).position().sequence());
            sequence += first ? 1 : 0;
            rank += first || family != families[rank] ? 1 : 0;
            families[rank] = family;
            sequences[rank] = sequence;
            places.putIfAbsent(gene.name(), new Place(genomes.size(), rank));
        }
        genomes.add(new Genome(Arrays.copyOf(families, rank + 1), Arrays.copyOf(sequences, rank + 1)));
    }

    public boolean isEmpty() {
        return places.isEmpty();
    }

    /** Compares the places of all pairs of a family's genes. */
    public Synteny of(GeneFamily family) {
        int[] placed = IntStream.range(0, family.size())
                .filter(gene -> places.containsKey(family.genes().get(gene)))
                .toArray();
        if (placed.length < 2 || family.size() > Synteny.MOST_GENES) {
            return Synteny.NONE;
        }
        List<Place> own = IntStream.of(placed)
                .mapToObj(
                        gene -> Objects.requireNonNull(places.get(family.genes().get(gene))))
                .toList();
        Collinearity[][] seen = own.stream().map(place -> seenFrom(place, own)).toArray(Collinearity[][]::new);
        Set<Integer> present = own.stream().map(Place::genome).collect(Collectors.toSet());
        Map<List<Integer>, Conservation> kept = new HashMap<>();
        Synteny synteny = new Synteny(family.size());
        for (int i = 0; i < placed.length; i++) {
            for (int j = 0; j < i; j++) {
                Conservation weight = kept.computeIfAbsent(
                        List.of(own.get(i).genome(), own.get(j).genome()),
                        pair -> conservation(pair.get(0), pair.get(1), present));
                synteny.set(placed[i], placed[j], seen[i][j].or(seen[j][i]), weight);
            }
        }
        return synteny;
    }

    private Collinearity[] seenFrom(Place from, List<Place> others) {
        Genome genome = genomes.get(from.genome());
        Map<Integer, Surroundings> inGenome = new HashMap<>();
        return others.stream()
                .map(to -> {
                    Collinearity found = inGenome.computeIfAbsent(
                                    to.genome(), target -> new Surroundings(genome, from.rank(), genomes.get(target)))
                            .at(to.rank());
                    return to.genome() == from.genome() ? withinGenome(genome, from.rank(), to.rank(), found) : found;
                })
                .toArray(Collinearity[]::new);
    }

    /** A gene's own place is the best match of its surroundings, so any other that matches is a second copy. */
    private static Collinearity withinGenome(Genome genome, int rank, int other, Collinearity found) {
        if (genome.areNear(rank, other, genome.window)) {
            return Collinearity.IN_PLACE;
        }
        if (found.compareTo(Collinearity.HOMOEOLOGOUS) >= 0) {
            return Collinearity.HOMOEOLOGOUS;
        }
        return genome.hasRoom(rank) && genome.hasRoom(other) ? Collinearity.APART : Collinearity.UNKNOWN;
    }

    /** Within one genome, order is trusted as far as some other genome bears it out. */
    private Conservation conservation(int one, int other, Set<Integer> present) {
        if (one == other) {
            return present.stream()
                    .filter(third -> third != one)
                    .sorted()
                    .map(third -> conservation(one, third, present))
                    .max(Comparator.comparingDouble(Conservation::collinear))
                    .orElse(Conservation.NONE);
        }
        return conservation.computeIfAbsent(
                List.of(Math.min(one, other), Math.max(one, other)),
                pair -> Conservation.between(genomes.get(pair.get(0)), genomes.get(pair.get(1))));
    }
}
