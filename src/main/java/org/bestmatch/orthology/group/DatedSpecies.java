package org.bestmatch.orthology.group;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.genetree.clock.SpeciesAges;
import org.bestmatch.genetree.reconcile.Reconciliation;

/**
 * Makes a species tree binary and ultrametric. A node's age is its parent's, times the share of the mean path from that
 * parent to the node's leaves that lies below the node. That gives back the dates of a dated tree, and relative ages for
 * any other. A tree without lengths is dated by the families' gene trees.
 */
public final class DatedSpecies {
    /** The age of the root of a tree that has no dates. */
    public static final int RELATIVE_AGE = 100;

    /** CAFE cuts lengths to three decimals, and cannot compute with a branch of none. */
    private static final double SHORTEST = 0.002;

    /** Below this age, that would blur the dates. Such lengths are substitutions in any case. */
    private static final double YOUNGEST = 0.1;

    /** By how much of the root's age the leaves of a dated tree may differ, as people round their dates. */
    private static final double ROUNDING = 0.02;

    private static final double SIX_DECIMALS = 1e6;

    private final Tree species;
    private final DoubleSummaryStatistics depths;
    private final SpeciesAges measured;

    public DatedSpecies(Tree species) {
        this.species = species;
        double[] fromRoot = species.depths();
        depths = IntStream.of(species.leaves()).mapToDouble(v -> fromRoot[v]).summaryStatistics();
        measured = new SpeciesAges(species);
    }

    public void add(Reconciliation history) {
        measured.add(history);
    }

    public boolean hasDates() {
        return depths.getMin() >= YOUNGEST && depths.getMax() - depths.getMin() <= ROUNDING * depths.getMax();
    }

    /**
     * Returns the tree on some leaves, of which there must be one. A polytomy becomes the shortest branches possible.
     *
     * @param labels of the leaves to keep
     */
    public Tree on(Map<Integer, String> labels) {
        double[] ages = ages();
        TreeBuilder dated = new TreeBuilder();
        int[] top = new int[species.size()];
        double[] ageOfTop = new double[species.size()];
        for (int v = species.size() - 1; v >= Tree.ROOT; v--) {
            String label = labels.get(v);
            top[v] = label == null ? Tree.NONE : dated.add(Tree.NONE, label, Double.NaN);
            for (int child : species.children(v)) {
                if (top[v] == Tree.NONE) {
                    top[v] = top[child];
                    ageOfTop[v] = ageOfTop[child];
                } else if (top[child] != Tree.NONE) {
                    int joined = dated.add(Tree.NONE, "", Double.NaN);
                    double age = rounded(Math.max(ages[v], Math.max(ageOfTop[v], ageOfTop[child]) + SHORTEST));
                    for (int side : new int[] {v, child}) {
                        dated.setParent(top[side], joined);
                        dated.setLength(top[side], rounded(age - ageOfTop[side]));
                    }
                    top[v] = joined;
                    ageOfTop[v] = age;
                }
            }
        }
        return dated.build().sorted();
    }

    private double[] ages() {
        if (!hasDates() && !hasOwnLengths()) {
            return Arrays.stream(measured.ages()).map(age -> RELATIVE_AGE * age).toArray();
        }
        double[] lengths = IntStream.range(0, species.size())
                .mapToDouble(v -> Math.max(0, species.length(v)))
                .toArray();
        double[] below = new double[species.size()];
        int[] leaves = new int[species.size()];
        for (int v = species.size() - 1; v > Tree.ROOT; v--) {
            leaves[v] = Math.max(1, leaves[v]);
            below[v] /= leaves[v];
            below[species.parent(v)] += leaves[v] * (below[v] + lengths[v]);
            leaves[species.parent(v)] += leaves[v];
        }
        double[] ages = new double[species.size()];
        ages[Tree.ROOT] = hasDates() ? depths.getAverage() : RELATIVE_AGE;
        for (int v = 1; v < ages.length; v++) {
            ages[v] = below[v] > 0 ? ages[species.parent(v)] * below[v] / (below[v] + lengths[v]) : 0;
        }
        return ages;
    }

    /** A taxonomy gives all branches one length, which says nothing. */
    private boolean hasOwnLengths() {
        return species.hasLengths()
                && IntStream.range(2, species.size()).anyMatch(v -> species.length(v) != species.length(1));
    }

    private static double rounded(double age) {
        return Math.rint(age * SIX_DECIMALS) / SIX_DECIMALS;
    }
}
