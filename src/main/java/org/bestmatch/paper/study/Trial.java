package org.bestmatch.paper.study;

/**
 * One method on one kind of data: a line of a study's table.
 *
 * @param data {@code exact}, a kind of noise or a kind of sequences
 * @param level what the experiment varies: ε, the strength of the noise, or the scale of the rates
 * @param method in the experiment on unresolved quartets, their treatment under mapping
 */
public record Trial(String experiment, String data, double level, double indelRate, String method) {
    public static final String EPSILON = "epsilon";
    public static final String NOISE = "noise";
    public static final String SEQUENCES = "sequences";
    public static final String UNRESOLVED = "unresolved";
}
