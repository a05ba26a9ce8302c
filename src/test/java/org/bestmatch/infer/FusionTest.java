package org.bestmatch.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.distance.SequenceDistances;
import org.bestmatch.testing.Families;
import org.bestmatch.testing.Proteins;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FusionTest {
    @ParameterizedTest
    @CsvSource({"2, 3", "4, 0"})
    void sidesGetTreesOfTheirOwnUnlessTheFamilyIsMostlyFusedGenes(int fused, int trees) {
        String whole = Proteins.random(1, 300);
        Map<String, byte[]> rows = new TreeMap<>();
        for (int gene = 0; gene < 6 + fused; gene++) {
            int from = 100 * (gene / 2);
            String row =
                    gene < 6 ? "-".repeat(from) + whole.substring(from, from + 100) + "-".repeat(200 - from) : whole;
            rows.put("g" + gene, row.getBytes(StandardCharsets.US_ASCII));
        }
        Alignment alignment = Alignment.of(Alphabet.PROTEIN, rows);
        FamilyData data = new FamilyData(
                GeneFamily.of("f", rows.keySet(), gene -> gene),
                SequenceDistances.estimate(alignment, DistanceModel.P, SequenceDistances.EQUAL_RATES)
                        .distances(),
                Optional.of(alignment));

        List<FamilyData> sides = new ArrayList<>();
        SpeciesTree species =
                SpeciesTree.of(Families.tree("(" + String.join(",", rows.keySet()) + ");"), data.family());
        Reconciler method = Reconciler.of(1);
        Fusion.resolve(data, method.sample(data, species), side -> {
            sides.add(side);
            return method.sample(side, species);
        });
        assertThat(sides).hasSize(trees);
    }
}
