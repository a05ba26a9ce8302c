package org.bestmatch.io.proteome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.bestmatch.common.InputException;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlignedGapsTest {
    @TempDir
    private Path folder;

    private final AlignedGaps gaps = new AlignedGaps();

    @Test
    void aRowComesBackOnlyForItsOwnSequenceAndFamily() {
        List<String> rows = List.of("MKW--V", "--WHH-", "MKWHHV");
        try (Output out = Output.open(folder.resolve("out"), List.of())) {
            AlignedGaps.table(out).append(AlignedGaps.describe("F1", rows));
            out.commit();
        }
        gaps.read(Source.of(folder.resolve("out").resolve(FileKind.GAPS)), Set.of("F1", "F2"));

        rows.forEach(row -> assertThat(gaps.rowOf("F1", row.replace("-", ""))).contains(row));
        assertThat(gaps.rowOf("F1", "MRWV")).isEmpty();
        assertThat(gaps.rowOf("F2", "MKWV")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3,2", "3,x,1", "3,-2,5", "99999999999"})
    void aDamagedRowIsRefused(String runs) throws IOException {
        Path file = Files.writeString(
                folder.resolve("gaps.tsv"), "family\tchecksum\truns\nF1\ta\t3,2,1\nF1\tb\t" + runs + "\n");

        assertThatThrownBy(() -> gaps.read(Source.of(file), Set.of("F1")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("gaps.tsv", "line 3", "aligned anew");
    }
}
