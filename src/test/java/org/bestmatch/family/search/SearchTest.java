package org.bestmatch.family.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bestmatch.family.search.HitGraphTest.genes;
import static org.bestmatch.family.search.TriageTest.bits;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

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

    @Test
    void onlyProteinsOfRepeatedPeptidesAreSearchedUnmasked() {
        String precursor = "MKTLLVAC" + "FMRFGKRDPEG".repeat(10);
        List<String> proteins = List.of(precursor, "MKWVTFISLL" + "Q".repeat(100), "MEQCWHHPLDNKRIEEFMPQ", precursor);

        Search search = Search.ofRepeats(new Proteomes(genes(3, 1), proteins), bits(0, 1, 2), bits(0, 1, 2, 3));

        assertThat(search).isEqualTo(new Search(bits(0), bits(0, 3), search.mostHits(), false));
    }

    private static boolean compares(Search search, int query, int target) {
        return search.queries().get(query) && search.targets().get(target);
    }
}
