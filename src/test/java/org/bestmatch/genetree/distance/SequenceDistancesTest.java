package org.bestmatch.genetree.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.matrix.Matrices;
import org.bestmatch.io.sequence.Alignments;
import org.bestmatch.io.sequence.Fasta;
import org.bestmatch.io.source.Source;
import org.bestmatch.simulation.sequence.Evolver;
import org.bestmatch.simulation.sequence.Indels;
import org.bestmatch.simulation.sequence.RateVariation;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Families;
import org.bestmatch.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances from alignments, against theory and against outside programs. */
class SequenceDistancesTest {
    private static final double EQUAL = SequenceDistances.EQUAL_RATES;
    private static final Tree TREE = Families.tree(
            "(((a:0.05,b:0.1):0.2,(c:0.3,d:0.02):0.1):0.1,(e:0.2,(f:0.01,g:0.01):0.2):0.1,(h:0.1,i:0.2):0.1);");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "JC, Infinity",
        "K80, Infinity",
        "TN93, Infinity",
        "HKY, Infinity",
        "LG, Infinity",
        "JC, 0.7",
        "TN93, 2",
        "WAG, 0.7"
    })
    void longSequencesGiveThePathLengths(DistanceModel model, double shape) {
        Alignment alignment = new Evolver(generating(model), new RateVariation(shape, 0), Indels.NONE, 150_000, 1)
                .evolve(TREE, "f", 1);
        assertClose(SequenceDistances.estimate(alignment, model, shape).distances(), PathLengths.of(TREE), 0.03, 0.002);
    }

    @ParameterizedTest
    @EnumSource(names = {"JC", "WAG", "LG", "JTT"})
    void iqTreeAgrees(DistanceModel model) throws IOException {
        Alignment alignment = gappy(model);
        Command.of(
                        Needs.program("iqtree2"),
                        "-s",
                        fasta(alignment),
                        "-m",
                        model,
                        "-t",
                        "BIONJ",
                        "-n",
                        0,
                        "-quiet",
                        "-keep-ident")
                .in(folder)
                .succeed();
        DistanceMatrix theirs = Matrices.read(Source.of(folder.resolve("f.fa.mldist")));
        assertClose(SequenceDistances.estimate(alignment, model, EQUAL).distances(), theirs, 0.001, 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"D\\nD\\nY\\n", "D\\nD\\nL\\nY\\n"})
    void phylipAgreesInASquareAndInATriangle(String menu) throws IOException {
        Alignment alignment = gappy(DistanceModel.JC);
        StringBuilder infile = new StringBuilder(alignment.size() + " " + alignment.columns() + "\n");
        Files.readAllLines(fasta(alignment))
                .forEach(line -> infile.append(line.startsWith(">") ? line.substring(1) + " ".repeat(9) : line + "\n"));
        Files.writeString(folder.resolve("infile"), infile);
        Command.of("sh", "-c", "printf \"$1\" | \"$0\" dnadist", Needs.program("phylip"), menu)
                .in(folder)
                .succeed();
        DistanceMatrix theirs = Matrices.read(Source.of(folder.resolve("outfile")));
        assertClose(
                SequenceDistances.estimate(alignment, DistanceModel.JC, EQUAL).distances(), theirs, 0, 2e-6);
    }

    @Test
    void fastTreesMatrixIsRead() throws IOException {
        Alignment alignment = gappy(DistanceModel.JC);
        String matrix = Command.of(Needs.program("fasttree"), "-nt", "-rawdist", "-makematrix", fasta(alignment))
                .succeed()
                .out();
        DistanceMatrix theirs = Matrices.read(Source.of("matrix", matrix));
        assertClose(
                SequenceDistances.estimate(alignment, DistanceModel.P, EQUAL).distances(), theirs, 0, 2e-6);
    }

    @Test
    void pairsWithNoOrdinaryDistanceAreCountedAndFinite() {
        Alignment alignment = Alignments.of(Map.of("a", "ACGTACGT", "b", "ACGA----", "c", "----ACGT", "d", "CATGCATG"));
        DistanceEstimate estimate = SequenceDistances.estimate(alignment, DistanceModel.JC, EQUAL);
        assertThat(estimate.special())
                .isEqualTo(new SpecialPairs(1, 3, 1))
                .isEqualTo(SpecialPairs.count(alignment, estimate.distances()));
        double oneInFour = -0.75 * Math.log(1 - 0.25 / 0.75);
        assertThat(estimate.distances().row(1))
                .containsExactly(new double[] {oneInFour, 0, oneInFour, 5}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {EQUAL, 2})
    void theShortcutOfALargeFamilyIsCloseToTheLikeliestDistances(double shape) {
        Tree star = Families.tree(IntStream.range(0, 500)
                .mapToObj(gene -> "g" + gene + ":" + gene / 1000.0)
                .collect(Collectors.joining(",", "(far:30,", ");")));
        Alignment large = new Evolver(SubstitutionModel.lg(), new RateVariation(shape, 0), Indels.NONE, 400, 1)
                .evolve(star, "f", 1);
        Alignment smaller = large.part(
                IntStream.range(1, 501).toArray(), IntStream.range(0, 400).toArray());

        DistanceEstimate quick = SequenceDistances.estimate(large, DistanceModel.AUTO, shape);
        DistanceEstimate exact = SequenceDistances.estimate(large, DistanceModel.LG, shape);

        assertClose(quick.distances(), exact.distances(), 0.25, 0.002);
        assertThat(quick.distances().mean())
                .isCloseTo(exact.distances().mean(), withinPercentage(1))
                .isNotEqualTo(exact.distances().mean());
        assertThat(quick.distances().row(0))
                .as("the far gene")
                .isEqualTo(exact.distances().row(0));
        assertThat(quick.special()).isEqualTo(exact.special());
        assertThat(SequenceDistances.estimate(smaller, DistanceModel.AUTO, shape))
                .isEqualTo(SequenceDistances.estimate(smaller, DistanceModel.LG, shape));
    }

    @Test
    void theBlosumDistanceIsThePapers() {
        Alignment alignment = Alignments.of(Map.of("a", "WEL-", "b", "WDIK"));
        assertThat(SequenceDistances.estimate(alignment, DistanceModel.BLOSUM62, EQUAL)
                        .distances()
                        .get(0, 1))
                .isCloseTo(1 - (11.0 + 2 + 2) / (11 + 6 + 4), within(1e-6));
    }

    private static SubstitutionModel generating(DistanceModel model) {
        return switch (model) {
            case JC -> SubstitutionModel.jc();
            case K80 -> SubstitutionModel.k80(4);
            case HKY -> SubstitutionModel.hky(4, new double[] {4, 1, 2, 3});
            case TN93 -> SubstitutionModel.gtr(new double[] {1, 2, 1, 1, 6, 1}, new double[] {4, 1, 2, 3});
            case LG -> SubstitutionModel.lg();
            default -> SubstitutionModel.wag();
        };
    }

    private static Alignment gappy(DistanceModel model) {
        return new Evolver(generating(model), RateVariation.EQUAL, new Indels(0.03, 0.03, 3), 300, 1)
                .evolve(TREE, "f", 1);
    }

    private Path fasta(Alignment alignment) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("f.fa"))) {
            Fasta.write(alignment, out);
        }
        return folder.resolve("f.fa");
    }

    private static void assertClose(DistanceMatrix ours, DistanceMatrix expected, double relative, double absolute) {
        assertThat(ours.genes()).isEqualTo(expected.genes());
        for (int x = 0; x < ours.size(); x++) {
            for (int y = 0; y < x; y++) {
                assertThat(ours.get(x, y))
                        .isCloseTo(expected.get(x, y), within(absolute + relative * expected.get(x, y)));
            }
        }
    }
}
