package org.bestmatch.family.search;

/**
 * An edge of the graph that is clustered into families.
 *
 * @param hit its score is 0 if only the weight is known
 * @param weight up to {@link #STRONGEST}; a whole number, so that sums do not depend on their order. It is 0 for a hit that
 *     may be chance, which is not clustered.
 */
public record Link(Hit hit, int weight) {
    public static final int STRONGEST = 1000;

    public Link(int gene, int other, int weight) {
        this(new Hit(gene, other, 0), weight);
    }

    public boolean isDoubtful() {
        return weight == 0;
    }

    public int gene() {
        return hit.query();
    }

    public int other() {
        return hit.subject();
    }
}
