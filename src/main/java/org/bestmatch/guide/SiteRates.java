package org.bestmatch.guide;

import java.util.Arrays;
import org.bestmatch.sequence.Alignment;

/**
 * The relative rate of each column, from its number of changes by parsimony (Fitch 1971). That number is taken as
 * Poisson with a Γ-distributed rate, whose variance is estimated from how much more the columns differ than chance
 * explains. Where they do not, all rates are 1.
 */
final class SiteRates {
    private SiteRates() {}

    static double[] estimate(Alignment alignment, int[] columns, Topology tree) {
        int missing = alignment.alphabet().missing();
        double[] changes = new double[columns.length];
        // The length of the branches that lead to a residue, which is what a gappy column had to change on.
        double[] exposure = new double[columns.length];
        int[][] sets = new int[tree.size()][];
        int[] order = tree.preorder();
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            int[] set = tree.isLeaf(v) ? new int[columns.length] : sets[tree.left[v]];
            int[] other = tree.isLeaf(v) ? set : sets[tree.right[v]];
            double visible = -Math.expm1(-tree.length[v]);
            for (int c = 0; c < set.length; c++) {
                if (tree.isLeaf(v)) {
                    int state = alignment.state(v, columns[c]);
                    set[c] = state == missing ? 0 : 1 << state;
                } else if ((set[c] & other[c]) != 0) {
                    set[c] &= other[c];
                } else {
                    changes[c] += set[c] != 0 && other[c] != 0 ? 1 : 0;
                    set[c] |= other[c];
                }
                exposure[c] += set[c] == 0 ? 0 : visible;
            }
            sets[v] = set;
        }
        return shrink(changes, exposure);
    }

    private static double[] shrink(double[] changes, double[] exposure) {
        double meanRate = Arrays.stream(changes).sum() / Arrays.stream(exposure).sum();
        double excess = 0;
        double squares = 0;
        for (int c = 0; c < changes.length; c++) {
            double expected = meanRate * exposure[c];
            excess += (changes[c] - expected) * (changes[c] - expected) - expected;
            squares += expected * expected;
        }
        double variance = excess / squares;
        double[] rates = new double[changes.length];
        Arrays.setAll(
                rates, c -> variance > 0 ? (1 + variance * changes[c]) / (1 + variance * meanRate * exposure[c]) : 1);
        return rates;
    }
}
