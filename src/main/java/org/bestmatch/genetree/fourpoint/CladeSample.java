package org.bestmatch.genetree.fourpoint;

import org.bestmatch.genetree.Tuning;

/** A few genes that stand for a clade in distances, weighted so that their mean is as precise as it can be. */
final class CladeSample {
    final int[] genes;

    /** They descend, and add up to 1. */
    final double[] weights;

    /** The length of the branches below the clade's top, each counted by the square of the weight on it. */
    final double spread;

    /** In proportion to the variance of a mean distance from the sample. */
    private final double noise;

    private CladeSample(int[] genes, double[] weights, double spread, double noise) {
        this.genes = genes;
        this.weights = weights;
        this.spread = spread;
        this.noise = noise;
    }

    static CladeSample of(int gene, double spread, double noise) {
        return new CladeSample(new int[] {gene}, new double[] {1}, spread, noise);
    }

    /** Returns the sample as seen from the top of a branch, of whose length this share adds to the noise. */
    CladeSample along(double length, double noisyShare) {
        return new CladeSample(genes, weights, spread + length, noise + noisyShare * length);
    }

    /** Returns the sample of two sister clades, in which the less noisy one weighs more. */
    CladeSample join(CladeSample other) {
        double share = other.noise / (noise + other.noise);
        int[] kept = new int[Math.min(Tuning.GENES_FOR_CLADE, genes.length + other.genes.length)];
        double[] merged = new double[kept.length];
        double total = 0;
        for (int k = 0, i = 0, j = 0; k < kept.length; k++) {
            boolean mine = j == other.genes.length
                    || (i < genes.length && share * weights[i] >= (1 - share) * other.weights[j]);
            kept[k] = mine ? genes[i] : other.genes[j];
            merged[k] = mine ? share * weights[i++] : (1 - share) * other.weights[j++];
            total += merged[k];
        }
        for (int k = 0; k < kept.length; k++) {
            merged[k] /= total;
        }
        return new CladeSample(
                kept, merged, share * share * spread + (1 - share) * (1 - share) * other.spread, noise * share);
    }
}
