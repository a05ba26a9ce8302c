package org.bestmatch.family.grouping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Forty subfamilies in the species a, b and c, of 300 residues, are too many for one family. Only the first is in e. */
class PartingTest {
    private static final int SUBFAMILIES = 40;

    private static String subfamily(int number) {
        return "a" + number + " b" + number + " c" + number;
    }

    private static Scene subfamilies() {
        Scene scene = new Scene().length("e0", 300);
        for (int i = 0; i < SUBFAMILIES; i++) {
            List.of(subfamily(i).split(" ")).forEach(gene -> scene.length(gene, 300));
            scene.clique(subfamily(i), 400);
        }
        return scene.between("e0", subfamily(0), 200);
    }

    private static Scene chained(int score) {
        Scene scene = subfamilies();
        IntStream.range(1, SUBFAMILIES).forEach(i -> scene.between("a" + i, "a" + (i - 1), score));
        return scene;
    }

    private static List<String> familyOf(String gene, List<String> families) {
        return families.stream()
                .map(family -> List.of(family.split(" ")))
                .filter(genes -> genes.contains(gene))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void oldParalogsArePartedAndEachPartKeepsItsNearestOutsiders() {
        List<String> families = chained(60).families();

        assertThat(families).hasSizeGreaterThan(1).allMatch(family -> family.split(" ").length <= 100);
        for (int i = 0; i < SUBFAMILIES; i++) {
            assertThat(familyOf("a" + i, families)).contains("b" + i, "c" + i);
        }
        assertThat(familyOf("e0", families)).contains("a0", "a1");
    }

    @Test
    void paralogsThatAlignWellStayTogether() {
        assertThat(chained(150).families()).hasSize(1);
    }

    @Test
    void aSharedDomainAloneMakesNoWideFamily() {
        Scene scene = subfamilies();
        IntStream.range(1, SUBFAMILIES).forEach(i -> scene.domain("a" + i, "a" + (i - 1), 80, 150));

        assertThat(scene.families()).hasSize(SUBFAMILIES);
    }

    @Test
    void coOrthologsStayWithTheirBestMatchHoweverMany() {
        Scene scene = chained(60);
        IntStream.range(1, SUBFAMILIES).forEach(i -> scene.between("e0", "a" + i, 150));

        assertThat(scene.families()).hasSize(1);
    }
}
