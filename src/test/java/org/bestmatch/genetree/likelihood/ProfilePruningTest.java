package org.bestmatch.genetree.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.topology.UnrootedTree;
import org.bestmatch.io.sequence.Alignments;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.testing.Families;
import org.junit.jupiter.api.Test;

/** The likelihood under a profile for each column, against the definition. */
class ProfilePruningTest {
    private final GeneTree genes =
            Families.genes("(((a:0.1,b:0.3):0.2,(c:0.05,d:0.4):0.1):0.1,((e:0.2,f:0.7):0.3,g:0.5):0.2);");
    private final UnrootedTree tree = UnrootedTree.of(genes.family(), genes.tree());
    private final SitePatterns patterns = SitePatterns.of(withGaps(), tree);
    private final SiteProfiles profiles = new SiteProfiles(patterns, SubstitutionModel.lg());

    /** Returns an alignment with gaps, whose first columns come twice. */
    private Alignment withGaps() {
        Alignment whole =
                Families.evolved(genes, SubstitutionModel.lg(), 203).alignment().orElseThrow();
        Map<String, String> rows = new HashMap<>();
        for (int gene = 0; gene < whole.size(); gene++) {
            StringBuilder row = new StringBuilder();
            for (int column = 0; column < whole.columns(); column++) {
                row.append(column % 11 == gene ? '-' : (char) whole.alphabet().letter(whole.state(gene, column)));
            }
            rows.put(whole.genes().get(gene), row + row.substring(0, 20));
        }
        return Alignments.of(rows);
    }

    private double[] frequencies(int column) {
        int[] widths = profiles.widths();
        return IntStream.range(0, widths.length)
                .filter(row -> column < widths[row])
                .mapToDouble(row -> profiles.frequencies(row)[column])
                .toArray();
    }

    /** Returns the probability of the genes below a node for each of its residues, over that of their frequencies. */
    private double[] below(int node, int column) {
        Tree rooted = genes.tree();
        double[] frequencies = frequencies(column);
        double[] partial = new double[frequencies.length];
        int own = rooted.isLeaf(node)
                ? profiles.rowsOf(genes.family().indexOf(rooted.label(node)))[column]
                : SiteProfiles.MISSING;
        Arrays.setAll(partial, row -> own == SiteProfiles.MISSING ? 1 : row == own ? 1 / frequencies[row] : 0);
        for (int child : rooted.children(node)) {
            double[] ofChild = below(child, column);
            double unchanged = Math.exp(-profiles.rates()[column] * rooted.length(child));
            for (int from = 0; from < partial.length; from++) {
                double sum = unchanged * ofChild[from];
                for (int to = 0; to < partial.length; to++) {
                    sum += (1 - unchanged) * frequencies[to] * ofChild[to];
                }
                partial[from] *= sum;
            }
        }
        return partial;
    }

    @Test
    void theLikelihoodIsThatOfTheDefinition() {
        double expected = 0;
        for (int column = 0; column < profiles.count(); column++) {
            double[] frequencies = frequencies(column);
            double[] atRoot = below(Tree.ROOT, column);
            assertThat(Arrays.stream(frequencies).sum()).isCloseTo(1, within(1e-6));
            expected += profiles.weights()[column]
                    * Math.log(IntStream.range(0, atRoot.length)
                            .mapToDouble(row -> frequencies[row] * atRoot[row])
                            .sum());
        }

        assertThat(SequenceEvidence.byProfiles(tree, SubstitutionModel.lg(), patterns)
                        .logLikelihood())
                .isCloseTo(expected, within(0.05));
    }

    @Test
    void theSlopesAreThoseOfTheLikelihood() {
        Pruning pruning = new ProfilePruning(profiles);
        pruning.span(pruning.leaf(0), pruning.leaf(3));
        double step = 0.01;
        double[] around = IntStream.of(-1, 0, 1)
                .mapToDouble(i -> {
                    pruning.slopesAt(0.4 + i * step);
                    return pruning.logLikelihood();
                })
                .toArray();

        Pruning.Slopes slopes = pruning.slopesAt(0.4);

        assertThat(slopes.first()).isCloseTo((around[2] - around[0]) / (2 * step), within(0.2));
        assertThat(slopes.second()).isCloseTo((around[2] - 2 * around[1] + around[0]) / (step * step), within(2.0));
    }
}
