package org.bestmatch.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.bestmatch.alignment.Kinship.Addition;
import org.bestmatch.alignment.Kinship.Order;
import org.junit.jupiter.api.Test;

class KinshipTest {
    private final RandomProteins random = new RandomProteins();

    @Test
    void eachProteinFollowsItsNearestRelativeOrFoundsALineOfItsOwn() {
        String longest = random.protein(600);
        String child = random.mutated(longest).substring(10);
        String grandchild = random.mutated(child);

        Order order = new Kinship(List.of(grandchild, random.protein(300), longest, child)).order(new BitSet(), 0.05);

        assertThat(order.founders().stream()).containsExactly(1, 2);
        assertThat(order.additions()).containsExactly(new Addition(3, 2), new Addition(0, 3));
    }

    @Test
    void unknownResiduesAndPeptidesWithoutAWordMakeNoKin() {
        Order order = new Kinship(List.of("X".repeat(30), "X".repeat(20), "MK")).order(new BitSet(), 0.05);

        assertThat(order.additions()).isEmpty();
    }

    @Test
    void withoutALeastShareEvenAStrangerGetsAGivenHost() {
        Order order = new Kinship(List.of("MK", random.protein(50))).order(BitSet.valueOf(new long[] {0b10}), 0);

        assertThat(order.additions()).containsExactly(new Addition(0, 1));
    }
}
