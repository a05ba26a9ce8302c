package org.bestmatch.family.grouping;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrowingTest {
    private static final String FIRST = "a1 b1 c1 d1 e1";

    @Test
    void aFastGeneThatJoinsLastStillCompletesItsCopy() {
        Scene scene = new Scene().clique(FIRST, 200).clique("a2 b2 d2 e2", 200).between(FIRST, "a2 b2 d2 e2", 150);
        assertThat(scene.between("c2", "a2 b2", 100).families()).containsExactly(FIRST, "a2 b2 c2 d2 e2");
    }

    @ParameterizedTest
    @CsvSource({"150, 1", "50, 2"})
    void theCopiesOfAYoungCladesOwnGeneStayTogetherUnlessRemote(int between, int families) {
        Scene scene = new Scene().clique("a1 b1", 200).clique("a2 b2", 200);
        assertThat(scene.between("a1 b1", "a2 b2", between).families()).hasSize(families);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "both copies in all species, a2 b2 c2 d2 e2, 150, 2",
        "a loss in one of two sister species, a2 c2 d2 e2, 150, 2",
        "hardly weaker between the copies than within, a2 b2 c2 d2 e2, 190, 1",
        "a deep lineage may be the outgroup of both, a2 b2 d2 e2, 150, 1",
        "but not of a remote copy, a2 b2 d2 e2, 50, 2",
        "the outgroup has one copy, a2 b2 c2 d2, 50, 1",
        "a fast copy in one clade, a2 b2, 50, 1"
    })
    void cutsOnlyAtDuplicationsOlderThanAllSpecies(String why, String second, int between, int families) {
        assertThat(new Scene()
                        .clique(FIRST, 200)
                        .clique(second, 200)
                        .between(FIRST, second, between)
                        .families())
                .as(why)
                .hasSize(families)
                .allMatch(family -> families == 1 || family.equals(FIRST) || family.equals(second));
    }
}
