package org.bestmatch.genetree.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.SubstitutionModel;

/**
 * Pruning under one rate matrix for all columns. A spectrum has a row for each eigenvector of the model, and there a
 * branch is only a scaling. A message has a row for each state.
 */
final class MatrixPruning extends Pruning {
    private final SubstitutionModel model;
    private final SitePatterns columns;
    private final int states;
    private final float[][] toSpectrum;
    private final float[][] toMessage;
    /** For each eigenvector, its weight in each state, and last in the missing state. */
    private final float[][] ofLeaf;

    private final float[][] scratch;
    private final float[] decay;
    private final float[] value;
    private final float[] slope;
    private final float[] curve;

    MatrixPruning(SubstitutionModel model, SitePatterns columns) {
        super(IntStream.generate(columns::count).limit(model.alphabet().size()).toArray());
        this.model = model;
        this.columns = columns;
        states = model.alphabet().size();
        toSpectrum = new float[states][states];
        toMessage = new float[states][states];
        ofLeaf = new float[states][states + 1];
        for (int k = 0; k < states; k++) {
            for (int a = 0; a < states; a++) {
                toSpectrum[k][a] = (float) (model.frequency(a) * model.mode(k, a));
                toMessage[a][k] = (float) model.mode(k, a);
                ofLeaf[k][a] = toMessage[a][k];
            }
        }
        ofLeaf[0][states] = 1;
        scratch = new float[states][columns.count()];
        decay = new float[columns.count()];
        value = new float[columns.count()];
        slope = new float[columns.count()];
        curve = new float[columns.count()];
    }

    @Override
    Partial leaf(int gene) {
        Partial spectrum = take(0);
        byte[] residues = columns.states(gene);
        for (int k = 0; k < states; k++) {
            float[] row = spectrum.rows[k];
            float[] weights = ofLeaf[k];
            for (int i = 0; i < row.length; i++) {
                row[i] = weights[residues[i]];
            }
        }
        return spectrum;
    }

    @Override
    Partial send(Partial spectrum, double length) {
        for (int k = 0; k < states; k++) {
            fillDecay(k, length);
            FloatRows.multiply(scratch[k], spectrum.rows[k], decay);
        }
        Partial message = take(spectrum.logScale);
        FloatRows.transform(toMessage, scratch, message.rows);
        return message;
    }

    @Override
    Partial join(Partial a, Partial b) {
        for (int state = 0; state < states; state++) {
            FloatRows.multiply(scratch[state], a.rows[state], b.rows[state]);
        }
        Partial spectrum = take(a.logScale + b.logScale);
        FloatRows.transform(toSpectrum, scratch, spectrum.rows);
        spectrum.logScale += columns.logSum(spectrum.rows[0]);
        FloatRows.invert(value, spectrum.rows[0]);
        for (float[] row : spectrum.rows) {
            FloatRows.multiply(row, row, value);
        }
        return spectrum;
    }

    @Override
    double meet(Partial a, Partial b, Partial c) {
        Arrays.fill(value, 0);
        for (int state = 0; state < states; state++) {
            FloatRows.addProduct(value, toSpectrum[0][state], a.rows[state], b.rows[state], c.rows[state]);
        }
        return a.logScale + b.logScale + c.logScale + columns.logSum(value);
    }

    @Override
    void span(Partial a, Partial b) {
        for (int k = 1; k < states; k++) {
            FloatRows.multiply(scratch[k], a.rows[k], b.rows[k]);
        }
    }

    @Override
    Slopes slopesAt(double length) {
        evaluate(length);
        FloatRows.invert(decay, value);
        FloatRows.multiply(slope, slope, decay);
        FloatRows.multiply(curve, curve, decay);
        float[] weights = columns.weights();
        double first = 0;
        double second = 0;
        for (int c = 0; c < columns.categories(); c++) {
            float slopes = 0;
            float curves = 0;
            for (int i = columns.start(c), end = columns.start(c + 1); i < end; i++) {
                slopes += weights[i] * slope[i];
                curves += weights[i] * (curve[i] - slope[i] * slope[i]);
            }
            first += columns.rate(c) * slopes;
            second += columns.rate(c) * columns.rate(c) * curves;
        }
        return new Slopes(first, second);
    }

    @Override
    double logLikelihood() {
        return columns.logSum(value);
    }

    /** Sets each column's likelihood, and its first two derivatives by rate times length. */
    private void evaluate(double length) {
        Arrays.fill(value, 1);
        Arrays.fill(slope, 0);
        Arrays.fill(curve, 0);
        for (int k = 1; k < states; k++) {
            fillDecay(k, length);
            float eigenvalue = (float) model.eigenvalue(k);
            FloatRows.addProduct(value, 1, scratch[k], decay);
            FloatRows.addProduct(slope, eigenvalue, scratch[k], decay);
            FloatRows.addProduct(curve, eigenvalue * eigenvalue, scratch[k], decay);
        }
    }

    private void fillDecay(int k, double length) {
        for (int c = 0; c < columns.categories(); c++) {
            double exponent = model.eigenvalue(k) * columns.rate(c) * length;
            Arrays.fill(decay, columns.start(c), columns.start(c + 1), k == 0 ? 1 : decayBy(exponent));
        }
    }
}
