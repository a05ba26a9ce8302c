package org.bestmatch.genetree.synteny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.order.PlacedGene;
import org.bestmatch.data.order.Position;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.genetree.reconcile.Leaves;
import org.bestmatch.genetree.reconcile.Polyploidy;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Rootings;
import org.bestmatch.genetree.sample.Amalgamation;
import org.bestmatch.genetree.sample.CladeGraph;
import org.bestmatch.genetree.sample.Prior;
import org.bestmatch.genetree.search.Neighborhood;
import org.bestmatch.genetree.topology.UnrootedTree;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.SpeciesTreeFile;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GeneOrderTest {
    private static final int FAMILIES = 600;

    private final List<PlacedGene> genes = new ArrayList<>();

    /** In b and c the genome is doubled, and each copy has lost another third of the families. */
    @BeforeEach
    void placeGenomes() {
        place("a", "1", family -> true);
        for (String species : List.of("b", "c")) {
            place(species, "1", family -> family % 3 != 1);
            place(species, "2", family -> family % 3 != 2);
        }
    }

    @Test
    void copiesOfAGenomeDuplicationAreToldApart() {
        assertThat(places("a1_300", "b1_300")).isEqualTo(Collinearity.IN_PLACE);
        assertThat(places("a1_300", "b2_300")).isEqualTo(Collinearity.IN_PLACE);
        assertThat(places("b1_300", "c1_300")).isEqualTo(Collinearity.IN_PLACE);
        assertThat(places("b1_300", "c2_300")).isEqualTo(Collinearity.HOMOEOLOGOUS);
        assertThat(places("b1_300", "b2_300")).isEqualTo(Collinearity.HOMOEOLOGOUS);
    }

    @Test
    void aTandemCopyIsInPlaceAndADispersedOneApart() {
        add("a", "atandem", 300, "1", 3001);
        add("a", "amoved", 300, "1", 1001);

        assertThat(places("atandem", "b1_300")).isEqualTo(Collinearity.IN_PLACE);
        assertThat(places("atandem", "a1_300")).isEqualTo(Collinearity.IN_PLACE);
        assertThat(places("amoved", "b1_300")).isEqualTo(Collinearity.APART);
    }

    @Test
    void aGeneAtABreakIsStillInPlace() {
        IntStream.range(0, FAMILIES)
                .forEach(family -> add("d", "d_" + family, family, family <= 300 ? "1" : "2", family));

        assertThat(places("d_300", "a1_300")).isEqualTo(Collinearity.IN_PLACE);
    }

    @Test
    void aShuffledGenomeAndOneOfShortScaffoldsSayNothing() {
        UniformRandomProvider random = Seeds.stream(1, "shuffle");
        for (int family = 0; family < FAMILIES; family++) {
            add("d", "d_" + family, family, "1", random.nextInt(1_000_000));
            add("e", "e_" + family, family, "scaffold" + family / 2, family);
        }
        GeneOrder order = new GeneOrder(genes);

        for (int family = 0; family < FAMILIES; family += 20) {
            for (String other : List.of("d_", "e_")) {
                Synteny pair = order.of(familyOf("a1_" + family, other + family));
                assertThat(Synteny.between(pair.linksOf(0), pair.linksOf(1))).isEqualTo(EventOdds.EVEN);
            }
        }
    }

    /** The search sums over roots in one way and the sampler in another. */
    @Test
    void searchAndSamplerAgreeWithAHybridAndAGenomeDuplication() {
        place("h", "1", family -> family % 3 != 1);
        add("a", "amoved", 300, "1", 1001);
        GeneTree tree =
                Families.genes("((a1_300:1,amoved:1):1,((b1_300:1,(c2_300:1,h1_300:1):1):1,(b2_300:1,c1_300:1):1):1);");
        SpeciesBranches species =
                SpeciesBranches.of(SpeciesTreeFile.read(Source.of("tree", "(a,((b,h),(c,h)));"), List.of())
                        .tree());
        GenomeDuplication triplication = new GenomeDuplication(GenomeDuplication.Kind.TRIPLICATION, 0.5, 1);
        Rates rates =
                Rates.DEFAULT.with(Polyploidy.NONE.with(species, species.indexOf("N1"), Optional.of(triplication)));
        UnrootedTree unrooted = UnrootedTree.of(tree.family(), tree.tree());
        Leaves leaves = Leaves.of(tree.family(), species, new GeneOrder(genes).of(tree.family()));
        Prior prior = new Prior(species, rates);
        DtlModel model = prior.fitted();
        CladeGraph roots = new CladeGraph(new Neighborhood(unrooted, List.of(), List.of(), Double.POSITIVE_INFINITY));
        Amalgamation sampler =
                new Amalgamation(roots, leaves, prior, model, rates.shared().tempering());

        assertThat(new Rootings(model, unrooted, leaves).logLikelihood())
                .isCloseTo(sampler.logLikelihood(), within(1e-9))
                .isGreaterThan(
                        new Rootings(model, unrooted, new Leaves(leaves.branches(), Synteny.NONE)).logLikelihood() + 1);
        assertThat(sampler.draw(200, Seeds.stream(1, "test"))).allMatch(history -> history.fits(species.tree()));
    }

    private void place(String species, String sequence, IntPredicate keeps) {
        IntStream.range(0, FAMILIES)
                .filter(keeps)
                .forEach(family -> add(species, species + sequence + "_" + family, family, sequence, 10 * family));
    }

    private void add(String species, String name, int family, String sequence, int start) {
        genes.add(new PlacedGene(name, species, "F" + family, new Position(sequence, start, start, '+')));
    }

    /** A gene of c joins the two, so that a third genome bears out the order. */
    private Collinearity places(String one, String other) {
        GeneFamily family = familyOf(Stream.of(one, other, "c1_300").distinct().toArray(String[]::new));
        return new GeneOrder(genes).of(family).of(family.indexOf(one), family.indexOf(other));
    }

    private static GeneFamily familyOf(String... names) {
        return GeneFamily.of("f", List.of(names), gene -> gene.substring(0, 1));
    }
}
