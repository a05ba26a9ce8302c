package org.bestmatch.io.tree;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.data.tree.Tree;

/** A tree as a file has it. Newick always has an outermost node, which need not be a root. */
public record WrittenTree(Tree tree, boolean markedRooted, boolean markedUnrooted) {
    /** By how much of the root's age the leaves of a dated tree may differ, as its lengths are rounded. */
    private static final double ROUNDING = 0.005;

    /** Returns what shows that the tree has no root, to follow the word "as". Nothing means that it has one. */
    public Optional<String> whyUnrooted() {
        Tree bare = tree.restrictedTo(leaf -> true);
        int children = bare.children(Tree.ROOT).length;
        int leaves = bare.leaves().length;
        // A star of more than three is how users say that they know nothing, and no program's result.
        if (markedRooted || leaves < 3 || (children == leaves && leaves > 3)) {
            return Optional.empty();
        }
        if (children < leaves && (isDated(bare) || isTaxonomy())) {
            return Optional.empty();
        }
        if (markedUnrooted) {
            return Optional.of("it is marked so");
        }
        if (children > 2) {
            return Optional.of("it has " + children + " children at its root");
        }
        boolean astral = IntStream.range(1, bare.size()).anyMatch(v -> !Double.isNaN(bare.length(v)))
                && IntStream.of(bare.leaves()).allMatch(leaf -> Double.isNaN(bare.length(leaf)));
        return astral ? Optional.of("only its inner branches have lengths, like a tree of ASTRAL") : Optional.empty();
    }

    /** Only the true root is equally far from all leaves, whatever the file calls the tree. */
    private static boolean isDated(Tree tree) {
        double[] depths = tree.depths();
        DoubleSummaryStatistics ages =
                IntStream.of(tree.leaves()).mapToDouble(leaf -> depths[leaf]).summaryStatistics();
        return ages.getMax() - ages.getMin() < ROUNDING * ages.getMax();
    }

    /** NCBI's Common Tree names its root, and gives every branch the length 4. */
    private boolean isTaxonomy() {
        return !tree.label(Tree.ROOT).isEmpty()
                && IntStream.range(1, tree.size()).allMatch(v -> tree.length(v) == 4);
    }
}
