package org.bestmatch.simulation.sequence;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.bestmatch.data.sequence.SubstitutionModel;

/**
 * Draws the substitutions on a branch by uniformization (Jensen 1953): every state is offered jumps at the rate of the
 * fastest, and the slower ones decline some. The offers to all sites then form one Poisson process, so random numbers
 * are spent per substitution, not per site, and each site can have its own rate with no matrix exponential. It is exact.
 */
final class Substitutions {
    /** Past this many expected offers to a site, one draw from its row of P(t) is cheaper. */
    private static final double MANY_OFFERS = 30;

    private final SubstitutionModel model;
    private final int size;
    private final double offerRate;
    private final double[] equilibrium;
    private final double[][] jumps;

    Substitutions(SubstitutionModel model) {
        this.model = model;
        this.size = model.alphabet().size();
        this.equilibrium = new double[size];
        this.jumps = new double[size][];
        double[] eigenvalues = new double[size];
        for (int k = 0; k < size; k++) {
            eigenvalues[k] = model.eigenvalue(k);
        }
        double fastest = 0;
        for (int a = 0; a < size; a++) {
            equilibrium[a] = model.frequency(a);
            jumps[a] = row(a, eigenvalues);
            fastest = Math.max(fastest, -jumps[a][a]);
        }
        this.offerRate = fastest;
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                jumps[a][b] = jumps[a][b] / offerRate + (a == b ? 1 : 0);
            }
        }
    }

    byte drawAtEquilibrium(UniformRandomProvider random) {
        return draw(equilibrium, random);
    }

    /** Evolves states in place along a branch. Site i has the rate {@code rates[columns[i]]}. */
    void apply(byte[] states, int[] columns, double[] rates, double length, UniformRandomProvider random) {
        var exponential = ZigguratSampler.Exponential.of(random);
        double untilOffer = exponential.sample();
        for (int site = 0; site < states.length; site++) {
            double time = length * rates[columns[site]];
            if (time * offerRate > MANY_OFFERS) {
                states[site] = draw(transitions(states[site], time), random);
                continue;
            }
            for (untilOffer -= time * offerRate; untilOffer < 0; untilOffer += exponential.sample()) {
                states[site] = draw(jumps[states[site]], random);
            }
        }
    }

    private double[] transitions(int state, double time) {
        double[] decay = new double[size];
        decay[0] = 1;
        for (int k = 1; k < size; k++) {
            decay[k] = StrictMath.exp(model.eigenvalue(k) * time);
        }
        return row(state, decay);
    }

    /** Returns a row of the function of the rate matrix that takes the given values at its eigenvalues. */
    private double[] row(int a, double[] values) {
        double[] row = new double[size];
        for (int k = 0; k < size; k++) {
            for (int b = 0; b < size; b++) {
                row[b] += values[k] * model.mode(k, a) * model.mode(k, b) * model.frequency(b);
            }
        }
        return row;
    }

    private static byte draw(double[] probabilities, UniformRandomProvider random) {
        double left = random.nextDouble();
        int state = 0;
        while (state < probabilities.length - 1 && left >= probabilities[state]) {
            left -= probabilities[state++];
        }
        return (byte) state;
    }
}
