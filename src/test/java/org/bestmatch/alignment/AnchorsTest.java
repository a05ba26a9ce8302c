package org.bestmatch.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bestmatch.alignment.Anchors.Anchor;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.testing.Needs;
import org.junit.jupiter.api.Test;

class AnchorsTest {
    private final RandomProteins random = new RandomProteins();

    @Test
    void theyJoinHomologousResiduesOnBothSidesOfAnInsertion() {
        String head = random.protein(200);
        String tail = random.protein(200);

        List<Anchor> anchors =
                Anchors.of(List.of(head + tail, random.mutated(head) + random.protein(70) + random.mutated(tail)));

        assertThat(anchors).hasSize(8).allMatch(at -> at.inOther() == at.inOne() + (at.inOne() < 200 ? 0 : 70));
    }

    @Test
    void unrelatedProteinsHaveNone() {
        assertThat(Anchors.of(List.of(
                        random.protein(5000), random.protein(5000), random.protein(5000), "MK", "X".repeat(100))))
                .isEmpty();
    }

    @Test
    void neitherARepeatNorAStretchOfFewKindsIsOne() {
        String domain = random.protein(60);
        String simple = "QQNQQSQNNQQQSNQNQQSSQNQQNNSQQQNSNQQQSQNSSNQ";
        assertThat(Anchors.of(List.of(domain, domain))).isNotEmpty();
        assertThat(Anchors.of(List.of(domain, domain + domain))).isEmpty();
        assertThat(Anchors.of(List.of(simple, simple))).isEmpty();
    }

    @Test
    void mafftAlignsBetweenThemAsItDoesWithout() {
        Needs.program("mafft");
        String head = random.protein(150);
        String tail = random.protein(150);
        List<String> family = List.of(
                head + tail, head + "WWWWWWWW" + tail, random.mutated(head) + tail, head + random.mutated(tail));
        Mafft mafft = Mafft.onPath(false);

        assertThat(mafft.align(Alphabet.PROTEIN, family, 2, Anchors.of(family)))
                .isEqualTo(mafft.align(Alphabet.PROTEIN, family, 2, List.of()));
    }

    @Test
    void ofTwoDomainsThatChangedPlacesTheChainKeepsTheLonger() {
        String small = random.protein(80);
        String large = random.protein(200);

        assertThat(Anchors.chain(small + large, large + small))
                .hasSizeGreaterThan(8)
                .allMatch(at -> at.inOne() == at.inOther() + 80);
    }
}
