package org.bestmatch.genetree.distance;

import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.BitAlignment;

/** The distances that have a closed form in the shares of each kind of difference, counted 64 columns at a time. */
final class FormulaEstimator implements PairEstimator {
    private final BitAlignment bits;
    private final DistanceModel model;
    private final double shape;
    private final double purines;
    private final double pyrimidines;
    // Tamura and Nei's weights of the transitions A-G and C-T.
    private final double purineWeight;
    private final double pyrimidineWeight;

    FormulaEstimator(Alignment alignment, DistanceModel model, double shape) {
        this.bits = alignment.bits();
        this.model = model;
        this.shape = shape;
        double[] acgt = alignment.frequencies();
        purines = acgt[0] + acgt[2];
        pyrimidines = acgt[1] + acgt[3];
        purineWeight = 2 * acgt[0] * acgt[2] / purines;
        pyrimidineWeight = 2 * acgt[1] * acgt[3] / pyrimidines;
    }

    @Override
    public void fill(int x, double[] row) {
        for (int y = 0; y < x; y++) {
            row[y] = distance(x, y);
        }
    }

    private double distance(int x, int y) {
        BitAlignment.Differences seen = bits.compare(x, y);
        if (seen.shared() == 0) {
            return DISJOINT;
        }
        double p = (double) seen.all() / seen.shared();
        double q = (double) seen.transversions() / seen.shared();
        double ct = (double) seen.betweenPyrimidines() / seen.shared();
        double distance = switch (model) {
            case JC -> 0.75 * time(p / 0.75);
            case K80 -> 0.5 * time(2 * p - q) + 0.25 * time(2 * q);
            case TN93 -> tamuraNei(p - q - ct, ct, q);
            default -> p;
        };
        return Double.isFinite(distance) ? distance : SATURATED;
    }

    private double tamuraNei(double ag, double ct, double q) {
        double mixed = 2 * purines * pyrimidines;
        return purineWeight * time(ag / purineWeight + q / (2 * purines))
                + pyrimidineWeight * time(ct / pyrimidineWeight + q / (2 * pyrimidines))
                + (mixed - purineWeight * pyrimidines - pyrimidineWeight * purines) * time(q / mixed);
    }

    /** Returns the time in which a unit rate of decay takes away this share, with rates equal or Γ-distributed. */
    private double time(double decayed) {
        double equalRates = -Math.log(1 - decayed);
        return Double.isInfinite(shape) ? equalRates : shape * Math.expm1(equalRates / shape);
    }
}
