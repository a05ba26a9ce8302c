package org.bestmatch.orthology.group;

/**
 * Which groups at the root are fit to build a species tree from. The best history has no duplication or transfer in them,
 * so hidden paralogs are out too: copies of one duplication, of which each species kept another.
 *
 * @param occupancy the least share of the species that have a gene in the group
 * @param support the least share of the sampled histories that agree. It does not apply where none were sampled.
 */
public record SingleCopyRule(double occupancy, double support) {
    /** So that 0.7 of 10 species are 7. */
    private static final double ROUNDING = 1e-9;

    public boolean admits(Orthogroup group, int speciesInRun) {
        double agreeing = group.singleCopySupport();
        return (Double.isNaN(agreeing) || (agreeing > 0 && agreeing >= support))
                && group.members().size() >= Math.max(2, occupancy * speciesInRun - ROUNDING);
    }
}
