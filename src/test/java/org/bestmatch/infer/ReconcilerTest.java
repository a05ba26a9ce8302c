package org.bestmatch.infer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bestmatch.testing.Families.exact;
import static org.bestmatch.testing.Families.genes;
import static org.bestmatch.testing.Families.matches;
import static org.bestmatch.testing.Families.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SharedRegions;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.distance.SequenceDistances;
import org.bestmatch.io.sequence.Alignments;
import org.bestmatch.orthology.match.BestHits;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Evidence;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.orthology.match.Ortholog;
import org.bestmatch.simulation.score.Calibration;
import org.bestmatch.simulation.score.Measure;
import org.bestmatch.simulation.score.Scoreboard;
import org.bestmatch.simulation.score.Scorecard;
import org.bestmatch.simulation.score.Summary;
import org.bestmatch.simulation.score.Tally;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default method as its users see it. */
class ReconcilerTest {
    @Test
    void twoSpeciesNeedNoOutgroup() {
        BestMatches found = guided(exact(genes("((x1:1,y1:8):1,(x2:8,y2:1):1);")), "(x,y);");
        assertThat(matches(found, "x1", "y")).containsExactly("y1");
        assertThat(found.evidence(0, 1)).isEqualTo(Evidence.QUARTETS);
    }

    @Test
    void aSpeciesTreeMayBeAStar() {
        BestMatches found = guided(
                exact(genes("(((a1:1,b1:5):1,(c1:1,d1:1):1):1,((a2:5,b2:1):1,(c2:1,d2:2):1):1);")), "(a,b,c,d);");
        assertThat(matches(found, "a1", "b")).containsExactly("b1");
        assertThat(matches(found, "d2", "a")).containsExactly("a2");
    }

    @Test
    void strongSignalBeatsTheSpeciesTree() {
        GeneTree transferred = genes("(((a:0.1,(b1:0.05,d1:0.05):0.1):0.1,c:0.2):0.2,(d2:0.1,e:0.1):0.3);");
        BestMatches found = guided(Families.evolved(transferred, SubstitutionModel.lg(), 500), "(((a,b),c),(d,e));");
        assertThat(matches(found, "b1", "d")).containsExactly("d1");
        assertThat(matches(found, "e", "d")).containsExactly("d2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a:1;", "(a1:1,a2:1);", "(a:1,b:1);", "((a:1,b1:1):1,b2:3);", "(a1:0,a2:0,b1:0,b2:0,c:0);"})
    void everyGeneOfATinyFamilyGetsAnAnswerWithASupport(String newick) {
        GeneTree genes = genes(newick);
        for (FamilyData data : List.of(exact(genes), Families.evolved(genes, SubstitutionModel.jc(), 3))) {
            BestMatches found = guided(data, "((a,b),c);");
            for (int x = 0; x < genes.family().size(); x++) {
                for (int s = 0; s < genes.family().species().size(); s++) {
                    assertThat(found.matches(x, s).length == 0)
                            .isEqualTo(s == genes.family().speciesOf(x));
                }
            }
            found.forEach((x, y) -> assertThat(found.support(x, y)).isBetween(0.0, 1.0));
        }
    }

    @Test
    void onFreshFamiliesSupportsMeanWhatTheySayAndTheErrorIsHalved() {
        Scoreboard board = new Scoreboard();
        List<Tally> hits = new ArrayList<>();
        Families.histories(120, 25).forEach(history -> {
            GeneTree genes = genes(history);
            Scorecard.Truth truth = new Scorecard.Truth(genes, Optional.empty());
            FamilyData data = Families.evolved(genes, SubstitutionModel.jc(), 400);
            BestMatches found = Reconciler.of(1)
                    .infer(data, SpeciesTree.of(history.speciesTree(), data.family()))
                    .matches();
            List<String> names = genes.family().genes();
            board.add(new Scorecard(truth));
            found.forEach((x, y) -> board.predict(
                    Measure.Relation.BEST_MATCH,
                    genes.family().name(),
                    names.get(x),
                    names.get(y),
                    found.support(x, y)));
            hits.add(Scorecard.of(truth, BestHits.of(data.family(), data.distances(), 0.5))
                    .tally(Measure.BEST_MATCHES));
        });
        Summary ours = Summary.of(board.cards().stream()
                .map(card -> card.tally(Measure.BEST_MATCHES))
                .toList());
        assertThat(1 - ours.f().mean())
                .isLessThan(0.5 * (1 - Summary.of(hits).f().mean()));

        Calibration supports = board.calibration(Measure.Relation.BEST_MATCH);
        assertThat(supports.predicted(0.95)).isBetween(supports.predicted(0) / 2, supports.predicted(0) - 100);
        assertThat((double) supports.correct(0.95) / supports.predicted(0.95)).isGreaterThan(0.99);
        assertThat((double) (supports.correct(0) - supports.correct(0.8))
                        / (supports.predicted(0) - supports.predicted(0.8)))
                .isBetween(0.4, 0.9);
    }

