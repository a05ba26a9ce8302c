package org.bestmatch.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.PathLengths;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Reconciler;
import org.bestmatch.io.sequence.Alignments;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Evidence;
import org.bestmatch.paper.QuartetMethod.Outgroups;
import org.bestmatch.paper.quartet.CandidateRule;
import org.bestmatch.paper.quartet.Closer;
import org.bestmatch.paper.quartet.Contests;
import org.bestmatch.paper.quartet.OutgroupRule;
import org.bestmatch.paper.quartet.OutgroupVote;
import org.bestmatch.paper.quartet.QuartetMatches;
import org.bestmatch.paper.quartet.QuartetTest;
import org.bestmatch.paper.quartet.RecordedContests;
import org.bestmatch.paper.quartet.Unresolved;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests on quartets, and what becomes of their verdicts. */
class QuartetsTest {
    private static final Tree SPECIES = Families.tree("((x,y),z);");

    @Test
    void mappingAgreesWithThePapersScoresOfColumnPatterns() {
        Random random = new Random(5);
        Set<Closer> seen = new HashSet<>();
        for (int round = 0; round < 300; round++) {
            Map<String, byte[]> rows = new HashMap<>();
            for (String gene : List.of("a", "b", "c", "d")) {
                byte[] row = new byte[70];
                IntStream.range(0, row.length).forEach(i -> row[i] = (byte) "ARNDV-".charAt(random.nextInt(6)));
                rows.put(gene, row);
            }
            Alignment alignment = Alignment.of(Alphabet.PROTEIN, rows);
            List<Double> scores =
                    List.of(score(alignment, 1, 2, 3), score(alignment, 2, 1, 3), score(alignment, 3, 1, 2));
            double best = Collections.max(scores);
            Closer expected =
                    Collections.frequency(scores, best) > 1 ? Closer.UNRESOLVED : Closer.values()[scores.indexOf(best)];
            assertThat(QuartetTest.mapping(alignment).judge(0, 1, 2, 3)).isEqualTo(expected);
            seen.add(expected);
        }
        assertThat(seen).hasSize(4);
    }

    @Test
    void aTransversionOutweighsATransition() {
        Alignment alignment = Alignments.of(Map.of("a", "AA", "b", "AG", "c", "CA", "d", "CG"));
        assertThat(QuartetTest.mapping(alignment).judge(0, 1, 2, 3)).isEqualTo(Closer.UNRESOLVED);
        assertThat(QuartetTest.weightedMapping(alignment).judge(0, 1, 2, 3)).isEqualTo(Closer.Y1);
    }

    @Test
    void roundingDoesNotResolveAStar() {
        DistanceMatrix rounded = PathLengths.of(Families.tree("(a:0.1234567,b:0.2345678,c:0.3456784,d:0.4567895);"))
                .rounded(6);
        assertThat(QuartetTest.fourPoint(rounded, QuartetTest.ROUNDING).judge(0, 1, 2, 3))
                .isEqualTo(Closer.UNRESOLVED);
    }

    @ParameterizedTest
    @CsvSource({"TIE, y1 y2, QUARTETS", "ABSTAIN, y2, QUARTETS", "OMIT, y1, BEST_HIT"})
    void eachTreatmentOfUnresolvedQuartetsHasItsAnswer(Unresolved treatment, String expected, Evidence evidence) {
        FamilyData data = Families.exact(Families.genes("((x:1,y1:1,y2:2):1,(z1:1,z2:1,z3:1):1);"));
        SpeciesTree species = SpeciesTree.of(SPECIES, data.family());
        QuartetTest mostlyBlind = (x, y1, y2, z) -> z < 5 ? Closer.UNRESOLVED : y1 > y2 ? Closer.Y1 : Closer.Y2;
        Contests contests = new OutgroupVote(
                CandidateRule.all(data.family()),
                OutgroupRule.root(data.family(), species, 10, 1),
                mostlyBlind,
                treatment);
        BestMatches found = QuartetMatches.of(data.family(), species, data.distances(), contests, 0);
        assertThat(Families.matches(found, "x", "y")).containsExactly(expected.split(" "));
        assertThat(found.evidence(0, 1)).isEqualTo(evidence);
    }

    @Test
    void theMatchesAreTheSinksOfAnyGraph() {
        FamilyData data = Families.exact(Families.genes("(x:1,y1:1,y2:1,y3:1,y4:1,y5:1,y6:1);"));
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            RecordedContests contests = new RecordedContests(data.family());
            boolean[][] reaches = new boolean[7][7];
            for (int y1 = 1; y1 <= 6; y1++) {
                int y2 = 1 + (y1 + random.nextInt(5)) % 6;
                Closer closer = Closer.values()[random.nextInt(4)];
                contests.add(0, y1, y2, closer, Double.NaN, Double.NaN);
                reaches[y1][y2] |= closer != Closer.Y1;
                reaches[y2][y1] |= closer != Closer.Y2;
            }
            for (int i = 0; i < 7 * 7 * 7; i++) {
                reaches[i / 7 % 7][i % 7] |= reaches[i / 7 % 7][i / 49] && reaches[i / 49][i % 7];
            }
            int[] sinks = IntStream.rangeClosed(1, 6)
                    .filter(y -> IntStream.rangeClosed(1, 6).allMatch(other -> !reaches[y][other] || reaches[other][y]))
                    .toArray();
            BestMatches found = QuartetMatches.of(
                    data.family(), SpeciesTree.of(SPECIES, data.family()), data.distances(), contests, 0);
            assertThat(found.matches(0, 1)).isEqualTo(sinks);
        }
    }

    @Test
    void closestOutgroupsAvoidSpeciesWithAnAncientDuplication() {
        FamilyData data = Families.exact(
                Families.genes("((((a1:1,b1:1):1,(c1:1,d1:1):1):1,((a2:1,b2:1):1,(c2:1,d2:1):1):1):1,e:9);"));
        SpeciesTree species = SpeciesTree.of(Families.tree("(((a,b),(c,d)),e);"), data.family());
        assertThat(OutgroupRule.closest(data.family(), species, data.distances(), 10, 1)
                        .outgroups(0, 1))
                .containsExactly(data.family().indexOf("e"));
    }

    @Test
    void theFilterOnCandidatesLosesAFastMatch() {
        FamilyData data = Families.exact(Families.genes("(((x1:1,y1:8):1,(x2:8,y2:1):1):1,z:3);"));
        BestMatches found = new QuartetMethod(
                        Outgroups.ROOT, Reconciler.of(1), Unresolved.TIE, 10, OptionalDouble.of(0.5))
                .infer(data, SpeciesTree.of(SPECIES, data.family()), 0.5)
                .matches();
        assertThat(Families.matches(found, "x1", "y")).containsExactly("y2");
    }

    /** Scores the pairing of gene 0 with a as aabb + (aabc + bcaa) / 2. */
    private static double score(Alignment alignment, int a, int b, int c) {
        double score = 0;
        for (int column = 0; column < alignment.columns(); column++) {
            int at = column;
            int[] states = IntStream.of(0, a, b, c)
                    .map(gene -> alignment.state(gene, at))
                    .toArray();
            long distinct = IntStream.of(states).distinct().count();
            int pairs = (states[0] == states[1] ? 1 : 0) + (states[2] == states[3] ? 1 : 0);
            if (IntStream.of(states)
                    .noneMatch(state -> state == alignment.alphabet().missing())) {
                score += distinct == 2 && pairs == 2 ? 1 : distinct == 3 && pairs == 1 ? 0.5 : 0;
            }
        }
        return score;
    }
}
