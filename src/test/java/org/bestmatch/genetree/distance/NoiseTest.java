package org.bestmatch.genetree.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bestmatch.testing.Samples.assertMean;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.simulation.history.Simulator;
import org.junit.jupiter.api.Test;

class NoiseTest {
    private static Tree tree(int family) {
        return Simulator.paper(5).history(family).geneTree().orElseThrow();
    }

    private static double worstTriangle(DistanceMatrix d) {
        double worst = 0;
        for (int x = 0; x < d.size(); x++) {
            for (int y = 0; y < d.size(); y++) {
                for (int z = 0; z < d.size(); z++) {
                    worst = Math.max(worst, d.get(x, y) - d.get(x, z) - d.get(y, z));
                }
            }
        }
        return worst;
    }

    @Test
    void bothKindsChangeTheDistancesAndLeaveAMetric() {
        for (int family = 1; family <= 10; family++) {
            DistanceMatrix exact = PathLengths.of(tree(family));
            var random = Seeds.stream(family, "noise");
            for (var noisy : List.of(RandomNoise.of(exact, 0.5, random), BiasedNoise.of(tree(family), 0.3, random))) {
                assertThat(noisy.genes()).isEqualTo(exact.genes());
                assertThat(noisy).isNotEqualTo(exact);
                assertThat(worstTriangle(noisy)).isLessThan(1e-8);
            }
        }
    }

    @Test
    void aLonePairIsMultipliedByANormalDraw() {
        var pair = DistanceMatrix.adopt(List.of("a", "b"), new double[][] {{0, 2}, {2, 0}});
        double[] factors = IntStream.range(0, 10_000)
                .mapToDouble(
                        i -> RandomNoise.of(pair, 0.2, Seeds.stream(i, "pair")).get(0, 1) / 2)
                .toArray();
        assertMean(Arrays.stream(factors), 1);
        assertMean(Arrays.stream(factors).map(factor -> Math.pow(factor - 1, 2)), 0.2 * 0.2);
    }

    @Test
    void theSearchEndsWhereNoDistanceHasRoom() {
        // Any change to a positive distance breaks a triangle with a twin, and only 2 pairs in 6 have distance 0.
        double[][] twins = {{0, 0, 1, 1}, {0, 0, 1, 1}, {1, 1, 0, 0}, {1, 1, 0, 0}};
        var exact = DistanceMatrix.adopt(List.of("a", "b", "c", "d"), twins);
        assertThat(RandomNoise.of(exact, 0.5, Seeds.stream(1, "twins"))).isEqualTo(exact);
        var spread = PathLengths.of(tree(1));
        assertThat(RandomNoise.of(spread, 1e300, Seeds.stream(1, "huge"))).isEqualTo(spread);
    }

    @Test
    void biasIsAConvexMixWithOneWrongTree() {
        DistanceMatrix exact = PathLengths.of(tree(2));
        DistanceMatrix wrong = BiasedNoise.of(tree(2), 1, Seeds.stream(1, "bias"));
        DistanceMatrix mixed = BiasedNoise.of(tree(2), 0.25, Seeds.stream(1, "bias"));
        for (int y = 0; y < exact.size(); y++) {
            assertThat(mixed.get(0, y)).isCloseTo(0.75 * exact.get(0, y) + 0.25 * wrong.get(0, y), within(1e-12));
        }
        assertThat(totalLength(NeighborJoining.classic(wrong))).isCloseTo(totalLength(tree(2)), within(1e-6));
    }

    private static double totalLength(Tree tree) {
        return IntStream.range(1, tree.size()).mapToDouble(tree::length).sum();
    }
}
