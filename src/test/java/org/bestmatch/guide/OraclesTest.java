package org.bestmatch.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bestmatch.common.Seeds;
import org.bestmatch.family.GeneFamily;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.match.BestMatches;
import org.bestmatch.match.GeneTree;
import org.bestmatch.sequence.Alignment;
import org.bestmatch.sequence.SubstitutionModel;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.Test;

/** The fast parts of the guided method against slow ones that follow the definitions. */
class OraclesTest {
    @Test
    void theLikelihoodIsThatOfPlainPruning() {
        Families.histories(6, 8)
                .map(Families::genes)
                .filter(genes -> genes.family().size() > 3)
                .forEach(genes -> {
                    for (SubstitutionModel model : List.of(SubstitutionModel.lg(), SubstitutionModel.k80(3))) {
                        Alignment alignment =
                                Families.evolved(genes, model, 61).alignment().orElseThrow();
                        Topology tree = new Topology(genes.family(), genes.tree());
                        Columns columns = new Columns(alignment, tree);
                        double expected = 0;
                        for (int c = 0; c < columns.categories(); c++) {
                            for (int column = columns.start(c); column < columns.start(c + 1); column++) {
                                double[] root = partial(tree, tree.root, model, columns, column, columns.rate(c));
                                expected += Math.log(IntStream.range(0, root.length)
                                        .mapToDouble(a -> model.frequency(a) * root[a])
                                        .sum());
                            }
                        }
                        tree.rootAbove(0);
                        Pruning pruning = new Pruning(model, columns);
                        Subtrees subtrees = new Subtrees(pruning);
                        subtrees.adopt(tree);
                        int top = tree.sibling(0);
                        assertThat(pruning.meet(
                                        pruning.send(pruning.leaf(0), tree.length[top]),
                                        subtrees.message(tree.left[top]),
                                        subtrees.message(tree.right[top])))
                                .isCloseTo(expected, within(0.2));
                    }
                });
    }

    @Test
    void aSampledTreeCostsWhatItWouldFromScratchAndItsMatchesAreCounted() {
        Families.histories(30, 12)
                .filter(history -> history.family().size() > 3)
                .forEach(history -> {
                    GeneFamily family = history.family();
                    SpeciesTree species = SpeciesTree.of(history.speciesTree(), family);
                    Topology tree = new Topology(family, history.geneTree().orElseThrow());
                    Topology reference = new Topology(tree);
                    reference.rootAbove(0);
                    FamilyData data = Families.evolved(Families.genes(history), SubstitutionModel.jc(), 30);
                    SplitCosts splits = new DistanceEvidence(data.distances()).measure(reference, split -> true);
                    Supplier<ScoredTree> fresh = () -> new ScoredTree(
                            tree,
                            splits,
                            1.5,
                            new RootCosts(reference),
                            new Reconciliation(family, species, tree, EventCosts.typical(species)));
                    ScoredTree scored = fresh.get();
                    TreeSampler sampler = new TreeSampler(scored, new BitSet(), Seeds.stream(1, "test"));
                    IntStream.range(0, 3).forEach(sweep -> sampler.sweep(4));
                    assertThat(scored.cost()).isCloseTo(fresh.get().cost(), within(1e-6));

                    MatchCounts counts = new MatchCounts(family);
                    counts.add(tree);
                    BestMatches matches = new GeneTree(family, tree.toTree(family.genes())).matches();
                    for (int x = 0; x < family.size(); x++) {
                        for (int y = 0; y < family.size(); y++) {
                            if (family.speciesOf(x) != family.speciesOf(y)
                                    && family.genesIn(family.speciesOf(y)).length > 1) {
                                assertThat(counts.probability(x, y) > 0.5).isEqualTo(matches.contains(x, y));
                            }
                        }
                    }
                });
    }

    private static double[] partial(
            Topology tree, int v, SubstitutionModel model, Columns columns, int column, double rate) {
        double[] partial = new double[model.alphabet().size()];
        Arrays.fill(partial, 1);
        if (tree.isLeaf(v)) {
            int state = columns.states(v)[column];
            Arrays.setAll(partial, a -> state == partial.length ? 1 : a == state ? 1 / model.frequency(a) : 0);
            return partial;
        }
        for (int child : new int[] {tree.left[v], tree.right[v]}) {
            double[] below = partial(tree, child, model, columns, column, rate);
            double[][] p = model.transitions(rate * tree.length[child]);
            Arrays.setAll(
                    partial,
                    a -> partial[a]
                            * IntStream.range(0, below.length)
                                    .mapToDouble(b -> p[a][b] * below[b])
                                    .sum());
        }
        return partial;
    }
}
