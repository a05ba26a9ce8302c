package org.bestmatch.data.sequence;

/** The ratio κ of transition to transversion rates in a DNA alignment, pooled over pairs that are far from saturated. */
final class KappaEstimate {
    private static final int PARTNERS = 16;
    private static final double MOST_DIFFERENT = 0.4;
    /** With few substitutions to go by, the estimate stays near this, as if it had been seen in a few more. */
    private static final double TYPICAL = 2;

    private static final double PSEUDOCOUNT = 10;

    private KappaEstimate() {}

    static double of(Alignment alignment, double[] acgt) {
        double oddsAtOne = (acgt[0] * acgt[2] + acgt[1] * acgt[3]) / ((acgt[0] + acgt[2]) * (acgt[1] + acgt[3]));
        double transitions = PSEUDOCOUNT * TYPICAL * oddsAtOne;
        double transversions = PSEUDOCOUNT;
        BitAlignment bits = alignment.bits();
        for (int x = 0; x < alignment.size(); x++) {
            for (int y = Math.max(0, x - PARTNERS); y < x; y++) {
                BitAlignment.Differences seen = bits.compare(x, y);
                if (seen.all() < MOST_DIFFERENT * seen.shared()) {
                    // Kimura's correction for repeated substitutions.
                    double p = (double) seen.all() / seen.shared();
                    double q = (double) seen.transversions() / seen.shared();
                    transitions += seen.shared() * (0.25 * Math.log(1 - 2 * q) - 0.5 * Math.log(1 - 2 * p + q));
                    transversions -= seen.shared() * 0.5 * Math.log(1 - 2 * q);
                }
            }
        }
        return Math.max(0.5, Math.min(50, transitions / transversions / oddsAtOne));
    }
}
