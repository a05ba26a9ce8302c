package org.bestmatch.simulation.score;

import java.util.List;

/** The scores of many families: their spread over those that have a true pair, and their pairs pooled. */
public record Summary(Spread f, Spread precision, Spread recall, Tally pooled) {
    public static Summary of(List<Tally> families) {
        List<Tally> scored =
                families.stream().filter(tally -> tally.truePairs() > 0).toList();
        return new Summary(
                new Spread(scored.stream().mapToDouble(Tally::f)),
                new Spread(scored.stream().mapToDouble(Tally::precision)),
                new Spread(scored.stream().mapToDouble(Tally::recall)),
                families.stream().reduce(Tally.NONE, Tally::plus));
    }
}
