package org.bestmatch.genetree.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.tree.Midpoint;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.Test;

/** The bounded search against the full one, and the midpoint root. */
class NeighborJoiningTest {
    @Test
    void additiveDistancesGiveTheirTree() {
        Families.histories(40, 30)
                .map(history -> PathLengths.of(history.geneTree().orElseThrow()))
                .forEach(exact -> {
                    for (Tree joined : List.of(NeighborJoining.classic(exact), NeighborJoining.bioNj(exact, d -> d))) {
                        Tree rooted = Midpoint.root(joined);
                        DistanceMatrix paths = PathLengths.of(rooted);
                        double longest = 0;
                        for (int x = 0; x < exact.size(); x++) {
                            assertThat(paths.row(x)).containsExactly(exact.row(x), within(1e-7));
                            longest = Math.max(
                                    longest, DoubleStream.of(exact.row(x)).max().orElseThrow());
                        }
                        assertThat(DoubleStream.of(rooted.depths()).max().orElseThrow())
                                .isCloseTo(longest / 2, within(1e-7));
                    }
                });
    }

    @Test
    void noisyDistancesGiveTheJoinsOfTheFullSearch() {
        Families.histories(40, 30).forEach(history -> {
            DistanceMatrix noisy = TreeDistances.of(history.geneTree().orElseThrow(), 0.5, 0.3, "f", 1);
            Tree tree = NeighborJoining.classic(noisy);
            Set<Set<String>> sides = new HashSet<>();
            for (int v = 1; v < tree.size(); v++) {
                int node = v;
                sides.addAll(IntStream.of(tree.leaves())
                        .boxed()
                        .collect(Collectors.partitioningBy(
                                leaf -> tree.contains(node, leaf), Collectors.mapping(tree::label, Collectors.toSet())))
                        .values());
            }
            assertThat(fullSearch(noisy)).allMatch(sides::contains).hasSize(noisy.size() - 3);
        });
    }

    private static List<Set<String>> fullSearch(DistanceMatrix distances) {
        double[][] d =
                IntStream.range(0, distances.size()).mapToObj(distances::row).toArray(double[][]::new);
        Map<Integer, Set<String>> clusters = new TreeMap<>();
        IntStream.range(0, d.length)
                .forEach(x ->
                        clusters.put(x, new HashSet<>(List.of(distances.genes().get(x)))));
        List<Set<String>> joins = new ArrayList<>();
        while (clusters.size() > 3) {
            double[] spread = new double[d.length];
            clusters.keySet()
                    .forEach(i -> clusters.keySet().forEach(k -> spread[i] += d[i][k] / (clusters.size() - 2)));
            int[] best = clusters.keySet().stream()
                    .flatMap(i -> clusters.keySet().stream().filter(j -> j < i).map(j -> new int[] {i, j}))
                    .min(Comparator.comparingDouble(pair -> d[pair[0]][pair[1]] - spread[pair[0]] - spread[pair[1]]))
                    .orElseThrow();
            clusters.get(best[0]).addAll(clusters.remove(best[1]));
            joins.add(Set.copyOf(clusters.get(best[0])));
            for (int k : clusters.keySet()) {
                d[best[0]][k] = k == best[0] ? 0 : (d[best[0]][k] + d[best[1]][k] - d[best[0]][best[1]]) / 2;
                d[k][best[0]] = d[best[0]][k];
            }
        }
        return joins;
    }
}
