package org.bestmatch.simulation.score;

/** The pairs that are true, those that were predicted, and those that are both. A ratio with no cases is NaN. */
public record Tally(long truePairs, long predicted, long correct) {
    public static final Tally NONE = new Tally(0, 0, 0);

    public Tally plus(Tally other) {
        return new Tally(truePairs + other.truePairs, predicted + other.predicted, correct + other.correct);
    }

    public double precision() {
        return (double) correct / predicted;
    }

    public double recall() {
        return (double) correct / truePairs;
    }

    /** Returns the harmonic mean of precision and recall, which is 0 where nothing was predicted. */
    public double f() {
        return truePairs == 0 ? Double.NaN : 2.0 * correct / (truePairs + predicted);
    }
}
