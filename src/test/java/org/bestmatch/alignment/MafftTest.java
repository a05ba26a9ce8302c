package org.bestmatch.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MafftTest {
    @ParameterizedTest
    @CsvSource({"DNA, 2, false", "PROTEIN, 1, true", "PROTEIN, 2, true", "PROTEIN, 2, false"})
    void theEngineAlignsAsTheScriptDoes(Alphabet alphabet, int passes, boolean anchored) {
        Mafft.Mode mode = new Mafft.Mode(alphabet, passes, anchored);
        Random random = new Random(1);
        int[] ancestor = random.ints(300, 0, alphabet.size()).toArray();
        StringBuilder fasta = new StringBuilder();
        for (int gene = 0; gene < 12; gene++) {
            fasta.append('>').append(gene).append('\n');
            for (int state : ancestor) {
                int evolved = random.nextInt(3) == 0 ? random.nextInt(alphabet.size()) : state;
                fasta.append(random.nextInt(20) == 0 ? "" : (char) alphabet.letter(evolved));
            }
            fasta.append('\n');
        }
        Needs.program("mafft");
        Mafft mafft = Mafft.onPath(false);
        Map<String, String> anchors = Map.of(Mafft.ANCHORS, new Anchors.Anchor(0, 1, 100, 140, 99).line());
        assertThat(mafft.engine(mode).orElseThrow().run(fasta.toString(), anchors))
                .contains("-")
                .isEqualTo(mafft.script(mode).run(fasta.toString(), anchors));
    }

    @Test
    void aFailureQuotesTheProgram() {
        assertThatThrownBy(() -> new Program(List.of("sh", "-c", "echo no room >&2; exit 4")).run("", Map.of()))
                .hasMessageContaining("status 4")
                .hasMessageContaining("no room");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exit 137",
                "echo 'mafft: line 2842: 71 Killed disttbfast' >&2; exit 1",
                "echo 'Allocation error ( 9000 x 9000 fload mtx )' >&2; exit 1",
                "echo 'Cannot allocate 90 character vector.' >&2; exit 1"
            })
    void aLackOfMemoryIsToldApart(String standIn) {
        assertThatThrownBy(() -> new Program(List.of("sh", "-c", standIn)).run("", Map.of()))
                .isInstanceOf(OutOfMemoryError.class);
    }
}
