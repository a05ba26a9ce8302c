package org.bestmatch.genetree.synteny;

/**
 * The factors by which some evidence favours each event that may part two clades.
 *
 * @param duplication serves transfers too
 * @param excess what a duplication gets on top of that, on a branch on which the whole genome was duplicated
 */
public record EventOdds(double speciation, double duplication, double excess) {
    public static final EventOdds EVEN = new EventOdds(1, 1, 0);

    public EventOdds times(double ofSpeciation, double ofOthers) {
        return new EventOdds(speciation * ofSpeciation, duplication * ofOthers, excess * ofOthers);
    }
}
