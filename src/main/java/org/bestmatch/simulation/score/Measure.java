package org.bestmatch.simulation.score;

/** A relation between genes, and the pairs of species on which it is scored. */
public record Measure(Relation relation, Scope scope) {
    public static final Measure BEST_MATCHES = new Measure(Relation.BEST_MATCH, Scope.ALL);

    /** What a pair claims. Only a best match has a direction. */
    public enum Relation {
        BEST_MATCH,
        RECIPROCAL,
        ORTHOLOG
    }

    /** Which pairs count. */
    public enum Scope {
        ALL,
        /** Those whose two species are on one side of the root of the family's species tree. */
        WITH_OUTGROUP
    }
}
