package org.bestmatch.simulation.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.tree.CommonAncestors;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.PathLengths;
import org.bestmatch.simulation.history.Event.Kind;
import org.junit.jupiter.api.Test;

/** Properties that every history has. */
class HistoryTest {
    private static List<History> histories(double transferRate, boolean keepLastCopy) {
        var events = new EventModel(new Range(0.5, 2), new Range(0.5, 2), Range.exactly(transferRate), keepLastCopy, 0);
        var simulator = new Simulator(new SpeciesModel.Innovation(1, 10, false), events, RateModel.PAPER, 7);
        return IntStream.rangeClosed(1, 200).mapToObj(simulator::history).toList();
    }

    /** Whether the place of one event in the species tree is at or below that of another. */
    private static boolean atOrBelow(Tree species, Event lower, Event upper) {
        boolean lowerOnBranch = lower.kind() != Kind.SPECIATION && lower.kind() != Kind.GENE;
        return species.contains(upper.species(), lower.species())
                && !(upper.kind() == Kind.SPECIATION && lower.species() == upper.species() && lowerOnBranch);
    }

    @Test
    void satisfiesTheReconciliationAxiomsWithoutTransfer() {
        for (boolean keepLastCopy : new boolean[] {true, false}) {
            histories(0, keepLastCopy).forEach(HistoryTest::assertAxioms);
        }
    }

    private static void assertAxioms(History history) {
        Tree tree = history.tree();
        Tree species = history.speciesTree();
        CommonAncestors ancestors = new CommonAncestors(species);
        assertThat(history.event(Tree.ROOT).species()).as("R0").isEqualTo(Tree.ROOT);
        for (int v = 0; v < tree.size(); v++) {
            Event event = history.event(v);
            int[] below = Arrays.stream(tree.children(v))
                    .map(child -> history.event(child).species())
                    .toArray();
            assertThat(event.parent()).isEqualTo(tree.parent(v));
            assertThat(below).hasSize(event.kind() == Kind.GENE || event.kind() == Kind.LOSS ? 0 : 2);
            if (event.kind() == Kind.GENE) {
                var family = history.family();
                assertThat(species.isLeaf(event.species())).as("R1").isTrue();
                assertThat(family.species().get(family.speciesOf(family.indexOf(tree.label(v)))))
                        .isEqualTo(species.label(event.species()));
            }
            if (v != Tree.ROOT) {
                assertThat(atOrBelow(species, event, history.event(tree.parent(v))))
                        .as("R2")
                        .isTrue();
            }
            if (event.kind() == Kind.SPECIATION) {
                assertThat(ancestors.of(below[0], below[1])).as("R3.i").isEqualTo(event.species());
                // One child in each daughter lineage makes the two incomparable, and confounds no two speciations.
                assertThat(below).as("R3.ii, R4").containsExactlyInAnyOrder(species.children(event.species()));
            }
        }
    }

    @Test
    void everyEventLiesWithinTheLifeOfItsBranchAndAfterItsParent() {
        for (History history : histories(1, false)) {
            Tree species = history.speciesTree();
            double[] depths = species.depths();
            for (int v = 0; v < history.tree().size(); v++) {
                Event event = history.event(v);
                double end = 1 - species.length(Tree.ROOT) - depths[event.species()];
                assertThat(event.age()).isBetween(end - 1e-12, end + species.length(event.species()) + 1e-12);
                assertThat(event.age())
                        .isLessThanOrEqualTo(
                                v == 0 ? 1 : history.event(event.parent()).age());
            }
        }
    }

    @Test
    void aTransferLeavesOneCopyAtHomeAndSendsOneAway() {
        int transfers = 0;
        for (History history : histories(1, true)) {
            for (int v = 0; v < history.tree().size(); v++) {
                Event event = history.event(v);
                if (event.kind() == Kind.TRANSFER) {
                    transfers++;
                    assertThat(Arrays.stream(history.tree().children(v)).mapToObj(history::event))
                            .hasSize(2)
                            .filteredOn(child -> child.species() == event.species())
                            .hasSize(1);
                }
            }
        }
        assertThat(transfers).isGreaterThan(100);
    }

    @Test
    void noSpeciesLosesItsLastCopyUnlessThatIsAllowed() {
        assertThat(histories(0, true))
                .allMatch(history ->
                        history.family().species().size() == history.scenario().species());
        assertThat(histories(0, false)).anyMatch(history -> history.geneTree().isEmpty());
    }

    @Test
    void distancesAreAdditiveAndThoseOfTheFullHistory() {
        for (History history : histories(0.5, true).subList(0, 60)) {
            DistanceMatrix d = PathLengths.of(history.geneTree().orElseThrow());
            assertThat(d.genes()).isEqualTo(history.family().genes());
            int size = Math.min(d.size(), 9);
            for (int i = 0; i < size * size * size * size; i++) {
                int[] q = {i % size, i / size % size, i / size / size % size, i / size / size / size};
                double[] sums = {
                    d.get(q[0], q[1]) + d.get(q[2], q[3]),
                    d.get(q[0], q[2]) + d.get(q[1], q[3]),
                    d.get(q[0], q[3]) + d.get(q[1], q[2])
                };
                Arrays.sort(sums);
                assertThat(sums[2] - sums[1]).isLessThan(1e-8);
            }
            Tree full = history.tree();
            int[] genes = Arrays.stream(full.leaves())
                    .filter(leaf -> history.event(leaf).kind() == Kind.GENE)
                    .toArray();
            int x = genes[0];
            int y = genes[genes.length - 1];
            double[] depths = full.depths();
            assertThat(d.get(d.genes().indexOf(full.label(x)), d.genes().indexOf(full.label(y))))
                    .isCloseTo(depths[x] + depths[y] - 2 * depths[new CommonAncestors(full).of(x, y)], within(1e-8));
        }
    }

    @Test
    void aFamilyDependsOnTheSeedAndItsNumberAlone() {
        Simulator used = Simulator.paper(1);
        used.history(4);
        assertThat(used.history(5).tree())
                .isEqualTo(Simulator.paper(1).history(5).tree());
        assertThat(used.history(5).tree())
                .isNotEqualTo(Simulator.paper(2).history(5).tree());
        assertThat(List.of(Simulator.name(9), Simulator.name(10), Simulator.name(Simulator.MAX_FAMILY)))
                .isSorted();
    }
}
