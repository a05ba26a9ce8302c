package org.bestmatch.genetree.reconcile;

import java.util.Arrays;

/**
 * The factors by which some evidence favours each place of an event in the species tree.
 *
 * @param atEnd for a speciation at the end of each branch
 * @param along for a duplication or a transfer somewhere on it
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record BranchOdds(double[] atEnd, double[] along) {
    public static BranchOdds even(int branches) {
        double[] ones = new double[branches];
        Arrays.fill(ones, 1);
        return new BranchOdds(ones, ones);
    }
}
