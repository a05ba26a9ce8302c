package org.bestmatch.genetree.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.testing.Families;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenomeDuplicationSearchTest {
    /** Of 1,000 genes in the ancestor of a and b, some have two copies, and a third as many have three. */
    @ParameterizedTest
    @CsvSource({
        "270, 0, 0, TRIPLICATION",
        "270, 300, 9, DUPLICATION",
        "210, 0, 0, DUPLICATION",
        "210, 250, 50, TRIPLICATION"
    })
    void geneOrderTellsThirdCopiesFromTandemOnes(
            int twice, int placed, int inThreeStretches, GenomeDuplication.Kind kind) {
        SpeciesBranches species = SpeciesBranches.of(Families.tree("(((a,b),c),d);"));
        int branch = species.tree().parent(species.indexOf("a"));
        EventCounts counts = new EventCounts(species);
        Arrays.fill(counts.duplications.chances, 1000);
        counts.copies.copies[branch][2] = twice;
        counts.copies.copies[branch][3] = twice / 3;
        counts.copies.thirdStretches.chances[branch] = placed;
        counts.copies.thirdStretches.events[branch] = inThreeStretches;

        Rates found = GenomeDuplicationSearch.apply(Rates.DEFAULT, counts, Premises.NONE);

        assertThat(found.polyploidy().on(species, branch).orElseThrow().kind()).isEqualTo(kind);
    }
}
