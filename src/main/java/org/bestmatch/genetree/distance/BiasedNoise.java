package org.bestmatch.genetree.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/**
 * A systematic error of measurement, after Stadler et al.: the path lengths of the true tree, mixed with those of a
 * random tree on the same genes that has the true branch lengths, shuffled. The mix is a metric, but not additive.
 */
public final class BiasedNoise {
    private BiasedNoise() {}

    /** Returns (1 − weight) D + weight D′, for a weight from 0 to 1 and a tree with lengths. */
    public static DistanceMatrix of(Tree tree, double weight, UniformRandomProvider random) {
        DistanceMatrix exact = PathLengths.of(tree);
        if (weight == 0 || exact.size() < 2) {
            return exact;
        }
        DistanceMatrix wrong = PathLengths.of(wrongTree(tree, exact.genes(), random));
        double[][] rows = new double[exact.size()][exact.size()];
        for (int x = 0; x < rows.length; x++) {
            for (int y = 0; y < rows.length; y++) {
                rows[x][y] = (1 - weight) * exact.get(x, y) + weight * wrong.get(x, y);
            }
        }
        return DistanceMatrix.adopt(exact.genes(), rows);
    }

    /** Joins random pairs of subtrees. A true tree with polytomies has too few lengths, and zeros make up for them. */
    private static Tree wrongTree(Tree truth, List<String> genes, UniformRandomProvider random) {
        Tree plain = truth.restrictedTo(leaf -> true);
        double[] lengths = IntStream.range(1, 2 * genes.size() - 1)
                .mapToDouble(v -> v < plain.size() ? plain.length(v) : 0)
                .sorted()
                .toArray();
        ArraySampler.shuffle(random, lengths);
        TreeBuilder builder = new TreeBuilder();
        List<Integer> roots = new ArrayList<>();
        genes.forEach(gene -> roots.add(builder.add(Tree.NONE, gene, Double.NaN)));
        while (roots.size() > 1) {
            int parent = builder.add(Tree.NONE, "", Double.NaN);
            for (int i = 0; i < 2; i++) {
                int child = roots.remove(random.nextInt(roots.size()));
                builder.setParent(child, parent);
                builder.setLength(child, lengths[child]);
            }
            roots.add(parent);
        }
        return builder.build();
    }
}
