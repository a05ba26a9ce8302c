package org.bestmatch.genetree.likelihood;

/**
 * The likelihood of one side of a tree in each column, for each state or for each eigenvector of the model. A row runs
 * along the columns, so that the compiler can vectorise every loop.
 */
final class Partial {
    final float[][] rows;
    /** The logarithm of the factors that were taken out against underflow, summed over the columns. */
    double logScale;

    /** Takes the number of columns in each row. */
    Partial(int[] widths) {
        rows = new float[widths.length][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = new float[widths[row]];
        }
    }
}
