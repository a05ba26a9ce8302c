package org.bestmatch.speciestree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.PathLengths;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.Test;

/** The fast counts agree with their definitions, on random trees. */
class OrthologiesTest {
    private final Random random = new Random(1);

    @Test
    void votesAreTheSharesOfAllQuartets() {
        for (int round = 0; round < 20; round++) {
            FamilyTree genes = family(randomTree(9));
            Tree species = randomTree(9);
            Orthologies orthologies = new Orthologies(List.of(genes));
            for (int v = 1; v < species.size(); v++) {
                orthologies
                        .around(species, v)
                        .ifPresent(around -> assertThat(orthologies.totals(around))
                                .containsExactly(votesByEnumeration(genes, around), within(1e-6)));
            }
        }
    }

    /** A quartet's inner path is half of what the four-point sums differ by. */
    private static double[] votesByEnumeration(FamilyTree genes, Quartering around) {
        DistanceMatrix d = PathLengths.of(genes.tree());
        List<int[]> groups = IntStream.range(0, 4)
                .mapToObj(group -> around.species(group).stream()
                        .mapToInt(d.genes()::indexOf)
                        .toArray())
                .toList();
        int all = groups.stream().mapToInt(group -> group.length).reduce(1, Math::multiplyExact);
        double[] votes = new double[3];
        for (int quartet = 0; quartet < all; quartet++) {
            int[] x = new int[4];
            for (int group = 0, rest = quartet; group < 4; rest /= groups.get(group++).length) {
                x[group] = groups.get(group)[rest % groups.get(group).length];
            }
            double[] sums = {
                d.get(x[0], x[1]) + d.get(x[2], x[3]),
                d.get(x[0], x[2]) + d.get(x[1], x[3]),
                d.get(x[0], x[3]) + d.get(x[1], x[2])
            };
            double most = Math.max(sums[0], Math.max(sums[1], sums[2]));
            for (int pairing = 0; pairing < 3; pairing++) {
                votes[pairing] += (1 - Math.pow(0.5, (most - sums[pairing]) / 2 / genes.doubtfulLength())) / all;
            }
        }
        return votes;
    }

    @Test
    void familiesWithOtherRatesAndMissingSpeciesGiveTheTreeAndItsLengths() {
        Tree truth = randomTree(12);
        List<FamilyTree> families = IntStream.range(0, 60)
                .mapToObj(f -> family(truth.restrictedTo(leaf -> (leaf + f) % 5 != 0)
                        .withLengths(length -> length * (1 + f % 3) / 2)))
                .toList();
        Orthologies orthologies = new Orthologies(families);
        DistanceMatrix found = PathLengths.of(orthologies.withLengths(orthologies.search()));
        DistanceMatrix expected = PathLengths.of(truth);
        IntStream.range(0, 12).forEach(x -> assertThat(found.row(x)).containsExactly(expected.row(x), within(1e-6)));
    }

    @Test
    void theSampleIsBoundedAndStillHasARareSpecies() {
        List<FamilyChoice.Candidate> all = new ArrayList<>();
        IntStream.range(0, 3000)
                .forEach(f -> all.add(new FamilyChoice.Candidate("f" + f, 4, List.of("a", "b", "c", "d"))));
        all.add(new FamilyChoice.Candidate("rare", 2, List.of("a", "z")));
        all.add(new FamilyChoice.Candidate("huge", 5000, List.of("a", "b", "c", "d")));
        assertThat(FamilyChoice.of(all)).hasSize(1001).contains("rare").doesNotContain("huge");
    }

    @Test
    void amongManySpeciesALargeFamilyGivesWayUnlessItHasFewCopies() {
        List<String> species = IntStream.range(0, 300).mapToObj(i -> "s" + i).toList();
        List<FamilyChoice.Candidate> all = new ArrayList<>();
        IntStream.range(0, 40).forEach(f -> all.add(new FamilyChoice.Candidate("universal" + f, 700, species)));
        all.add(new FamilyChoice.Candidate("transporters", 3000, species));
        assertThat(FamilyChoice.of(all)).hasSize(40).doesNotContain("transporters");
    }

    private static FamilyTree family(Tree tree) {
        return FamilyTree.of(GeneFamily.of("f", Newick.leafNames(tree), gene -> gene), tree);
    }

    private Tree randomTree(int leaves) {
        List<String> clades = new ArrayList<>(
                IntStream.range(0, leaves).mapToObj(i -> "s" + i).toList());
        while (clades.size() > 1) {
            String one = clades.remove(random.nextInt(clades.size())) + ":" + Math.pow(random.nextDouble(), 3);
            String other = clades.remove(random.nextInt(clades.size())) + ":" + (0.1 + random.nextDouble());
            clades.add("(" + one + "," + other + ")");
        }
        return Families.tree(clades.get(0) + ";");
    }
}
