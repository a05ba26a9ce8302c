package org.bestmatch.family.grouping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.bestmatch.family.search.HitGraphTest.genes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.family.grouping.Grouping.Family;
import org.bestmatch.family.grouping.Grouping.Reason;
import org.bestmatch.family.grouping.Grouping.Unassigned;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Link;
import org.junit.jupiter.api.Test;

class FamilyBuilderTest {
    private static Grouping build(Genes genes, int[][] clusters, int maxSize, List<Link> links) {
        int[] lengths = new int[genes.size()];
        Arrays.fill(lengths, 100);
        int species = genes.species().size();
        return new FamilyBuilder(genes, lengths, links, List.of())
                .build(List.of(clusters), new Lineages(new double[species][species]), maxSize);
    }

    @Test
    void aFamilyCutBetweenCladesIsJoinedAgain() {
        Grouping grouping = build(genes(1, 1, 1, 1), new int[][] {{0, 1}, {2, 3}}, 10, List.of(new Link(1, 2, 100)));
        assertThat(grouping.families()).extracting(Family::genes).containsExactly(List.of(0, 1, 2, 3));
    }

    @Test
    void twoFamiliesOfTheSameSpeciesStayApart() {
        Grouping grouping = build(genes(2, 2), new int[][] {{0, 2}, {1, 3}}, 10, List.of(new Link(0, 3, 100)));
        assertThat(grouping.families()).extracting(Family::genes).containsExactly(List.of(0, 2), List.of(1, 3));
    }

    @Test
    void copiesInOneSpeciesJoinTheirNearestFamily() {
        Grouping grouping = build(
                genes(4, 2),
                new int[][] {{0, 4}, {1, 5}, {2, 3}},
                10,
                List.of(new Link(2, 4, 200), new Link(3, 5, 300)));
        assertThat(grouping.families()).extracting(Family::genes).containsExactly(List.of(1, 2, 3, 5), List.of(0, 4));
    }

    @Test
    void aGiantIsCutAtItsWeakestLinks() {
        Grouping grouping = build(
                genes(2, 2, 2),
                new int[][] {{0, 1, 2, 3, 4, 5}},
                4,
                List.of(
                        new Link(0, 2, 900),
                        new Link(2, 4, 500),
                        new Link(1, 3, 900),
                        new Link(3, 5, 500),
                        new Link(0, 1, 400)));
        assertThat(grouping.families())
                .extracting(Family::genes, Family::clusterSize)
                .containsExactly(tuple(List.of(0, 2, 4), 6), tuple(List.of(1, 3, 5), 6));
    }

    @Test
    void copiesInOneSpeciesAreAFamilyAndALoneGeneHasItsReason() {
        Grouping grouping = build(
                genes(5, 1),
                new int[][] {{1, 2}, {3, 4, 5}},
                2,
                List.of(new Link(1, 2, 1000), new Link(3, 5, 1000), new Link(4, 5, 900)));
        assertThat(grouping.unassigned())
                .containsExactly(new Unassigned(0, Reason.NO_HITS), new Unassigned(4, Reason.LEFT_OVER));
        assertThat(grouping.families()).extracting(Family::genes).contains(List.of(1, 2));
    }

    @Test
    void everyGeneIsInOneFamilyWithinTheLimitOrUnassigned() {
        Random random = new Random(1);
        Genes genes = genes(20, 20, 20);
        for (int trial = 0; trial < 200; trial++) {
            int[] clusterOf = random.ints(60, 0, 2 + random.nextInt(30)).toArray();
            int[][] clusters = IntStream.range(1, 32)
                    .mapToObj(c -> IntStream.range(0, 60)
                            .filter(g -> clusterOf[g] == c)
                            .toArray())
                    .toArray(int[][]::new);
            List<Link> links = new ArrayList<>();
            // Half of the trials have scores, and so are narrowed.
            int scale = trial % 2;
            random.ints(100, 0, 59)
                    .forEach(g -> links.add(new Link(
                            new Hit(g, random.nextInt(g + 1, 60), scale * random.nextInt(40, 900)),
                            random.nextInt(1000))));
            int limit = 2 + random.nextInt(20);

            Grouping grouping = build(genes, clusters, limit, links);

            assertThat(grouping.families()).allMatch(family -> family.genes().size() <= limit);
            assertThat(Stream.concat(
                                    grouping.families().stream().flatMap(family -> family.genes().stream()),
                                    grouping.unassigned().stream().map(Unassigned::gene))
                            .sorted())
                    .isEqualTo(IntStream.range(0, 60).boxed().toList());
        }
    }

    @Test
    void overlappingClustersAreRefused() {
        assertThatThrownBy(() -> build(genes(2, 1), new int[][] {{0, 2}, {1, 2}}, 10, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'s101_0' is listed twice");
    }
}
