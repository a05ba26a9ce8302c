package org.bestmatch.family.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bestmatch.family.search.HitGraphTest.genes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Genes 0 to 2 are in the core, one in each of its species. The others are of a fourth species. All have 200 residues. */
class TriageTest {
    private static final Span WHOLE = new Span(1, 200);

    private final Triage triage;

    TriageTest() {
        int[] lengths = new int[8];
        Arrays.fill(lengths, 200);
        triage = new Triage(genes(1, 1, 1, 5), bits(0, 1, 2), lengths);
    }

    @Test
    void onlyACloseHitOverMostOfAGeneWithNoSecondRegionPlacesIt() {
        triage.add(new Hit(3, 0, 200, WHOLE, WHOLE));
        triage.add(new Hit(3, 1, 300, WHOLE, WHOLE));
        triage.add(new Hit(4, 0, 90, WHOLE, WHOLE));
        triage.add(new Hit(5, 0, 190, new Span(1, 90), new Span(1, 90)));
        triage.add(new Hit(6, 0, 250, new Span(1, 130), new Span(1, 130)));
        triage.add(new Hit(6, 2, 80, new Span(128, 200), new Span(1, 70)));
        assertThat(triage.placements()).containsExactly(new Hit(3, 1, 300, WHOLE, WHOLE));
        assertThat(triage.representatives(bits(3, 4, 5, 6, 7), bits())).isEqualTo(bits(4, 5, 6, 7));
    }

    @Test
    void aGeneWithRoomForAnotherIsSearchedThoughALargeFamilyTookAllItsHits() {
        int[] lengths = {200, 200, 200, 320, 320};
        Triage fused = new Triage(genes(1, 1, 1, 2), bits(0, 1, 2), lengths);
        fused.add(new Hit(3, 0, 300, WHOLE, WHOLE));
        fused.add(new Hit(4, 0, 300, new Span(60, 259), WHOLE));

        assertThat(fused.isPlaced(3)).isFalse();
        assertThat(fused.isPlaced(4)).isTrue();
    }

    @Test
    void theCoreGeneWithTheMostCloseRelativesStandsForThem() {
        for (int end : new int[] {0, 2}) {
            triage.add(new Hit(1, end, 300, WHOLE, WHOLE));
            triage.add(new Hit(end, 1, 300, WHOLE, WHOLE));
        }
        assertThat(triage.placements()).isEmpty();
        assertThat(triage.representatives(bits(0, 1, 2), bits())).isEqualTo(bits(1));
        assertThat(triage.representatives(bits(1, 2), bits(0))).isEqualTo(bits(2));
    }

    static BitSet bits(int... numbers) {
        return IntStream.of(numbers).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