    @Test
    void identicalCopiesAreAllOrthologs() {
        String genes = Stream.of("a", "b", "c", "d")
                .flatMap(species -> IntStream.range(0, 7).mapToObj(copy -> species + copy + ":0"))
                .collect(Collectors.joining(",", "(", ");"));

        Inference found = analysed(Families.evolved(genes(genes), SubstitutionModel.lg(), 100), "(((a,b),c),d);");

        assertThat(found.orthologs()).hasSize(6 * 7 * 7);
        assertThat(matches(found.matches(), "a0", "d")).hasSize(7);
    }

    @Test
    void aSingleCopyFamilyCanHoldAXenolog() {
        GeneTree replaced = genes("((((a:0.05,g:0.05):0.2,b:0.25):0.2,c:0.45):0.2,(d:0.45,(e:0.25,f:0.25):0.2):0.2);");

        Inference found =
                analysed(Families.evolved(replaced, SubstitutionModel.lg(), 800), "(((a,b),c),(d,(e,(f,g))));");

        assertThat(found.orthologs())
                .filteredOn(Ortholog::xenolog)
                .extracting(Ortholog::gene, Ortholog::ortholog)
                .containsExactly(tuple(0, 6));
    }

    @Test
    void theTwoSidesOfAFusionAreNoMatches() {
        String left = "MVLSPADKTNVKAAWGKVGAHAGEYGAEALERMFLSFPTTKTY";
        String right = "MKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRFKDLGEENF";
        String gaps = "-".repeat(40);
        Alignment rows = Alignments.of(Map.of("a", left + right.substring(3), "b", left + gaps, "c", gaps + right));
        GeneFamily family = GeneFamily.of("f", rows.genes(), gene -> gene);
        DistanceMatrix distances = SequenceDistances.estimate(rows, DistanceModel.AUTO, SequenceDistances.EQUAL_RATES)
                .distances();

        Inference found = analysed(new FamilyData(family, distances, Optional.of(rows)), "((a,b),c);");

        assertThat(matches(found.matches(), "b", "c")).isEmpty();
        assertThat(found.orthologs())
                .extracting(Ortholog::gene, Ortholog::ortholog)
                .containsExactly(tuple(0, 1), tuple(0, 2));
    }

    @Test
    void eachSideOfAFusionKeepsItsOwnOrthologs() {
        String left = "MVLSPADKTNVKAAWGKVGAHAGEYGAEALERMFLSFPTT";
        String right = "MKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRFKDLGE";
        String gaps = "-".repeat(40);
        Alignment rows = Alignments.of(Map.of(
                "aLR", left + right,
                "bL", "AA" + left.substring(2) + gaps,
                "cL", "CCCC" + left.substring(4) + gaps,
                "dL", "CCCCDDD" + left.substring(7) + gaps,
                "bR", gaps + "AA" + right.substring(2),
                "cR", gaps + "CCCC" + right.substring(4),
                "dR", gaps + "CCCCDDD" + right.substring(7)));
        GeneFamily family = GeneFamily.of("f", rows.genes(), gene -> gene.substring(0, 1));
        DistanceMatrix distances = SequenceDistances.estimate(rows, DistanceModel.AUTO, SequenceDistances.EQUAL_RATES)
                .distances();

        Inference found = analysed(new FamilyData(family, distances, Optional.of(rows)), "(((a,b),c),d);");

        assertThat(matches(found.matches(), "aLR", "d")).containsExactly("dL", "dR");
        assertThat(matches(found.matches(), "bR", "c")).containsExactly("cR");
        assertThat(found.orthologs())
                .map(pair -> rows.genes().get(pair.gene()) + " " + rows.genes().get(pair.ortholog()))
                .containsExactly(
                        "aLR bL", "aLR bR", "aLR cL", "aLR cR", "aLR dL", "aLR dR", "bL cL", "bL dL", "bR cR", "bR dR",
                        "cL dL", "cR dR");
    }

    @Test
    void twoFragmentsOfAGeneThatMostSpeciesHaveWholeAreHomologous() {
        String half = "MVLSPADKTNVKAAWGKVGAHAGEYGAEALERMFLSFPTT";
        String gaps = "-".repeat(half.length());
        Alignment rows = Alignments.of(
                Map.of("a", half + gaps, "b", gaps + half, "c", half + half, "d", half + half, "e", half + half));

        assertThat(new SharedRegions(rows).share(0, 1)).isFalse();
        assertThat(new SharedRegions(rows).areHomologous(0, 1)).isTrue();
    }

    private static Inference analysed(FamilyData data, String species) {
        return Reconciler.of(1).infer(data, SpeciesTree.of(tree(species), data.family()));
    }

    private static BestMatches guided(FamilyData data, String species) {
        return analysed(data, species).matches();
    }
}
