package org.bestmatch.family.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bestmatch.family.search.TriageTest.bits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoreSpeciesTest {
    private final Random random = new Random(1);

    @Test
    void aSketchMeasuresTheShareOfWordsThatSurvive() {
        String proteome = mutated("A".repeat(400_000), 1);
        Sketch whole = Sketch.of(List.of(proteome));
        // A word of eight residues survives if each does, and one change in twenty changes nothing.
        assertThat(whole.distanceTo(Sketch.of(List.of(mutated(proteome, 0.2)))))
                .isCloseTo(-8 * Math.log(1 - 0.2 * 0.95), within(0.06));
        Sketch quarter = Sketch.of(List.of(proteome.substring(0, 100_000)));
        assertThat(quarter.distanceTo(whole)).isZero();
        assertThat(whole.distanceTo(quarter)).isCloseTo(Math.log(4), within(0.06));
    }

    @Test
    void theCoreHasOneSpeciesOfEachCladeBeforeAnOddOne() {
        String root = mutated("A".repeat(5000), 1);
        List<String> proteins = Stream.concat(
                        Stream.of(mutated(root, 0.1), mutated(root, 0.1))
                                .flatMap(clade -> Stream.generate(() -> mutated(clade, 0.02))
                                        .limit(3)),
                        Stream.of(mutated(root, 0.5)))
                .toList();
        double[][] distances = new Proteomes(HitGraphTest.genes(1, 1, 1, 1, 1, 1, 1), proteins).distances();
        BitSet core = CoreSpecies.extend(bits(), bits(0, 1, 2, 3, 4, 5, 6), 2, distances);
        assertThat(core.stream().map(species -> species / 3)).containsExactly(0, 1);
        assertThat(CoreSpecies.extend(bits(0), bits(6), 3, distances)).isEqualTo(bits(0, 6));
    }

    @Test
    void eachFurtherSpeciesIsSearchedAgainstAsManyNearOnesThatCameBefore() {
        double[][] onALine = new double[30][30];
        for (int x = 0; x < onALine.length; x++) {
            int from = x;
            Arrays.setAll(onALine[x], to -> Math.abs(from - to));
        }
        BitSet known = new BitSet();
        known.set(0, 29);

        List<BitSet> targets = CoreSpecies.targets(bits(7, 22), bits(), onALine);

        assertThat(targets).allMatch(own -> own.cardinality() == 2);
        assertThat(IntStream.range(0, 30)
                        .filter(x -> targets.get(x).stream().anyMatch(y -> y != x && Math.abs(x - y) <= 2)))
                .hasSizeGreaterThan(20);
        BitSet reached = bits(7, 22);
        for (int round = 0; round < 30; round++) {
            IntStream.range(0, 30)
                    .filter(x -> targets.get(x).stream().allMatch(reached::get))
                    .forEach(reached::set);
        }
        assertThat(reached.cardinality())
                .as("no circle, so every chain ends in the core")
                .isEqualTo(30);
        assertThat(CoreSpecies.targets(bits(7, 22), known, onALine).get(29)).isEqualTo(bits(27, 28));
    }

    private String mutated(String protein, double share) {
        StringBuilder changed = new StringBuilder(protein);
        for (int i = 0; i < protein.length(); i++) {
            if (random.nextDouble() < share) {
                changed.setCharAt(i, "ARNDCQEGHILKMFPSTWYV".charAt(random.nextInt(20)));
            }
        }
        return changed.toString();
    }
}
