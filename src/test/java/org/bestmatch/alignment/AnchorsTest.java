package org.bestmatch.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bestmatch.alignment.Profile.Match;
import org.junit.jupiter.api.Test;

class AnchorsTest {
    private final RandomProteins random = new RandomProteins();

    @Test
    void theyJoinHomologousResiduesOnBothSidesOfAnInsertion() {
        String head = random.protein(200);
        String tail = random.protein(200);

        List<Match> anchors = chain(head + tail, random.mutated(head) + random.protein(70) + random.mutated(tail));

        assertThat(anchors).hasSizeGreaterThan(8).allMatch(at -> at.other() == at.one() + (at.one() < 200 ? 0 : 70));
    }

    @Test
    void unrelatedProteinsHaveNone() {
        assertThat(chain(random.protein(5000), random.protein(5000))).isEmpty();
        assertThat(chain("MK", "X".repeat(100))).isEmpty();
    }

    @Test
    void neitherARepeatNorAStretchOfFewKindsIsOne() {
        String domain = random.protein(60);
        String simple = "QQNQQSQNNQQQSNQNQQSSQNQQNNSQQQNSNQQQSQNSSNQ";
        assertThat(chain(domain, domain)).isNotEmpty();
        assertThat(chain(domain, domain + domain)).isEmpty();
        assertThat(chain(simple, simple)).isEmpty();
    }

    @Test
    void ofTwoDomainsThatChangedPlacesTheChainKeepsTheLonger() {
        String small = random.protein(80);
        String large = random.protein(200);

        assertThat(chain(small + large, large + small))
                .hasSizeGreaterThan(4)
                .allMatch(at -> at.one() == at.other() + 80);
    }

    private static List<Match> chain(String one, String other) {
        return Anchors.chain(Progressive.states(one), Progressive.states(other));
    }
}
