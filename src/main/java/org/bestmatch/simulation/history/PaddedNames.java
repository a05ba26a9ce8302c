package org.bestmatch.simulation.history;

/** Names of simulated things, padded with zeros so that their order is that of their numbers. */
final class PaddedNames {
    private PaddedNames() {}

    static String numbered(String prefix, int number, int digits) {
        String text = Integer.toString(number);
        return prefix + "0".repeat(Math.max(0, digits - text.length())) + text;
    }
}
