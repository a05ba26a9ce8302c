package org.bestmatch.genetree.search;

import java.util.List;
import java.util.function.IntPredicate;
import org.bestmatch.genetree.topology.TreeEvidence.Measured;
import org.bestmatch.genetree.topology.UnrootedTree;

/**
 * The best unrooted tree that was found, and the rearrangements of it that are plausible. It stands for every tree that
 * any set of those makes, as long as no two share a node.
 *
 * @param supports for each inner branch, the log-likelihood that is lost when it shrinks to nothing
 * @param resolution the least branch length that the data could tell from 0
 * @param mayBeRoot tells the branches on which the root is looked for
 */
public record Neighborhood(
        UnrootedTree tree, List<Measured> moves, List<Double> supports, double resolution, IntPredicate mayBeRoot) {
    /** Leaves the root open. */
    public Neighborhood(UnrootedTree tree, List<Measured> moves, List<Double> supports, double resolution) {
        this(tree, moves, supports, resolution, branch -> true);
    }
}
