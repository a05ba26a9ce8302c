package org.bestmatch.genetree.reconcile;

import org.bestmatch.genetree.Tuning;

/**
 * What befalls a gene lineage on one branch of the species tree. Each is a probability, and counts only the events that
 * leave a trace among today's genes.
 *
 * @param duplication that a lineage duplicates
 * @param transfer that a lineage sends a copy to another branch
 * @param loss that a lineage which enters the branch leaves no descendant
 * @param repeat that a copy which was made on this branch duplicates on it again. It is low after a genome duplication,
 *     and high in tandem arrays.
 */
public record BranchRates(double duplication, double transfer, double loss, double repeat) {

    /** Keeps a probability off 0 and 1, so that every gene tree has some history. */
    public static double possible(double probability) {
        return Math.max(Tuning.RAREST, Math.min(Tuning.COMMONEST, probability));
    }

    BranchRates withEvenerLoss() {
        return new BranchRates(duplication, transfer, 1 / (1 + Math.pow((1 - loss) / loss, Tuning.LOSS_POWER)), repeat);
    }

    BranchRates withoutTransfers() {
        return new BranchRates(duplication, 0, loss, repeat);
    }
}
