package org.bestmatch.speciestree;

import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Midpoint;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.genetree.distance.NeighborJoining;

/**
 * The gene tree of a family of two or more genes, made without a species tree.
 *
 * @param tree binary, with lengths, and with a root that means nothing
 * @param measured whether the lengths are from the data. If not, each branch has length 1.
 */
public record FamilyTree(GeneFamily family, Tree tree, boolean measured) {
    /** A branch of this share of the mean length is as likely wrong as right. */
    private static final double DOUBTFUL_LENGTH = 0.05;

    /** Joins neighbours. */
    public static FamilyTree of(GeneFamily family, DistanceMatrix distances) {
        Tree joined = NeighborJoining.bioNj(distances, distance -> distance);
        return new FamilyTree(family, Midpoint.root(joined).sorted(), true);
    }

    /** Takes any tree. A polytomy becomes branches of length 0, which count for nothing. */
    public static FamilyTree of(GeneFamily family, Tree given) {
        Tree bare = given.restrictedTo(leaf -> true).sorted();
        boolean measured = bare.hasLengths();
        TreeBuilder builder = new TreeBuilder();
        int[] open = new int[bare.size()];
        for (int v = 0; v < bare.size(); v++) {
            int parent = bare.parent(v);
            if (parent != Tree.NONE && v != parent + 1 && bare.end(v) != bare.end(parent)) {
                open[parent] = builder.add(open[parent], "", 0);
            }
            double length = measured ? Math.max(0, bare.length(v)) : 1;
            open[v] = builder.add(parent == Tree.NONE ? Tree.NONE : open[parent], bare.label(v), length);
        }
        return new FamilyTree(family, Midpoint.root(builder.build()).sorted(), measured);
    }

    /** Returns the length up to which a branch may well be wrong. */
    double doubtfulLength() {
        double total = IntStream.range(1, tree.size()).mapToDouble(tree::length).sum();
        return Math.max(Double.MIN_NORMAL, DOUBTFUL_LENGTH * total / (tree.size() - 1));
    }
}
