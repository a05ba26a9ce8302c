package org.bestmatch.alignment;

import java.util.Arrays;

/**
 * The best path of a protein through some columns (Gotoh 1982), found stretch by stretch between fixed matches. As in
 * MAFFT, a gap costs the same at any length and nothing at either end, and less where the columns have gaps already.
 */
final class Gotoh {
    /** MAFFT's default of 1.53, in the units of BLOSUM62. */
    private static final float GAP = 9.5f;

    // A cell records the last step of its best path, and whether the best gaps that reach it began earlier.
    private static final int SKIPS = 1;
    private static final int INSERTS = 2;
    private static final int SKIPPED_BEFORE = 4;
    private static final int INSERTED_BEFORE = 8;

    private final byte[] protein;
    private final Target target;
    private final int[] matched;

    // Where the next stretch begins.
    private int firstResidue;
    private int firstColumn;

    /** What a protein is aligned to. */
    interface Target {
        int columns();

        /** Returns the share of a column that is not gaps. */
        float occupancy(int column);

        /** Returns the score of each state in a column. */
        float[] scores(int column);
    }

    Gotoh(byte[] protein, Target target) {
        this.protein = protein;
        this.target = target;
        matched = new int[protein.length];
        Arrays.fill(matched, -1);
    }

    /** Fixes a match, which must lie beyond the last one. */
    void passThrough(int residue, int column) {
        traceBack(fill(residue - firstResidue, column - firstColumn));
        matched[residue] = column;
        firstResidue = residue + 1;
        firstColumn = column + 1;
    }

    /** Returns the column of each residue, or -1 for one that is inserted. */
    int[] finish() {
        traceBack(fill(protein.length - firstResidue, target.columns() - firstColumn));
        return matched;
    }

    private byte[][] fill(int residues, int columns) {
        byte[][] steps = new byte[columns + 1][residues + 1];
        float[] best = new float[residues + 1];
        float[] skipping = new float[residues + 1];
        Arrays.fill(best, 1, best.length, firstColumn == 0 ? 0 : -GAP);
        Arrays.fill(skipping, Float.NEGATIVE_INFINITY);
        for (int column = 0; column < columns; column++) {
            advance(firstColumn + column, best, skipping, steps[column + 1]);
        }
        return steps;
    }

    /** Takes the scores of the paths up to each residue across one more column. Skipping costs half at either edge. */
    private void advance(int column, float[] best, float[] skipping, byte[] steps) {
        float[] scores = target.scores(column);
        float edge = GAP / 2 * target.occupancy(column);
        float insertion = column + 1 == target.columns() ? 0 : GAP;
        float diagonal = best[0];
        skipping[0] = Math.max(skipping[0], best[0] - edge);
        best[0] = firstResidue == 0 ? 0 : skipping[0] - edge;
        float left = best[0];
        float inserting = Float.NEGATIVE_INFINITY;
        for (int i = 1; i < best.length; i++) {
            float cost = firstResidue + i == protein.length ? 0 : edge;
            float above = best[i];
            boolean skipped = skipping[i] > above - cost;
            boolean inserted = inserting > left - insertion;
            skipping[i] = skipped ? skipping[i] : above - cost;
            inserting = inserted ? inserting : left - insertion;
            left = diagonal + scores[protein[firstResidue + i - 1]];
            int step = 0;
            if (skipping[i] - cost > left) {
                left = skipping[i] - cost;
                step = SKIPS;
            }
            if (inserting > left) {
                left = inserting;
                step = INSERTS;
            }
            steps[i] = (byte) (step | (skipped ? SKIPPED_BEFORE : 0) | (inserted ? INSERTED_BEFORE : 0));
            best[i] = left;
            diagonal = above;
        }
    }

    private void traceBack(byte[][] steps) {
        int column = steps.length - 1;
        int residue = steps[0].length - 1;
        int gap = 0;
        while (column > 0 && residue > 0) {
            int cell = steps[column][residue];
            int step = gap != 0 ? gap : cell & (SKIPS | INSERTS);
            if (step == SKIPS) {
                gap = (cell & SKIPPED_BEFORE) != 0 ? SKIPS : 0;
                column--;
            } else if (step == INSERTS) {
                gap = (cell & INSERTED_BEFORE) != 0 ? INSERTS : 0;
                residue--;
            } else {
                matched[firstResidue + --residue] = firstColumn + --column;
            }
        }
    }
}
