package org.bestmatch.family.grouping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.HitGraphTest;
import org.bestmatch.family.search.Link;
import org.bestmatch.family.search.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MendingTest {
    @Test
    void aDoubtfulHitCountsOnlyWhereAGeneOfLikeLengthFillsAGap() {
        Scene scene = new Scene().clique("a1 b1 c1", 200).length("e1", 300);
        assertThat(scene.doubtful("d1", "a1")
                        .doubtful("b2", "a1")
                        .doubtful("e1", "a1")
                        .families())
                .containsExactly("a1 b1 c1 d1");
    }

    /** Genes 0 and 1 are of one species, 2 and 3 of its sister, and 4 of the outgroup. */
    @ParameterizedTest
    @CsvSource({"80, 1", "30, 2"})
    void aCopyWithinOneCladeJoinsItsRelativeOutsideUnlessTheyShareOnlyADomain(int aligned, int groups) {
        DisjointSets sets = new DisjointSets(5);
        sets.join(0, 2);
        sets.join(0, 4);
        sets.join(1, 3);
        int[] lengths = new int[5];
        Arrays.fill(lengths, 100);
        new Mending(sets, HitGraphTest.genes(2, 2, 1), lengths, 10)
                .adopt(
                        List.of(new Link(new Hit(4, 1, 50, new Span(1, aligned), new Span(1, aligned)), 100)),
                        new Lineages(new double[][] {{0, 1, 5}, {1, 0, 5}, {5, 5, 0}}));
        assertThat(sets.groups()).hasSize(groups);
    }
}
