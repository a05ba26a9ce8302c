package org.bestmatch.genetree.distance;

import java.util.Arrays;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Parallel;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.tree.CommonAncestors;
import org.bestmatch.data.tree.Tree;

/** The additive distances of a tree, in O(n²) time. */
public final class PathLengths {
    private static final double TEN_DECIMALS = 1e10;

    private PathLengths() {}

    /** Returns the length of the path between each two leaves, to 10 decimals. A negative sum counts as 0. */
    public static DistanceMatrix of(Tree tree) {
        for (int v = 1; v < tree.size(); v++) {
            if (Double.isNaN(tree.length(v))) {
                String branch = tree.isLeaf(v) ? "to" : "to the clade that ends in";
                throw new InputException("The branch " + branch + " '" + tree.label(tree.end(v) - 1)
                        + "' has no length. Path lengths need a length on every branch.");
            }
        }
        int[] leaves = tree.leaves();
        double[] depths = tree.depths();
        CommonAncestors ancestors = new CommonAncestors(tree);
        double[][] rows = new double[leaves.length][];
        Parallel.forEach(leaves.length, 10L * leaves.length * leaves.length, x -> {
            rows[x] = new double[leaves.length];
            for (int y = 0; y < leaves.length; y++) {
                double path = depths[leaves[x]] + depths[leaves[y]] - 2 * depths[ancestors.of(leaves[x], leaves[y])];
                rows[x][y] = Math.max(0, Math.rint(path * TEN_DECIMALS) / TEN_DECIMALS);
            }
        });
        return DistanceMatrix.adopt(Arrays.stream(leaves).mapToObj(tree::label).toList(), rows);
    }
}
