package org.bestmatch.genetree.reconcile;

import java.util.Map;
import org.bestmatch.common.Names;
import org.bestmatch.genetree.Tuning;

/**
 * How closely the lengths of gene trees follow time. Each scale is that of a log ratio.
 *
 * @param speciation how much two sister clades differ in depth after a speciation
 * @param duplication the same after a duplication or a transfer
 * @param dating how far the age that the lengths give a node is from that of its event
 * @param ages of the nodes of the species tree, by the {@link Names#key} of their names, with the root at 1. Without any, no
 *     event is dated.
 */
public record Clock(double speciation, double duplication, double dating, Map<String, Double> ages) {
    public static final Clock DEFAULT = new Clock(Tuning.CLOCK_SCALE, Tuning.CLOCK_SCALE, Tuning.CLOCK_SCALE, Map.of());

    public Clock withAges(Map<String, Double> others) {
        return new Clock(speciation, duplication, dating, others);
    }
}
