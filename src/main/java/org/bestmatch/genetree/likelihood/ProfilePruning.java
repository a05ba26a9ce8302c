package org.bestmatch.genetree.likelihood;

import java.util.Arrays;

/**
 * Pruning where each column has {@link SiteProfiles frequencies of its own}, and an event draws a new residue from them
 * whatever the old one was (after Lartillot and Philippe 2004). A branch then only mixes a partial with a constant, so
 * there is no matrix, and a column needs rows only for the residues that it has.
 */
final class ProfilePruning extends Pruning {
    private final SiteProfiles columns;
    private final float[] decayOfClass;
    private final float[] decay;
    private final float[] value;
    private final float[] slope;
    private final float[] curve;

    /** For the branch that is being fitted, how much likelier each column is at length 0 than at an endless one. */
    private final float[] overlap;

    ProfilePruning(SiteProfiles columns) {
        super(columns.widths());
        this.columns = columns;
        decayOfClass = new float[columns.classes()];
        decay = new float[columns.count()];
        value = new float[columns.count()];
        slope = new float[columns.count()];
        curve = new float[columns.count()];
        overlap = new float[columns.count()];
    }

    @Override
    Partial leaf(int gene) {
        Partial spectrum = take(0);
        for (float[] row : spectrum.rows) {
            Arrays.fill(row, 0);
        }
        byte[] rows = columns.rowsOf(gene);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i] != SiteProfiles.MISSING) {
                spectrum.rows[rows[i]][i] = 1 / columns.frequencies(rows[i])[i];
            } else {
                for (int row = 0; row < spectrum.rows.length && i < spectrum.rows[row].length; row++) {
                    spectrum.rows[row][i] = 1;
                }
            }
        }
        return spectrum;
    }

    @Override
    Partial send(Partial spectrum, double length) {
        fillDecay(length);
        Partial message = take(spectrum.logScale);
        for (int row = 0; row < message.rows.length; row++) {
            FloatRows.fade(message.rows[row], spectrum.rows[row], decay);
        }
        return message;
    }

    @Override
    Partial join(Partial a, Partial b) {
        Partial spectrum = take(a.logScale + b.logScale);
        expect(value, a, b);
        spectrum.logScale += columns.logSum(value);
        FloatRows.invert(value, value);
        for (int row = 0; row < spectrum.rows.length; row++) {
            FloatRows.multiply(spectrum.rows[row], a.rows[row], b.rows[row], value);
        }
        return spectrum;
    }

    @Override
    double meet(Partial a, Partial b, Partial c) {
        Arrays.fill(value, 0);
        for (int row = 0; row < a.rows.length; row++) {
            FloatRows.addProduct(value, columns.frequencies(row), a.rows[row], b.rows[row], c.rows[row]);
        }
        return a.logScale + b.logScale + c.logScale + columns.logSum(value);
    }

    @Override
    void span(Partial a, Partial b) {
        expect(overlap, a, b);
    }

    @Override
    Slopes slopesAt(double length) {
        fillDecay(length);
        FloatRows.fade(value, overlap, decay);
        FloatRows.fadeSlopes(slope, curve, value, columns.rates(), columns.weights());
        return new Slopes(FloatRows.sum(slope), FloatRows.sum(curve));
    }

    @Override
    double logLikelihood() {
        return columns.logSum(value);
    }

    /** Sets each column to the mean of the product of two partials over its residues. */
    private void expect(float[] out, Partial a, Partial b) {
        Arrays.fill(out, 0);
        for (int row = 0; row < a.rows.length; row++) {
            FloatRows.addProduct(out, columns.frequencies(row), a.rows[row], b.rows[row]);
        }
    }

    private void fillDecay(double length) {
        for (int c = 0; c < decayOfClass.length; c++) {
            decayOfClass[c] = decayBy(-columns.rateOfClass(c) * length);
        }
        byte[] classOf = columns.classOf();
        for (int i = 0; i < decay.length; i++) {
            decay[i] = decayOfClass[classOf[i]];
        }
    }
}
