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

    /** Raises the odds of loss to one power, and those of the other events to another. */
    BranchRates raised(double ofLoss, double ofOthers) {
        return new BranchRates(
                power(duplication, ofOthers), power(transfer, ofOthers), power(loss, ofLoss), power(repeat, ofOthers));
    }

    private static double power(double probability, double ofOdds) {
        return 1 / (1 + Math.pow((1 - probability) / probability, ofOdds));
    }

    public BranchRates withTransfer(double other) {
        return new BranchRates(duplication, other, loss, repeat);
    }
}
