package org.bestmatch.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuideTreeTest {
    private final RandomProteins random = new RandomProteins();

    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 128, 300})
    void commonSubsequencesAreThoseOfTheTextbook(int length) {
        String protein = random.protein(length);
        List<String> others = List.of(protein, random.mutated(protein), random.protein(200));

        assertThat(GuideTree.commonLengths(
                        Progressive.states(protein),
                        others.stream().map(Progressive::states).toList()))
                .containsExactly(others.stream()
                        .mapToInt(other -> slowly(protein, other))
                        .toArray());
    }

    @Test
    void relativesAreJoinedFirst() {
        String one = random.protein(100);
        String other = random.protein(101);
        List<byte[]> proteins = Stream.of(one, other, random.mutated(one), random.mutated(other))
                .map(Progressive::states)
                .toList();

        assertThat(new GuideTree<>(protein -> "" + protein.length, (a, b) -> "(" + a + "," + b + ")").fold(proteins))
                .isEqualTo("((100,100),(101,101))");
    }

    private static int slowly(String a, String b) {
        int[][] best = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i < a.length(); i++) {
            for (int j = 0; j < b.length(); j++) {
                best[i + 1][j + 1] =
                        a.charAt(i) == b.charAt(j) ? best[i][j] + 1 : Math.max(best[i][j + 1], best[i + 1][j]);
            }
        }
        return best[a.length()][b.length()];
    }
}
