package org.bestmatch.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.bestmatch.align.Anchors.Anchor;
import org.bestmatch.align.Mafft.Strategy;
import org.bestmatch.sequence.Alphabet;
import org.bestmatch.testing.Needs;
import org.junit.jupiter.api.Test;

class AnchorsTest {
    private final Random random = new Random(1);

    private String protein(int length) {
        return random.ints(length, 0, 20)
                .mapToObj(state -> Character.toString(Alphabet.PROTEIN.letter(state)))
                .collect(Collectors.joining());
    }

    private String mutated(String protein) {
        return protein.chars()
                .mapToObj(letter -> random.nextInt(4) == 0 ? protein(1) : Character.toString(letter))
                .collect(Collectors.joining());
    }

    @Test
    void theyJoinHomologousResiduesOnBothSidesOfAnInsertion() {
        String head = protein(200);
        String tail = protein(200);

        List<Anchor> anchors = Anchors.of(List.of(head + tail, mutated(head) + protein(70) + mutated(tail)));

        assertThat(anchors).hasSize(8).allMatch(at -> at.inOther() == at.inOne() + (at.inOne() < 200 ? 0 : 70));
    }

    @Test
    void unrelatedProteinsHaveNone() {
        assertThat(Anchors.of(List.of(protein(5000), protein(5000), protein(5000), "MK", "X".repeat(100))))
                .isEmpty();
    }

    @Test
    void neitherARepeatNorAStretchOfFewKindsIsOne() {
        String domain = protein(60);
        String simple = "QQNQQSQNNQQQSNQNQQSSQNQQNNSQQQNSNQQQSQNSSNQ";
        assertThat(Anchors.of(List.of(domain, domain))).isNotEmpty();
        assertThat(Anchors.of(List.of(domain, domain + domain))).isEmpty();
        assertThat(Anchors.of(List.of(simple, simple))).isEmpty();
    }

    @Test
    void mafftAlignsBetweenThemAsItDoesWithout() {
        Needs.program("mafft");
        String head = protein(150);
        String tail = protein(150);
        Map<String, String> family = Map.of(
                "a", head + tail, "b", head + "WWWWWWWW" + tail, "c", mutated(head) + tail, "d", head + mutated(tail));

        assertThat(Mafft.onPath(Strategy.ADAPTIVE).align(Alphabet.PROTEIN, family))
                .isEqualTo(Mafft.onPath(Strategy.FAST).align(Alphabet.PROTEIN, family));
    }
}
