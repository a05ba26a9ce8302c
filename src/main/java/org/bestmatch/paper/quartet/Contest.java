package org.bestmatch.paper.quartet;

import java.util.List;

/** The verdicts among the candidates that one species offers to one gene. */
public sealed interface Contest permits RoundRobin, Contest.Listed {
    /** No verdict: there is no outgroup, or nothing to compare. */
    Contest NONE = new Listed(List.of());

    List<Quartet> quartets();

    /** Verdicts that are all at hand. */
    record Listed(List<Quartet> quartets) implements Contest {}
}
