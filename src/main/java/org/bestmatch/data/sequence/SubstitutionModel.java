package org.bestmatch.data.sequence;

import java.util.Arrays;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * A time-reversible Markov model of substitutions, scaled to one expected substitution in unit time. It is held in
 * spectral form: P(t)[a][b] = π[b] Σ_k mode(k, a) mode(k, b) exp(eigenvalue(k) t).
 */
public final class SubstitutionModel {
    private final Alphabet alphabet;
    private final double[] frequencies;
    private final double[] eigenvalues;
    private final double[][] modes;

    /** Takes symmetric exchangeabilities and positive frequencies, each on any scale. */
    SubstitutionModel(Alphabet alphabet, double[][] exchangeabilities, double[] weights) {
        int size = alphabet.size();
        double total = Arrays.stream(weights).sum();
        this.alphabet = alphabet;
        this.frequencies = Arrays.stream(weights).map(weight -> weight / total).toArray();
        double[][] symmetric = new double[size][size];
        double meanRate = 0;
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                if (a != b) {
                    symmetric[a][b] = exchangeabilities[a][b] * Math.sqrt(frequencies[a] * frequencies[b]);
                    symmetric[a][a] -= exchangeabilities[a][b] * frequencies[b];
                }
            }
            meanRate -= frequencies[a] * symmetric[a][a];
        }
        var spectrum = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(symmetric));
        this.eigenvalues = new double[size];
        this.modes = new double[size][size];
        for (int k = 0; k < size; k++) {
            eigenvalues[k] = k == 0 ? 0 : spectrum.getEigenvalue(k) / meanRate;
            double[] vector = spectrum.getEigenvector(k).toArray();
            for (int a = 0; a < size; a++) {
                modes[k][a] = k == 0 ? 1 : vector[a] / Math.sqrt(frequencies[a]);
            }
        }
    }

    /** Jukes and Cantor (1969). */
    public static SubstitutionModel jc() {
        return k80(1);
    }

    /** Kimura (1980). A transition is {@code kappa} times as fast as each transversion. */
    public static SubstitutionModel k80(double kappa) {
        return hky(kappa, new double[] {1, 1, 1, 1});
    }

    /** Hasegawa, Kishino and Yano (1985), with the frequencies of A, C, G and T. */
    public static SubstitutionModel hky(double kappa, double[] frequencies) {
        return gtr(new double[] {1, kappa, 1, 1, kappa, 1}, frequencies);
    }

    /** HKY with the base frequencies and the κ of a DNA alignment. */
    public static SubstitutionModel hky(Alignment alignment) {
        double[] frequencies = alignment.frequencies();
        return hky(KappaEstimate.of(alignment, frequencies), frequencies);
    }

    /** The general reversible model, with the rates AC, AG, AT, CG, CT and GT, and the frequencies of A, C, G and T. */
    public static SubstitutionModel gtr(double[] rates, double[] frequencies) {
        double[][] exchangeabilities = new double[4][4];
        int next = 0;
        for (int a = 0; a < 4; a++) {
            for (int b = a + 1; b < 4; b++) {
                exchangeabilities[a][b] = rates[next];
                exchangeabilities[b][a] = rates[next++];
            }
        }
        return new SubstitutionModel(Alphabet.DNA, exchangeabilities, frequencies);
    }

    /** Whelan and Goldman (2001). */
    public static SubstitutionModel wag() {
        return ProteinModels.named("wag");
    }

    /** Le and Gascuel (2008). */
    public static SubstitutionModel lg() {
        return ProteinModels.named("lg");
    }

    /** Jones, Taylor and Thornton (1992). */
    public static SubstitutionModel jtt() {
        return ProteinModels.named("jtt");
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** Returns the share π of a state at equilibrium. */
    public double frequency(int state) {
        return frequencies[state];
    }

    /** Returns the k-th eigenvalue of the rate matrix, in descending order from 0. */
    public double eigenvalue(int k) {
        return eigenvalues[k];
    }

    /** Returns an entry of the k-th right eigenvector. The eigenvectors are orthonormal under the weights π. */
    public double mode(int k, int state) {
        return modes[k][state];
    }

    /** Returns P(t): the probability that state a has become b after {@code time}, at {@code [a][b]}. */
    public double[][] transitions(double time) {
        int size = alphabet.size();
        double[][] p = new double[size][size];
        for (int k = 1; k < size; k++) {
            // The change from the identity, which stays accurate on very short branches.
            double change = Math.expm1(eigenvalues[k] * time);
            for (int a = 0; a < size; a++) {
                double factor = change * modes[k][a];
                for (int b = 0; b < size; b++) {
                    p[a][b] += factor * modes[k][b];
                }
            }
        }
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                p[a][b] = Math.max(0, p[a][b] * frequencies[b] + (a == b ? 1 : 0));
            }
        }
        return p;
    }
}
