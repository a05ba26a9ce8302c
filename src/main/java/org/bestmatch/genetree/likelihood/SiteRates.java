package org.bestmatch.genetree.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.genetree.topology.UnrootedTree;

/**
 * The relative rate of each column, from its number of changes by parsimony (Fitch 1971). That number is taken as
 * Poisson with a Γ-distributed rate, whose variance is estimated from how much more the columns differ than chance
 * explains. Where they do not, all rates are 1.
 */
final class SiteRates {
    private SiteRates() {}

    static double[] estimate(Alignment alignment, int[] columns, int[] counts, UnrootedTree tree) {

        double[] changes = new double[columns.length];
        // The length of the branches that lead to a residue, which is what a gappy column had to change on.
        double[] exposure = new double[columns.length];
        int[][] sets = new int[2 * tree.branches()][];
        int[] order = tree.preorder();
        // The last step joins gene 0, which is side 0, to all the rest.
        for (int i = order.length - 1; i >= -1; i--) {
            int side = i < 0 ? 0 : order[i];
            int[] set = tree.isLeaf(side) ? residues(alignment, tree.gene(side), columns) : sets[tree.first(side)];
            if (i < 0 || !tree.isLeaf(side)) {
                join(set, sets[i < 0 ? order[0] : tree.second(side)], changes);
            }
            double visible = i < 0 ? 0 : -Math.expm1(-tree.length(side));
            for (int c = 0; c < set.length; c++) {
                exposure[c] += set[c] == 0 ? 0 : visible;
            }
            sets[side] = set;
        }
        return shrink(changes, exposure, counts);
    }

    private static int[] residues(Alignment alignment, int gene, int[] columns) {
        int[] set = new int[columns.length];
        for (int c = 0; c < set.length; c++) {
            int state = alignment.state(gene, columns[c]);
            set[c] = state == alignment.alphabet().missing() ? 0 : 1 << state;
        }
        return set;
    }

    private static void join(int[] set, int[] other, double[] changes) {
        for (int c = 0; c < set.length; c++) {
            if ((set[c] & other[c]) != 0) {
                set[c] &= other[c];
            } else {
                changes[c] += set[c] != 0 && other[c] != 0 ? 1 : 0;
                set[c] |= other[c];
            }
        }
    }

    private static double[] shrink(double[] changes, double[] exposure, int[] counts) {
        double meanRate = total(changes, counts) / total(exposure, counts);
        double excess = 0;
        double squares = 0;
        for (int c = 0; c < changes.length; c++) {
            double expected = meanRate * exposure[c];
            excess += counts[c] * ((changes[c] - expected) * (changes[c] - expected) - expected);
            squares += counts[c] * expected * expected;
        }
        double variance = excess / squares;
        double[] rates = new double[changes.length];
        Arrays.setAll(
                rates, c -> variance > 0 ? (1 + variance * changes[c]) / (1 + variance * meanRate * exposure[c]) : 1);
        return rates;
    }

    private static double total(double[] values, int[] counts) {
        return IntStream.range(0, values.length)
                .mapToDouble(c -> counts[c] * values[c])
                .sum();
    }
}
