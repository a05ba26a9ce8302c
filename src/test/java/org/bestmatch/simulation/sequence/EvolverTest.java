package org.bestmatch.simulation.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bestmatch.testing.Samples.assertMean;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.simulation.history.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EvolverTest {
    private static final int SITES = 60_000;
    private static final double[] FREQUENCIES = {0.1, 0.2, 0.3, 0.4};

    private static Tree pair(double a, double b) {
        TreeBuilder builder = new TreeBuilder();
        builder.add(Tree.NONE, "", Double.NaN);
        builder.add(0, "a", a);
        builder.add(0, "b", b);
        return builder.build();
    }

    private static Alignment evolve(SubstitutionModel model, RateVariation rates, double distance) {
        return new Evolver(model, rates, Indels.NONE, SITES, distance).evolve(pair(0.3, 0.7), Seeds.stream(1, "pair"));
    }

    private static DoubleStream differences(Alignment pair) {
        return IntStream.range(0, pair.columns()).mapToDouble(c -> pair.state(0, c) == pair.state(1, c) ? 0 : 1);
    }

    static Stream<SubstitutionModel> models() {
        return Stream.of(
                SubstitutionModel.jc(),
                SubstitutionModel.k80(4),
                SubstitutionModel.hky(4, FREQUENCIES),
                SubstitutionModel.gtr(new double[] {1, 5, 0.2, 2, 8, 0.5}, FREQUENCIES),
                SubstitutionModel.wag(),
                SubstitutionModel.lg(),
                SubstitutionModel.jtt());
    }

    @ParameterizedTest
    @MethodSource("models")
    void pairsOfResiduesAreAsFrequentAsTheModelSays(SubstitutionModel model) {
        int size = model.alphabet().size();
        // At the last distance, the longer branch is drawn from P(t) directly.
        for (double distance : new double[] {0.4, 2, 50}) {
            Alignment pair = evolve(model, RateVariation.EQUAL, distance);
            double[][] counts = new double[size][size];
            IntStream.range(0, SITES).forEach(c -> counts[pair.state(0, c)][pair.state(1, c)]++);
            double[][] p = model.transitions(distance);
            double chiSquare = 0;
            double same = 0;
            for (int a = 0; a < size; a++) {
                same += model.frequency(a) * p[a][a];
                for (int b = 0; b < size; b++) {
                    double expected = SITES * model.frequency(a) * p[a][b];
                    chiSquare += Math.pow(counts[a][b] - expected, 2) / expected;
                }
            }
            int freedom = size * size - 1;
            assertThat(chiSquare).isLessThan(freedom + 5 * Math.sqrt(2.0 * freedom));
            assertMean(differences(pair), 1 - same);
        }
    }

    @Test
    void transversionsFollowKimurasFormula() {
        Alignment pair = evolve(SubstitutionModel.k80(4), RateVariation.EQUAL, 0.9);
        // In the order ACGT, a transversion changes the parity of the state.
        assertMean(
                IntStream.range(0, SITES).mapToDouble(c -> (pair.state(0, c) + pair.state(1, c)) % 2),
                0.5 - 0.5 * Math.exp(-4 * 0.9 / (4 + 2)));
    }

    @Test
    void divergenceFollowsJukesAndCantorWithGammaRatesAndInvariantSites() {
        var jc = SubstitutionModel.jc();
        DoubleUnaryOperator underGamma = d -> 0.75 * (1 - Math.pow(1 + 4 * d / 3 / 0.5, -0.5));
        assertMean(differences(evolve(jc, RateVariation.EQUAL, 0.8)), 0.75 * (1 - Math.exp(-4 * 0.8 / 3)));
        assertMean(differences(evolve(jc, new RateVariation(0.5, 0), 0.8)), underGamma.applyAsDouble(0.8));
        assertMean(
                differences(evolve(jc, new RateVariation(0.5, 0.4), 0.8)), 0.6 * underGamma.applyAsDouble(0.8 / 0.6));
    }

    private static double residues(Alignment pair, boolean inAncestor) {
        int gap = pair.alphabet().missing();
        return IntStream.range(0, pair.columns())
                .filter(c -> pair.state(1, c) != gap && (pair.state(0, c) != gap) == inAncestor)
                .count();
    }

    @Test
    void sitesAreDeletedAndInsertedAtTheirRates() {
        var evolver = new Evolver(SubstitutionModel.jc(), RateVariation.EQUAL, new Indels(0.05, 0.1, 3), 200, 1);
        var pairs = IntStream.range(0, 2000)
                .mapToObj(i -> evolver.evolve(pair(0, 2), Seeds.stream(i, "indels")))
                .toList();
        double deleted = 0.1 * 3;
        double inserted = 0.05 * 3;
        double surviving = 200 * Math.exp(-2 * deleted);
        assertMean(pairs.stream().mapToDouble(pair -> residues(pair, true)), surviving);
        // The mean length solves L′ = inserted (L + 1) − deleted L.
        double steady = inserted / (deleted - inserted);
        double length = steady + (200 - steady) * Math.exp(2 * (inserted - deleted));
        assertMean(pairs.stream().mapToDouble(pair -> residues(pair, false)), length - surviving);
    }

    @Test
    void aColumnHoldsTheDescendantsOfOneSite() {
        // Nearly every site is invariant, so a column with two residues would be a misalignment.
        var evolver =
                new Evolver(SubstitutionModel.wag(), new RateVariation(1, 1 - 1e-12), new Indels(0.1, 0.1, 4), 80, 1);
        Tree tree = Simulator.paper(1).history(1).geneTree().orElseThrow();
        Alignment alignment = evolver.evolve(tree, Seeds.stream(1, "columns"));
        assertThat(alignment.columns()).isGreaterThan(100);
        for (int c = 0; c < alignment.columns(); c++) {
            int column = c;
            assertThat(IntStream.range(0, alignment.size())
                            .map(gene -> alignment.state(gene, column))
                            .filter(state -> state != alignment.alphabet().missing())
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void aDeepTreeOverflowsNoStack() {
        TreeBuilder builder = new TreeBuilder();
        int spine = builder.add(Tree.NONE, "", Double.NaN);
        for (int leaf = 0; leaf < 50_000; leaf++) {
            builder.add(spine, "g" + leaf, 0.1);
            spine = builder.add(spine, leaf == 49_999 ? "last" : "", 0.001);
        }
        var evolver = new Evolver(SubstitutionModel.jc(), RateVariation.EQUAL, Indels.NONE, 5, 1);
        assertThat(evolver.evolve(builder.build(), Seeds.stream(1, "deep")).size())
                .isEqualTo(50_001);
    }

    @Test
    void refusesMissingLengthsAndEndlessIndels() {
        var evolver = new Evolver(SubstitutionModel.jc(), RateVariation.EQUAL, new Indels(1, 0, 3), 100, 1);
        assertThatThrownBy(() -> evolver.evolve(pair(0, Double.NaN), Seeds.stream(1, "bad")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("above 'b' has no finite length");
        assertThatThrownBy(() -> evolver.evolve(pair(0, 1e9), Seeds.stream(1, "bad")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Lower the indel rate");
    }
}
