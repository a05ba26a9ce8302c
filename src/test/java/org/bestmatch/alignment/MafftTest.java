package org.bestmatch.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MafftTest {
    @ParameterizedTest
    @EnumSource
    void theEngineAlignsAsTheScriptDoes(Alphabet alphabet) {
        assertEngineAgrees(Needs.program("mafft"), alphabet);
    }

    @ParameterizedTest
    @EnumSource
    void soDoesThatOfTheOtherKnownVersion(Alphabet alphabet) {
        String script = System.getenv("BESTMATCH_OTHER_MAFFT");
        Needs.that(script != null, "needs conda-forge's MAFFT 7.526 as BESTMATCH_OTHER_MAFFT");
        assertEngineAgrees(Path.of(script), alphabet);
    }

    @Test
    void theEngineOfAnUnknownVersionIsLeftAlone(@TempDir Path home) throws IOException {
        Path engine = Files.createFile(
                Files.createDirectories(home.resolve("libexec/mafft")).resolve("disttbfast"));
        assertThat(engine.toFile().setExecutable(true)).isTrue();
        Path script = Files.createDirectory(home.resolve("bin")).resolve("mafft");

        assertThat(Mafft.engineOf(Files.writeString(script, "version=\"v7.526 (2024/Apr/26)\"")))
                .isPresent();
        assertThat(Mafft.engineOf(Files.writeString(script, "version=\"v7.999 (2031/Jan/1)\"")))
                .isEmpty();
    }

    private static void assertEngineAgrees(Path script, Alphabet alphabet) {
        Random random = new Random(1);
        int[] ancestor = random.ints(300, 0, alphabet.size()).toArray();
        List<String> family = new ArrayList<>();
        for (int gene = 0; gene < 12; gene++) {
            StringBuilder sequence = new StringBuilder();
            for (int state : ancestor) {
                int evolved = random.nextInt(3) == 0 ? random.nextInt(alphabet.size()) : state;
                sequence.append(random.nextInt(20) == 0 ? "" : (char) alphabet.letter(evolved));
            }
            family.add(sequence.toString());
        }
        assertThat(Mafft.engineOf(script).orElseThrow().align(alphabet, family))
                .isNotEqualTo(family)
                .isEqualTo(Mafft.scriptOf(script).align(alphabet, family));
    }

    @Test
    void aFailureQuotesTheProgram() {
        assertThatThrownBy(() -> new Program(List.of("sh", "-c", "echo no room >&2; exit 4")).run(""))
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
        assertThatThrownBy(() -> new Program(List.of("sh", "-c", standIn)).run(""))
                .isInstanceOf(OutOfMemoryError.class);
    }
}
