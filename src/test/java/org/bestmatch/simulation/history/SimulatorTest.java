package org.bestmatch.simulation.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bestmatch.testing.Samples.assertMean;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.simulation.history.Event.Kind;
import org.bestmatch.simulation.history.RateModel.Divergence;
import org.bestmatch.simulation.history.RateModel.Fates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulator against theory. */
class SimulatorTest {
    private static final Divergence GAMMA = Divergence.Gamma.YEAST;

    /** Two species that split at age 0.6, below an origin at age 1. */
    private static DatedTree twoSpecies() {
        TreeBuilder builder = new TreeBuilder();
        builder.add(Tree.NONE, "", 0.4);
        builder.add(0, "A", 0.6);
        builder.add(0, "B", 0.6);
        return DatedTree.of(builder.build());
    }

    private static Stream<History> families(double duplication, double loss, double transfer, int count) {
        var events = new EventModel(Range.exactly(duplication), Range.exactly(loss), Range.exactly(transfer), false, 0);
        var simulator = new Simulator(new SpeciesModel.Given(twoSpecies()), events, RateModel.PAPER, 3);
        return IntStream.rangeClosed(1, count).mapToObj(simulator::history);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "1.2, 0.5, 0", "0.4, 0.9, 0", "0.5, 0.5, 1"})
    void copyNumberGrowsAtTheRateOfBirthLessDeath(double duplication, double loss, double transfer) {
        List<Scenario> sample = families(duplication, loss, transfer, 6000)
                .map(History::scenario)
                .toList();
        // A transfer needs a second branch, so it adds to the births only after the speciation.
        assertMean(sample.stream().mapToDouble(Scenario::genes), 2 * Math.exp(duplication - loss + 0.6 * transfer));
        assertMean(sample.stream().mapToDouble(Scenario::genesAtRoot), Math.exp(0.4 * (duplication - loss)));
    }

    @Test
    void familiesDieOutAsKendallFound() {
        // At equal rates λ, a gene has no descendant after time t with probability λt / (1 + λt).
        assertMean(
                families(2, 2, 0, 6000)
                        .mapToDouble(history -> history.scenario().genesAtRoot() == 0 ? 1 : 0),
                0.8 / 1.8);
    }

    @Test
    void lineageRatesKeepTheirMeanAndSpreadWithTime() {
        var model = new RateModel(2, 0.5, RateModel.PAPER.fates(), GAMMA);
        var random = Seeds.stream(1, "lineages");
        DatedTree species = new SpeciesModel.Innovation(12, 12, true).draw(random);
        int leaf = species.tree().size() - 1;
        double variance = 0.5 * species.age(Tree.ROOT);
        double[] rates = IntStream.range(0, 20_000)
                .mapToDouble(i -> LineageRates.draw(species, model, random)[leaf])
                .toArray();
        assertMean(Arrays.stream(rates), 2);
        assertMean(Arrays.stream(rates).map(rate -> Math.pow(Math.log(rate / 2) + variance / 2, 2)), variance);
    }

    @Test
    void aBranchTakesAnEvenShareOfTheTimeLeft() {
        var random = Seeds.stream(1, "dates");
        // From the root of three species, a random way down has one branch or two, equally often.
        assertMean(
                IntStream.range(0, 10_000)
                        .mapToDouble(i -> new SpeciesModel.Innovation(3, 3, false)
                                .draw(random)
                                .tree()
                                .length(Tree.ROOT)),
                (1 / 2.0 + 1 / 3.0) / 2);
    }

    /** The factor on each copy of a gene that is duplicated at age 1 and survives in one species. */
    private static Stream<double[]> copyRates(Fates fates, Divergence divergence) {
        List<Event> events = List.of(
                new Event(Kind.DUPLICATION, -1, 1, 0, 0),
                new Event(Kind.GENE, 0, 0, 0, 0),
                new Event(Kind.GENE, 0, 0, 0, 0));
        var random = Seeds.stream(1, "fates");
        var model = new RateModel(1, 0, fates, divergence);
        return Stream.generate(() -> GeneRates.lengths(events, 1, new double[] {1}, model, random))
                .limit(20_000)
                .map(lengths -> Arrays.copyOfRange(lengths, 1, 3));
    }

    @Test
    void fatesFollowTheirWeights() {
        Fates fates = new Fates(1, 2, 5);
        assertMean(copyRates(fates, GAMMA).mapToDouble(r -> r[0] == 1 && r[1] == 1 ? 1 : 0), 1 / 8.0);
        assertMean(copyRates(fates, GAMMA).mapToDouble(r -> r[0] > 1 && r[1] > 1 ? 1 : 0), 2 / 8.0);
        assertMean(copyRates(fates, GAMMA).mapToDouble(r -> r[0] > 1 && r[1] == 1 ? 1 : 0), 2.5 / 8);
    }

    @Test
    void divergentRatesHaveTheMeanOfTheirDistribution() {
        Fates both = new Fates(0, 1, 0);
        assertMean(copyRates(both, GAMMA).mapToDouble(r -> r[0]), 1 + 0.5 * 2.2);
        assertMean(copyRates(both, new Divergence.Uniform(5)).mapToDouble(r -> r[0]), 3);
    }

    /** Lengths under a model in which both copies of a duplicate diverge, and a divergent gene is thrice as fast. */
    private static double[] lengths(double[] lineageRates, Event... events) {
        var model = new RateModel(1, 0, new Fates(0, 1, 0), new Divergence.Gamma(1e12, 2e-12));
        return GeneRates.lengths(List.of(events), 1, lineageRates, model, Seeds.stream(1, "lengths"));
    }

    @Test
    void theLastCopyIsConservedAgainAndStaysSoInItsDaughters() {
        double[] lengths = lengths(
                new double[] {1, 2, 10},
                new Event(Kind.DUPLICATION, -1, 0.9, 0, 0),
                new Event(Kind.LOSS, 0, 0.7, 0, 0),
                new Event(Kind.SPECIATION, 0, 0.4, 0, 0),
                new Event(Kind.GENE, 2, 0, 1, 0),
                new Event(Kind.GENE, 2, 0, 2, 0));
        assertThat(lengths)
                .containsExactly(new double[] {0.1, 3 * 0.2, 3 * 0.2 + 0.3, 2 * 0.4, 10 * 0.4}, within(1e-4));
    }

    @Test
    void aTransferredCopyDivergesAtTheRateOfItsNewLineage() {
        double[] lengths = lengths(
                new double[] {1, 2, 10},
                new Event(Kind.SPECIATION, -1, 1, 0, 0),
                new Event(Kind.TRANSFER, 0, 0.5, 1, 0),
                new Event(Kind.GENE, 0, 0, 2, 0),
                new Event(Kind.GENE, 1, 0, 1, 0),
                new Event(Kind.GENE, 1, 0, 2, 0));
        assertThat(lengths).containsExactly(new double[] {0, 2 * 0.5, 10, 2 * 0.5, 3 * 10 * 0.5}, within(1e-4));
    }

    @Test
    void familiesInOneSpeciesTreeShareItsLineageRates() {
        var none = new EventModel(Range.exactly(0), Range.exactly(0), Range.exactly(0), true, 0);
        var simulator = new Simulator(new SpeciesModel.Innovation(8, 8, true), none, RateModel.PAPER, 1);
        assertThat(simulator.history(1).speciesTree())
                .isEqualTo(simulator.sharedSpeciesTree().orElseThrow());
        assertThat(simulator.history(1).tree().depths())
                .containsExactly(simulator.history(2).tree().depths());
    }

    @Test
    void anExplodingFamilyMeetsALimit() {
        assertThatThrownBy(() -> families(1e6, 0, 0, 1).toList())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("60000 genes");
        var churning = new EventModel(Range.exactly(1e9), Range.exactly(2e9), Range.exactly(0), true, 0);
        assertThatThrownBy(() -> new Simulator(SpeciesModel.Innovation.PAPER, churning, RateModel.PAPER, 1).history(1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("500000 events");
    }
}
