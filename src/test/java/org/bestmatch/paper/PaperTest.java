package org.bestmatch.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bestmatch.testing.Families.exact;
import static org.bestmatch.testing.Families.genes;
import static org.bestmatch.testing.Families.matches;
import static org.bestmatch.testing.Families.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.orthology.match.BestHits;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Evidence;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.orthology.match.Ortholog;
import org.bestmatch.orthology.match.Orthologs;
import org.bestmatch.paper.QuartetMethod.Outgroups;
import org.bestmatch.paper.quartet.CandidateRule;
import org.bestmatch.paper.quartet.Contests;
import org.bestmatch.paper.quartet.OutgroupRule;
import org.bestmatch.paper.quartet.OutgroupVote;
import org.bestmatch.paper.quartet.QuartetMatches;
import org.bestmatch.paper.quartet.QuartetTest;
import org.bestmatch.paper.quartet.Unresolved;
import org.bestmatch.simulation.history.History;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The figures, the theorem and the lemma of Stadler et al. */
class PaperTest {
    private static final Tree SPECIES = tree("((x,y),z);");
    private static final String ASYMMETRIC = "((x1:1,y1:8):1,(x2:8,y2:1):1)";

    @Test
    void unequalRatesMisleadBestHits() {
        GeneTree genes = genes(ASYMMETRIC + ";");
        assertThat(matches(genes.matches(), "x1", "y")).containsExactly("y1");
        assertThat(matches(BestHits.of(genes.family(), exact(genes).distances(), 0), "x1", "y"))
                .containsExactly("y2");

        BestMatches withoutOutgroup = Families.quartets(exact(genes), SPECIES, Outgroups.ROOT);
        assertThat(matches(withoutOutgroup, "x1", "y")).containsExactly("y2");
        assertThat(withoutOutgroup.evidence(0, 1)).isEqualTo(Evidence.NO_OUTGROUP);
    }

    @ParameterizedTest
    @EnumSource
    void anOutgroupSetsThemRight(Outgroups outgroups) {
        BestMatches found = Families.quartets(exact(genes("(" + ASYMMETRIC + ":1,z:3);")), SPECIES, outgroups);
        assertThat(matches(found, "x1", "y")).containsExactly("y1");
        assertThat(matches(found, "y2", "x")).containsExactly("x2");
        assertThat(found.evidence(0, 1)).isEqualTo(Evidence.QUARTETS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(x:3,(y1:2,(y2:1,z:1):1):1); | y1 y2 | y1",
                "(y1:3,(y2:2,(x:1,z:1):1):1); | y2    | y1 y2",
                "(y1:3,(x:2,(y2:1,z:1):1):1); | y2    | y1"
            })
    void twoAncientDuplicationsMisleadTheOutgroup(String history, String truth, String inferred) {
        GeneTree genes = genes(history);
        assertThat(matches(genes.matches(), "x", "y")).containsExactly(truth.split(" "));
        assertThat(matches(Families.quartets(exact(genes), SPECIES, Outgroups.ROOT), "x", "y"))
                .containsExactly(inferred.split(" "));
    }

    @Test
    void withTrueOutgroupsTheAlgorithmIsCorrect() {
        int checked = 0;
        for (History history : Families.histories(150, 8).toList()) {
            GeneTree genes = genes(history);
            GeneFamily family = genes.family();
            OutgroupRule oracle = (x, s) -> {
                int clade = IntStream.of(family.genesIn(s))
                        .map(y -> Families.ancestor(genes, x, y))
                        .min()
                        .orElseThrow();
                return IntStream.range(0, family.size())
                        .filter(z -> Families.ancestor(genes, x, z) < clade)
                        .toArray();
            };
            FamilyData data = exact(genes);
            Contests contests = new OutgroupVote(
                    CandidateRule.all(family), oracle, QuartetTest.fourPoint(data.distances(), 1e-9), Unresolved.TIE);
            BestMatches found = QuartetMatches.of(
                    family, SpeciesTree.of(history.speciesTree(), family), data.distances(), contests, 0);
            checked += assertQuartetsAreRight(genes, found);
        }
        assertThat(checked).isGreaterThan(500);
    }

    @Test
    void withAtMostTwoGenesAtTheRootOutgroupsAcrossItAreCorrect() {
        List<History> histories = Families.histories(400, 6)
                .filter(history -> history.scenario().genesAtRoot() <= 2)
                .toList();
        assertThat(histories)
                .filteredOn(history -> history.scenario().genesAtRoot() == 2)
                .hasSizeGreaterThan(30);
        int checked = 0;
        for (History history : histories) {
            GeneTree genes = genes(history);
            checked += assertQuartetsAreRight(
                    genes, Families.quartets(exact(genes), history.speciesTree(), Outgroups.ROOT));
        }
        assertThat(checked).isGreaterThan(1000);
    }

    @Test
    void theMatchesOfATreeFollowTheDefinition() {
        Stream.concat(
                        Families.histories(100, 8).map(Families::genes),
                        Stream.of(genes("((a1,b1,b2),(c1,(b3)),a2,c2);")))
                .forEach(genes -> {
                    BestMatches found = genes.matches();
                    for (int x = 0; x < genes.family().size(); x++) {
                        for (int s = 0; s < genes.family().species().size(); s++) {
                            if (s != genes.family().speciesOf(x)) {
                                assertThat(found.matches(x, s)).isEqualTo(Families.byDefinition(genes, x, s));
                            }
                        }
                    }
                });
    }

    @Test
    void trueMatchesGiveTheOrthologsOfTheirTree() {
        Families.histories(200, 10).map(Families::genes).forEach(genes -> {
            List<List<Integer>> expected = new ArrayList<>();
            genes.forEachOrtholog((x, y) -> expected.add(List.of(Math.min(x, y), Math.max(x, y))));
            assertThat(Orthologs.of(genes.matches()).stream()
                            .map(pair -> List.of(pair.gene(), pair.ortholog()))
                            .collect(Collectors.toSet()))
                    .isEqualTo(Set.copyOf(expected));
        });
    }

    @Test
    void aThirdSpeciesExposesHiddenParalogs() {
        BestMatches matches = genes("((a,c1),(b,c2));").matches();
        assertThat(matches.isReciprocal(0, 1)).isTrue();
        assertThat(Orthologs.of(matches))
                .extracting(Ortholog::gene, Ortholog::ortholog)
                .containsExactly(tuple(0, 2), tuple(1, 3));
    }

    /** Returns for how many genes and species quartets gave the answer. */
    private static int assertQuartetsAreRight(GeneTree genes, BestMatches found) {
        int checked = 0;
        for (int x = 0; x < genes.family().size(); x++) {
            for (int s = 0; s < genes.family().species().size(); s++) {
                if (found.evidence(x, s) == Evidence.QUARTETS) {
                    assertThat(found.matches(x, s)).isEqualTo(Families.byDefinition(genes, x, s));
                    checked++;
                }
            }
        }
        return checked;
    }
}
