package org.bestmatch.family.grouping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Link;
import org.junit.jupiter.api.Test;

class DivisionTest {
    private static final int FAMILIES = 400;
    private static final int COPIES = 4;

    /** Families of six strong links each, which weak links chain into one. */
    private static List<Link> chained() {
        List<Link> links = new ArrayList<>();
        for (int gene = 0; gene < FAMILIES * COPIES; gene++) {
            for (int other = gene + 1; other % COPIES != 0; other++) {
                links.add(new Link(new Hit(gene, other, 200 + gene % 7), 1));
            }
            if (gene % COPIES == 0 && gene > 0) {
                links.add(new Link(new Hit(gene - 1, gene, 30 + gene % 11), 1));
            }
        }
        return links;
    }

    @Test
    void boundedPartsAreCutBetweenFamiliesWhateverTheOrder() {
        List<Link> links = chained();
        Division division = Division.bounded(FAMILIES * COPIES, links::forEach, 500);
        Collections.reverse(links);
        Division reversed = Division.bounded(FAMILIES * COPIES, links::forEach, 500);

        assertThat(links.stream()
                        .collect(Collectors.groupingBy(link -> division.partOf(link.gene()), Collectors.counting()))
                        .values())
                .hasSizeBetween(6, 8)
                .allMatch(size -> size <= 500);
        for (int gene = 0; gene < FAMILIES * COPIES; gene++) {
            assertThat(division.partOf(gene))
                    .isEqualTo(division.partOf(gene - gene % COPIES))
                    .isEqualTo(reversed.partOf(gene));
        }
    }

    @Test
    void unbrokenPartsKeepEveryLink() {
        List<Link> links = chained();
        assertThat(Division.unbroken(FAMILIES * COPIES, links::forEach, 500).count())
                .isOne();
        links.removeIf(link -> link.hit().score() < 100);
        Division division = Division.unbroken(FAMILIES * COPIES, links::forEach, 500);
        assertThat(division.count()).isEqualTo(5);
        assertThat(links).allMatch(link -> division.partOf(link.gene()) == division.partOf(link.other()));
    }
}
