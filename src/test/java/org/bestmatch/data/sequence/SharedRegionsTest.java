package org.bestmatch.data.sequence;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedRegionsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 104, 100, 200, false",
        "0, 129, 100, 200, false",
        "0, 130, 100, 200, true",
        "0, 200, 100, 110, true",
        "0, 104, 100, 110, false",
        "0, 200, 100, 100, false"
    })
    void aFewColumnsAreNoRegion(int fromA, int toA, int fromB, int toB, boolean shared) {
        Alignment alignment = Alignment.of(Alphabet.PROTEIN, Map.of("a", row(fromA, toA), "b", row(fromB, toB)));
        assertThat(new SharedRegions(alignment).share(0, 1)).isEqualTo(shared);
    }

    private static byte[] row(int from, int to) {
        return ("-".repeat(from) + "W".repeat(to - from) + "-".repeat(200 - to)).getBytes(US_ASCII);
    }
}
