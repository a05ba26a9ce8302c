package org.bestmatch.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.io.table.SortedTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortedTableTest {
    @TempDir
    private Path folder;

    private final List<String> rows = IntStream.range(0, 60_000)
            .mapToObj(row -> "g" + row + "\tF" + (100_000 + row / 3))
            .collect(Collectors.toCollection(ArrayList::new));

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7_777, 19_999})
    void findsAllRowsOfAValueAndReadsNoOthers(int family) throws IOException {
        assertThat(found("\n", "F" + (100_000 + family))).isEqualTo(rows.subList(3 * family, 3 * family + 3));
    }

    @Test
    void aValueThatIsNotThereHasNoRows() throws IOException {
        assertThat(found("\n", "F1000005")).isEmpty();
        assertThat(found("\n", "G")).isEmpty();
    }

    @Test
    void aTableThatWasSavedOrSortedAnewIsGivenWhole() throws IOException {
        assertThat(found("\r\n", "F100001")).isEqualTo(rows);
        Collections.reverse(rows);
        assertThat(found("\n", "F100001")).isEqualTo(rows);
    }

    private List<String> found(String lineEnd, String family) throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.tsv"), "gene\tfamily" + lineEnd + String.join(lineEnd, rows) + lineEnd);
        try (InputStream text =
                SortedTable.rows(table, "family", new TreeSet<>(Set.of(family))).openText()) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
        }
    }
}
