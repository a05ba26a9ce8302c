package org.bestmatch.simulation.history;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The copies that genome duplications made of one gene, in one species lineage. While there are more than it needs, any
 * of them may go. So two lineages that part before then can keep different copies, which are hidden paralogs.
 */
final class Ohnologs {
    private final int needed;
    private int living;

    Ohnologs(int needed) {
        this.needed = needed;
    }

    /** Returns the set, still empty, that a daughter lineage inherits. */
    Ohnologs inherited() {
        return new Ohnologs(Math.min(needed, living));
    }

    /** Returns the set, still empty, that follows this one at a genome duplication. */
    Ohnologs multiplied(int copies, double retention, UniformRandomProvider random) {
        int before = Math.min(needed, living);
        int after = before;
        for (int extra = 0; extra < before * (copies - 1); extra++) {
            after += random.nextDouble() < retention ? 1 : 0;
        }
        return new Ohnologs(after);
    }

    /** Returns how many of the copies are redundant: all or none. */
    int redundant() {
        return living > needed ? living : 0;
    }

    /** Counts copies in or out, and returns the change in {@link #redundant}. */
    int count(int change) {
        int before = redundant();
        living += change;
        return redundant() - before;
    }
}
