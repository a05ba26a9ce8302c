package org.bestmatch.family.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bestmatch.family.search.HitGraphTest.genes;
import static org.bestmatch.family.search.TriageTest.bits;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    @Test
    void eachPairOfRepresentativesOfTwoSpeciesIsComparedOnce() {
        Genes genes = genes(3, 5, 2, 4);
        BitSet all = new BitSet();
        all.set(0, genes.size());

        List<Search> searches = Search.sensitive(genes, all, bits(), bits(0, 1));

        all.stream()
                .forEach(a -> all.stream()
                        .filter(b -> genes.speciesOf(a) < genes.speciesOf(b))
                        .forEach(b -> assertThat(searches)
                                .filteredOn(search -> compares(search, a, b) || compares(search, b, a))
                                .hasSize(1)));
        // The cheap search had no targets in these species.
        assertThat(searches).anyMatch(search -> compares(search, 8, 9)).anyMatch(search -> compares(search, 10, 11));
    }

    @Test
    void newRepresentativesAreComparedWithTheKnownOnes() {
        assertThat(Search.sensitive(genes(2, 2), bits(2, 3), bits(0), bits(0)))
                .extracting(Search::targets)
                .containsExactly(bits(0, 2, 3));
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 80})
    void aFurtherSpeciesIsComparedWithTheReferenceAndItsOwnCladeAlone(int species) {
        Random random = new Random(1);
        Supplier<String> protein =
                () -> random.ints(200, 'A', 'Z').mapToObj(Character::toString).collect(Collectors.joining());
        List<String> clades = Stream.generate(protein).limit(species / 20).toList();
        List<String> proteins = IntStream.range(0, species)
                .mapToObj(gene -> clades.get(gene % clades.size()) + protein.get())
                .toList();
        int[] oneEach = IntStream.range(0, species).map(any -> 1).toArray();
        BitSet all = new BitSet();
        all.set(0, species);

        List<Search> searches =
                Search.ofRepresentatives(new Proteomes(genes(oneEach), proteins), all, bits(), bits(0, 1));

        List<Search> sensitive = searches.stream()
                .filter(search -> search.mode() == Search.Mode.SENSITIVE)
                .toList();
        assertThat(sensitive).allMatch(search -> search.targets().cardinality() <= 20);
        assertThat(sensitive.stream()
                        .flatMap(search -> search.queries().stream().boxed()))
                .containsExactlyInAnyOrderElementsOf(all.stream().boxed().toList());
        for (int a = 0; a < species; a++) {
            for (int b = 0; b < a; b++) {
                int x = a;
                int y = b;
                assertThat(b < 2 ? sensitive : searches)
                        .anyMatch(search -> compares(search, x, y) || compares(search, y, x));
            }
        }
        assertThat(sensitive)
                .filteredOn(search -> search.queries().cardinality() == 10)
                .first()
                .matches(circle -> circle.queries().stream()
                                .map(gene -> gene % clades.size())
                                .distinct()
                                .count()
                        == 1);
    }

    @Test
    void onlyProteinsOfRepeatedPeptidesAreSearchedUnmasked() {
        String precursor = "MKTLLVAC" + "FMRFGKRDPEG".repeat(10);
        List<String> proteins = List.of(precursor, "MKWVTFISLL" + "Q".repeat(100), "MEQCWHHPLDNKRIEEFMPQ", precursor);

        Search search = Search.ofRepeats(new Proteomes(genes(3, 1), proteins), bits(0, 1, 2), bits(0, 1, 2, 3));

        assertThat(search).isEqualTo(new Search(bits(0), bits(0, 3), search.mostHits(), Search.Mode.UNMASKED));
    }

    private static boolean compares(Search search, int query, int target) {
        return search.queries().get(query) && search.targets().get(target);
    }
}
