package org.bestmatch.genetree.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.BranchRates;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.genetree.reconcile.Leaves;
import org.bestmatch.genetree.reconcile.Polyploidy;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.reconcile.Rootings;
import org.bestmatch.genetree.search.Neighborhood;
import org.bestmatch.genetree.synteny.Synteny;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.TreeEvidence.Measured;
import org.bestmatch.genetree.topology.UnrootedTree;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dynamic programmes against sums that follow the definition of the model, on small families. */
class EnumerationTest {
    private static final SpeciesBranches SPECIES = SpeciesBranches.of(Families.tree("((a:1,b:2):1,(c:1,d:3):2);"));
    private static final Rates RATES =
            new Rates(new BranchRates(0.2, 0.15, 0.3, 0.1), Map.of(), Map.of(), Rates.DEFAULT.shared());
    private static final DtlModel MODEL = new DtlModel(SPECIES, RATES);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "((a:1,c:1):1,b:1);",
                "((a1:1,a2:1):1,(b:1,d:1):1);",
                "(((((a1:1,b1:1):1,c:1):1,a2:1):1,d:1):1,b2:1);"
            })
    void anUnrootedTreeHasTheProbabilityOfAllItsRootsAndEvents(String newick) {
        GeneTree genes = Families.genes(newick);
        UnrootedTree tree = UnrootedTree.of(genes.family(), genes.tree());
        int[] leaves = SPECIES.leavesOf(genes.family());

        assertThat(new Rootings(MODEL, tree, new Leaves(leaves, Synteny.NONE)).logLikelihood())
                .isCloseTo(Math.log(new Definition(tree, leaves, RATES).total()), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 2.5, 100})
    void theRootsThatAreKeptAreThoseNearTheBest(double margin) {
        GeneTree genes =
                Families.genes("((((a1:1,b1:1):1,(c1:1,d1:1):1):1,((a2:1,b2:1):1,(c2:1,d2:1):1):1):1,(c3:1,d3:1):1);");
        UnrootedTree tree = UnrootedTree.of(genes.family(), genes.tree());
        Leaves leaves = Leaves.of(genes.family(), SPECIES, Synteny.NONE);
        Definition definition = new Definition(tree, leaves.branches(), RATES);
        double best = IntStream.range(0, tree.branches())
                .mapToDouble(definition::rootedOn)
                .max()
                .orElseThrow();
        int[] near = IntStream.range(0, tree.branches())
                .filter(root -> definition.rootedOn(root) >= best * Math.exp(-margin - 1e-9))
                .toArray();

        BitSet kept = new Rootings(MODEL, tree, leaves).rootsWithin(margin + 1e-9);
        CladeGraph graph =
                new CladeGraph(new Neighborhood(tree, List.of(), List.of(), Double.POSITIVE_INFINITY, kept::get));

        assertThat(kept.stream().toArray()).containsExactly(near);
        assertThat(new Amalgamation(
                                graph,
                                leaves,
                                new Prior(SPECIES, RATES),
                                MODEL,
                                RATES.shared().tempering())
                        .logLikelihood())
                .isCloseTo(
                        Math.log(IntStream.of(near)
                                .mapToDouble(definition::rootedOn)
                                .sum()),
                        within(1e-9));
        assertThat(graph.clades().size() > 2 * tree.branches())
                .as("has clades that point every way")
                .isEqualTo(near.length == tree.branches());
    }

    @Test
    void aLineageSeesFewBranchesOfABushyTreeAndAllOfALadder() {
        String bush = "s";
        String ladder = "s";
        for (int i = 0; i < 10; i++) {
            bush = "(" + bush.replace("s", "sa") + "," + bush.replace("s", "sb") + ")";
        }
        for (int i = 0; i < 200; i++) {
            ladder = "(" + ladder + ",s" + i + ")";
        }

        assertThat(DtlModel.branchesInView(Families.tree(bush + ";"))).isEqualTo(128);
        assertThat(DtlModel.branchesInView(Families.tree(ladder + ";"))).isEqualTo(401);
    }

    @Test
    void withoutTransfersOnlyDuplicationsAndLossesCount() {
        GeneTree genes = Families.genes("(((((a1:1,b1:1):1,c:1):1,a2:1):1,d:1):1,b2:1);");
        UnrootedTree tree = UnrootedTree.of(genes.family(), genes.tree());
        int[] leaves = SPECIES.leavesOf(genes.family());
        Rates vertical = RATES.withoutTransfers();

        assertThat(new Rootings(new DtlModel(SPECIES, vertical), tree, new Leaves(leaves, Synteny.NONE))
                        .logLikelihood())
                .isCloseTo(Math.log(new Definition(tree, leaves, vertical).total()), within(1e-9));
    }

    @Test
    void noRateCategoryChangesAGenomeDuplicationOrTheLossesBelowIt() {
        int doubled = SPECIES.indexOf("N1");
        GenomeDuplication event = new GenomeDuplication(GenomeDuplication.Kind.DUPLICATION, 0.5, 1);
        Rates rates = RATES.with(Polyploidy.NONE.with(SPECIES, doubled, Optional.of(event)));
        List<BranchRates> fitted = rates.on(SPECIES);

        List<BranchRates> steady = rates.on(SPECIES, 0, 0);

        assertThat(IntStream.range(0, SPECIES.size())
                        .filter(v ->
                                steady.get(v).duplication() == fitted.get(v).duplication()))
                .containsExactly(doubled);
        assertThat(IntStream.range(0, SPECIES.size())
                        .filter(v -> steady.get(v).loss() == fitted.get(v).loss()))
                .containsExactly(SPECIES.indexOf("a"), SPECIES.indexOf("b"));
    }

    @Test
    void aFamilyThatNeedsHundredsOfLossesHasAHistory() {
        String left = "a";
        String right = "b";
        for (int i = 0; i < 150; i++) {
            left = "(" + left + ",x" + i + ")";
            right = "(" + right + ",y" + i + ")";
        }
        SpeciesBranches ladders = SpeciesBranches.of(Families.tree("(" + left + "," + right + ");"));
        GeneTree genes = Families.genes("(a:1,b:1);");
        Rates stable = new Rates(new BranchRates(0.01, 0, 0.001, 0.01), Map.of(), Map.of(), RATES.shared());

        Reconciliation history = Posterior.likeliest(genes.family(), new Prior(ladders, stable), genes.tree());

        assertThat(history.event(Tree.ROOT)).isEqualTo(GeneEvent.SPECIATION);
        assertThat(history.fits(ladders.tree())).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "((a:1,b:1):1,(c:1,d:1):1);",
                "(((a1:1,z:1):1,b:1):1,(a2:1,(p:1,q:1):1):1);",
                "((a:1,m:1):1,(g:1,y:1):1);"
            })
    void aCollapsedSpeciesTreeLosesNextToNothing(String newick) {
        List<String> clades = new ArrayList<>("abcdefghijklmnopqrstuvwxyz"
                .chars()
                .mapToObj(letter -> "(%1$c,(%1$c_left,%1$c_right))".formatted(letter))
                .toList());
        for (int i = 0; clades.size() > 1; i = i + 2 < clades.size() ? i + 1 : 0) {
            clades.set(i, "(" + clades.get(i) + "," + clades.remove(i + 1) + ")");
        }
        SpeciesBranches many = SpeciesBranches.of(Families.tree(clades.get(0) + ";"));
        GeneTree genes = Families.genes(newick);
        UnrootedTree tree = UnrootedTree.of(genes.family(), genes.tree());
        Leaves leaves = Leaves.of(genes.family(), many, Synteny.NONE);
        Prior prior = new Prior(many, RATES);
        double exact = Math.log(new Definition(many, tree, leaves.branches(), RATES).total());

        CladeGraph roots = new CladeGraph(new Neighborhood(tree, List.of(), List.of(), Double.POSITIVE_INFINITY));
        Amalgamation all = new Amalgamation(
                roots, leaves, prior, prior.fitted(), RATES.shared().tempering());

        assertThat(many.size()).as("more branches than a model keeps whole").isGreaterThan(128);
        assertThat(all.logLikelihood()).isCloseTo(exact, within(0.01));
        assertThat(all.draw(500, Seeds.stream(1, "test"))).allMatch(history -> history.fits(many.tree()));
        // The search leaves out the transfers from a collapsed clade to a side that holds the root.
        assertThat(new Rootings(prior.fitted(), tree, leaves).logLikelihood()).isBetween(exact - 1, exact + 1e-9);
    }

    @Test
    void treesAreDrawnInProportionToTheirPosterior() {
        GeneTree genes = Families.genes("(((((a1:1,b1:1):1,c:1):1,a2:1):1,d:1):1,b2:1);");
        UnrootedTree tree = UnrootedTree.of(genes.family(), genes.tree());
        int[] leaves = SPECIES.leavesOf(genes.family());
        List<Measured> moves = new ArrayList<>();
        for (int branch = tree.genes(); branch < tree.branches(); branch++) {
            for (int other = 2; other <= 3; other++) {
                moves.add(new Measured(Rearrangement.around(tree, branch).exchange(1, other), -0.4 * moves.size()));
            }
        }
        Map<Set<Set<Integer>>, Double> expected = new HashMap<>();
        for (List<Measured> set : compatibleSets(moves)) {
            UnrootedTree changed = tree.copy();
            set.forEach(move -> changed.apply(move.move()));
            Definition definition = new Definition(changed, leaves, RATES);
            double gain =
                    set.stream().mapToDouble(RATES.shared().tempering()::of).sum();
            expected.put(
                    splits(IntStream.range(0, 2 * changed.branches()).mapToObj(definition::genes)),
                    Math.exp(gain) * definition.total());
        }
        double total =
                expected.values().stream().mapToDouble(Double::doubleValue).sum();

        Amalgamation all = new Amalgamation(
                new CladeGraph(new Neighborhood(tree, moves, List.of(), Double.POSITIVE_INFINITY)),
                new Leaves(leaves, Synteny.NONE),
                new Prior(SPECIES, RATES),
                MODEL,
                RATES.shared().tempering());
        List<Reconciliation> drawn = all.draw(20_000, Seeds.stream(1, "test"));
        Map<Set<Set<Integer>>, Long> counts = drawn.stream()
                .collect(Collectors.groupingBy(
                        history -> splits(IntStream.range(1, history.size())
                                .mapToObj(v ->
                                        IntStream.of(history.genes(v)).boxed().collect(Collectors.toSet()))),
                        Collectors.counting()));

        assertThat(expected).hasSize(11);
        assertThat(all.logLikelihood()).isCloseTo(Math.log(total), within(1e-9));
        assertThat(drawn).allMatch(history -> history.fits(SPECIES.tree()));
        assertThat(expected.keySet()).containsAll(counts.keySet());
        expected.forEach((splits, weight) ->
                assertThat(counts.getOrDefault(splits, 0L) / 20_000.0).isCloseTo(weight / total, within(0.012)));
    }

    /** No NNI, one, or two whose branches do not touch. Six genes have room for no more. */
    private static List<List<Measured>> compatibleSets(List<Measured> moves) {
        List<List<Measured>> sets = new ArrayList<>(List.of(List.of()));
        for (int i = 0; i < moves.size(); i++) {
            Measured move = moves.get(i);
            sets.add(List.of(move));
            for (Measured earlier : moves.subList(0, i)) {
                int branch = earlier.move().path()[0];
                if (branch != move.move().path()[0]
                        && IntStream.of(move.move().subtrees())
                                .noneMatch(side -> UnrootedTree.branchOf(side) == branch)) {
                    sets.add(List.of(earlier, move));
                }
            }
        }
        return sets;
    }

    /** Returns each split of the six genes by its side with gene 0. */
    private static Set<Set<Integer>> splits(Stream<Set<Integer>> clades) {
        return clades.map(clade -> IntStream.range(0, 6)
                        .filter(gene -> clade.contains(gene) == clade.contains(0))
                        .boxed()
                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    /** The model as docs/method.md states it. A clade is one gene, or else two sides. */
    private static final class Definition {
        private final Tree species;
        private final List<BranchRates> rates;
        private final Map<List<Object>, Double> known = new HashMap<>();
        private final UnrootedTree tree;
        private final int[] leaves;

        private record Clade(int gene, int first, int second) {}

        Definition(UnrootedTree tree, int[] leaves, Rates given) {
            this(SPECIES, tree, leaves, given);
        }

        Definition(SpeciesBranches branches, UnrootedTree tree, int[] leaves, Rates given) {
            species = branches.tree();
            rates = given.on(branches);
            this.tree = tree;
            this.leaves = leaves;
        }

        Set<Integer> genes(int side) {
            return tree.isLeaf(side)
                    ? Set.of(tree.gene(side))
                    : Stream.concat(genes(tree.first(side)).stream(), genes(tree.second(side)).stream())
                            .collect(Collectors.toSet());
        }

        double total() {
            return IntStream.range(0, tree.branches())
                    .mapToDouble(this::rootedOn)
                    .sum();
        }

        double rootedOn(int root) {
            double fromRoot = RATES.shared().rootOrigin();
            return IntStream.range(0, species.size())
                    .mapToDouble(v -> ((1 - fromRoot) / species.size() + (v == 0 ? fromRoot : 0))
                            * from(new Clade(-1, 2 * root, 2 * root + 1), v, false))
                    .sum();
        }

        private double from(int side, int v, boolean copied) {
            List<Object> key = List.of(side, v, copied);
            if (!known.containsKey(key)) {
                known.put(
                        key,
                        from(
                                tree.isLeaf(side)
                                        ? new Clade(tree.gene(side), -1, -1)
                                        : new Clade(-1, tree.first(side), tree.second(side)),
                                v,
                                copied));
            }
            return known.get(key);
        }

        private double from(Clade clade, int v, boolean copied) {
            double duplicates = copied ? rates.get(v).repeat() : rates.get(v).duplication();
            double sends = v == 0 ? 0 : rates.get(v).transfer();
            double twice = clade.gene() >= 0 ? 0 : 2 * from(clade.first(), v, true) * from(clade.second(), v, true);
            return duplicates * twice + (1 - duplicates) * (sends * sent(clade, v) + (1 - sends) * atEnd(clade, v));
        }

        private double sent(Clade clade, int donor) {
            double sum = 0;
            double weights = 0;
            for (int v = 0; v < species.size(); v++) {
                boolean acrossRoot = species.parent(v) == Tree.ROOT && species.parent(donor) == Tree.ROOT;
                if (!species.contains(v, donor) && !species.contains(donor, v) && !acrossRoot) {
                    int recipient = v;
                    long apart = IntStream.range(0, species.size())
                            .filter(u -> species.contains(u, donor) != species.contains(u, recipient))
                            .count();
                    double weight = Math.pow(RATES.shared().transferReach(), apart);
                    sum += weight * parted(clade, donor, v);
                    weights += weight;
                }
            }
            return weights == 0 ? 0 : sum / weights;
        }

        private double atEnd(Clade clade, int v) {
            if (species.isLeaf(v)) {
                return clade.gene() >= 0 && leaves[clade.gene()] == v ? 1 : 0;
            }
            int[] child = species.children(v);
            double left = rates.get(child[0]).loss();
            double right = rates.get(child[1]).loss();
            return ((1 - left) * (1 - right) * parted(clade, child[0], child[1])
                            + (1 - left) * right * from(clade, child[0], false)
                            + left * (1 - right) * from(clade, child[1], false))
                    / (1 - left * right);
        }

        private double parted(Clade clade, int u, int v) {
            return clade.gene() >= 0
                    ? 0
                    : from(clade.first(), u, false) * from(clade.second(), v, false)
                            + from(clade.first(), v, false) * from(clade.second(), u, false);
        }
    }
}
