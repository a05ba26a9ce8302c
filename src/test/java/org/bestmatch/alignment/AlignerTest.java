package org.bestmatch.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.alignment.Aligner.Hints;
import org.bestmatch.alignment.Aligner.Strategy;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlignerTest {
    private static final Hints NO_PARALOGS = new Hints(false, protein -> Optional.empty());

    private final RandomProteins random = new RandomProteins();

    private static Aligner aligner(Strategy strategy) {
        Needs.program("mafft");
        return new Aligner(strategy);
    }

    @ParameterizedTest
    @EnumSource
    void alignsWhateverTheNamesAndLetters(Strategy strategy) {
        Map<String, String> rows = aligner(strategy)
                .align(
                        Alphabet.PROTEIN,
                        Map.of(
                                "sp|P1|A:1", "MKWVTFISLLHHCCYYRGVFRRDAHKSE*",
                                "$(x) <b>", "mkwvtfisll--..RGVFRRDAHKSE",
                                "twin", "MKWVTFISLLRGVFRRDAHKSE.",
                                "seleno", "MKWVTFISLLHHUCYYRGVFRRDAHKSE",
                                "empty", "*"),
                        NO_PARALOGS);
        assertThat(rows)
                .isEqualTo(Map.of(
                        "sp|P1|A:1", "MKWVTFISLLHHCCYYRGVFRRDAHKSE",
                        "$(x) <b>", "MKWVTFISLL------RGVFRRDAHKSE",
                        "twin", "MKWVTFISLL------RGVFRRDAHKSE",
                        "seleno", "MKWVTFISLLHHXCYYRGVFRRDAHKSE",
                        "empty", "-".repeat(28)));
    }

    @Test
    void oneDistinctSequenceIsItsOwnAlignment() {
        assertThat(aligner(Strategy.FAST).align(Alphabet.DNA, Map.of("a", "acgur", "b", "AC-GTN"), NO_PARALOGS))
                .isEqualTo(Map.of("a", "ACGTN", "b", "ACGTN"));
    }

    /** Two clades that are far apart, each of proteins with a deletion of their own. */
    @Test
    void closeProteinsJoinTheDistantOnesThatMafftAligned() {
        String ancestor = random.protein(400);
        String distant = random.mutated(random.mutated(random.mutated(ancestor)));
        Map<String, String> family = new TreeMap<>(Map.of("a", ancestor, "b", distant));
        for (int gene = 1; gene <= 6; gene++) {
            String own = gene % 2 == 0 ? ancestor : distant;
            family.put("g" + gene, own.substring(0, 50 * gene) + own.substring(50 * gene + 7));
        }

        Map<String, String> rows = aligner(Strategy.ADAPTIVE).align(Alphabet.PROTEIN, family, NO_PARALOGS);

        for (int gene = 1; gene <= 6; gene++) {
            assertThat(identities(rows.get("g" + gene), rows.get(gene % 2 == 0 ? "a" : "b")))
                    .isEqualTo(393);
        }
        assertThat(identities(rows.get("a"), rows.get("b"))).isGreaterThanOrEqualTo(identities(ancestor, distant));
    }

    @Test
    void distantParalogsGetAllOfMafftsFastMethod() {
        String ancestor = random.protein(300);
        Map<String, String> family = new TreeMap<>();
        for (int line = 0; line < 6; line++) {
            String founder = random.mutated(random.mutated(random.mutated(ancestor)));
            family.put("a" + line, founder);
            family.put("b" + line, random.mutated(founder).substring(10 * line));
        }
        Map<String, String> fast = aligner(Strategy.FAST).align(Alphabet.PROTEIN, family, NO_PARALOGS);
        Aligner adaptive = aligner(Strategy.ADAPTIVE);

        assertThat(adaptive.align(Alphabet.PROTEIN, family, new Hints(true, protein -> Optional.empty())))
                .isEqualTo(fast);
        assertThat(adaptive.align(Alphabet.PROTEIN, family, NO_PARALOGS)).isNotEqualTo(fast);
    }

    private static long identities(String row, String other) {
        return IntStream.range(0, row.length())
                .filter(column -> row.charAt(column) != '-' && row.charAt(column) == other.charAt(column))
                .count();
    }

    @Test
    void anEarlierAlignmentStandsUnlessManyAddedProteinsAreDistant() {
        String head = random.protein(100);
        String tail = random.protein(100);
        // No aligner would leave the same tail in other columns.
        Map<String, String> odd = Map.of("a", head + tail + "-".repeat(101), "b", head + "-".repeat(100) + tail + "W");
        Map<String, String> earlier =
                odd.values().stream().collect(Collectors.toMap(row -> row.replace("-", ""), row -> row));
        Map<String, String> family = new TreeMap<>(odd);
        Hints hints = new Hints(false, protein -> Optional.ofNullable(earlier.get(protein)));
        Aligner aligner = aligner(Strategy.ADAPTIVE);

        family.put("close", random.mutated(head));
        assertThat(aligner.align(Alphabet.PROTEIN, family, hints))
                .containsAllEntriesOf(odd)
                .containsEntry("close", family.get("close") + "-".repeat(201));

        family.put("distant", random.protein(200));
        assertThat(aligner.align(Alphabet.PROTEIN, family, hints))
                .isEqualTo(aligner.align(Alphabet.PROTEIN, family, NO_PARALOGS));
    }
}
