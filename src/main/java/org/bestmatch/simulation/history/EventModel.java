package org.bestmatch.simulation.history;

/**
 * How often a gene is duplicated, lost and transferred, per gene and unit of time.
 *
 * @param keepLastCopy whether the last copy in a species lineage is safe from loss
 * @param youngFamilies the share of the families that begin below the species root
 */
public record EventModel(Range duplication, Range loss, Range transfer, boolean keepLastCopy, double youngFamilies) {
    /** The settings of Stadler et al. */
    public static final EventModel PAPER =
            new EventModel(new Range(0.5, 1), new Range(0.5, 1), Range.exactly(0), true, 0);
}
