package org.bestmatch.orthology.group;

import java.util.Arrays;

/**
 * The shares of the sampled histories that agree with the best one, or NaN where nothing was sampled.
 *
 * @param clade for each node, the share with a node that has the same genes below it
 * @param event for each node, the share in which an event of its kind parts its two sides
 * @param branch the same, for an event that is also on its branch. For a leaf, the share in which it is in the same subgenome.
 * @param group for each group in the order of opening, the share with a group of the same genes at its level
 * @param singleCopy for each group, the share in which it is a group at the root with no duplication or transfer in it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record HistorySupports(double[] clade, double[] event, double[] branch, double[] group, double[] singleCopy) {
    /** Returns the same support for everything. */
    public static HistorySupports all(double support, int nodes, int groups) {
        return new HistorySupports(
                filled(nodes, support),
                filled(nodes, support),
                filled(nodes, support),
                filled(groups, support),
                filled(groups, support));
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }
}
