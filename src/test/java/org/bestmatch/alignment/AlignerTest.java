package org.bestmatch.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.alignment.Aligner.Strategy;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlignerTest {
    private static final Function<String, Optional<String>> ANEW = protein -> Optional.empty();

    private final RandomProteins random = new RandomProteins();

    private static Aligner aligner(Strategy strategy) {
        if (strategy != Strategy.ADAPTIVE) {
            Needs.program("mafft");
        }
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
                        ANEW);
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
        assertThat(aligner(Strategy.FAST).align(Alphabet.DNA, Map.of("a", "acgur", "b", "AC-GTN"), ANEW))
                .isEqualTo(Map.of("a", "ACGTN", "b", "ACGTN"));
    }

    /** Two clades that are far apart, each of proteins with a deletion of their own. */
    @Test
    void deletionsInDistantCladesAreFound() {
        String ancestor = random.protein(400);
        String distant = random.mutated(random.mutated(random.mutated(ancestor)));
        Map<String, String> family = new TreeMap<>(Map.of("a", ancestor, "b", distant));
        for (int gene = 1; gene <= 6; gene++) {
            String own = gene % 2 == 0 ? ancestor : distant;
            family.put("g" + gene, own.substring(0, 50 * gene) + own.substring(50 * gene + 7));
        }

        Map<String, String> rows = aligner(Strategy.ADAPTIVE).align(Alphabet.PROTEIN, family, ANEW);

        for (int gene = 1; gene <= 6; gene++) {
            assertThat(identities(rows.get("g" + gene), rows.get(gene % 2 == 0 ? "a" : "b")))
                    .isEqualTo(393);
        }
        assertThat(identities(rows.get("a"), rows.get("b"))).isGreaterThanOrEqualTo(identities(ancestor, distant));
    }

    @Test
    void aFamilyTooLargeToCompareAllPairsIsAlignedAlike() {
        String ancestor = random.protein(120);
        Map<String, String> family = new TreeMap<>(Map.of("ancestor", ancestor));
        IntStream.range(0, 400).forEach(gene -> family.put("g" + gene, random.mutated(ancestor)));

        Map<String, String> rows = aligner(Strategy.ADAPTIVE).align(Alphabet.PROTEIN, family, ANEW);

        family.forEach((gene, protein) -> assertThat(identities(rows.get(gene), rows.get("ancestor")))
                .isGreaterThanOrEqualTo(identities(protein, ancestor) - 2));
    }

    @Test
    void thePiecesOfAGeneAreAlignedWithItsRelativesAndNotWithEachOther() {
        String ancestor = random.protein(400);
        String broken = random.mutated(random.mutated(ancestor));
        Map<String, String> family = new TreeMap<>(Map.of(
                "head", broken.substring(0, 60), "middle", broken.substring(170, 230), "tail", broken.substring(340)));
        IntStream.range(0, 4).forEach(gene -> family.put("g" + gene, random.mutated(ancestor)));

        Map<String, String> rows = aligner(Strategy.ADAPTIVE).align(Alphabet.PROTEIN, family, ANEW);

        assertThat(rows.get("head")).startsWith(family.get("head"));
        assertThat(rows.get("middle").substring(170)).startsWith(family.get("middle"));
        assertThat(rows.get("tail")).endsWith(family.get("tail"));
    }

    /** A whole table for the two would take 3.6 GB. */
    @Test
    void giantsAreAlignedAndLoseNoResidueInTheirRepeats() {
        String head = random.protein(24_000);
        String repeats = "PTTTPITTTTTVTPTPTPTGTQT".repeat(250);
        Map<String, String> family =
                Map.of("a", head + repeats, "b", random.mutated(head).substring(500) + repeats + "W");

        Map<String, String> rows = aligner(Strategy.ADAPTIVE).align(Alphabet.PROTEIN, family, ANEW);

        family.forEach(
                (gene, protein) -> assertThat(rows.get(gene).replace("-", "")).isEqualTo(protein));
        assertThat(identities(rows.get("a"), rows.get("b"))).isGreaterThan(23_000);
    }

    private static long identities(String row, String other) {
        return IntStream.range(0, row.length())
                .filter(column -> row.charAt(column) != '-' && row.charAt(column) == other.charAt(column))
                .count();
    }

    @Test
    void anEarlierAlignmentStandsUnlessMostProteinsAreNew() {
        String head = random.protein(100);
        String tail = random.protein(100);
        // No aligner would leave the same tail in other columns.
        Map<String, String> odd = Map.of("a", head + tail + "-".repeat(101), "b", head + "-".repeat(100) + tail + "W");
        Map<String, String> earlier =
                odd.values().stream().collect(Collectors.toMap(row -> row.replace("-", ""), row -> row));
        Map<String, String> family = new TreeMap<>(odd);
        Function<String, Optional<String>> hints = protein -> Optional.ofNullable(earlier.get(protein));
        Aligner aligner = aligner(Strategy.ADAPTIVE);

        assertThat(aligner.align(Alphabet.PROTEIN, family, hints)).isEqualTo(odd);

        family.put("close", random.mutated(head));
        assertThat(aligner.align(Alphabet.PROTEIN, family, hints))
                .containsAllEntriesOf(odd)
                .containsEntry("close", family.get("close") + "-".repeat(201));

        family.put("second", random.mutated(tail));
        family.put("third", random.mutated(tail));
        assertThat(aligner.align(Alphabet.PROTEIN, family, hints))
                .isEqualTo(aligner.align(Alphabet.PROTEIN, family, ANEW));
    }
}
