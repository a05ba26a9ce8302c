package org.bestmatch.genetree.reconcile;

import java.util.function.DoubleUnaryOperator;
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

    /** Returns the rates on a branch that is some times as long. A repeat tells how copies arise, not how often, and stays. */
    BranchRates times(double factor) {
        return new BranchRates(over(duplication, factor), over(transfer, factor), over(loss, factor), repeat);
    }

    /** The same for a family whose events are some times as common. That lifts no event above even odds, or trees would seek it. */
    BranchRates inCategory(double factor) {
        DoubleUnaryOperator lifted = rate -> Math.min(Math.max(0.5, rate), over(rate, factor));
        return new BranchRates(
                lifted.applyAsDouble(duplication), lifted.applyAsDouble(transfer), lifted.applyAsDouble(loss), repeat);
    }

    /** Returns a probability with its odds multiplied by a factor, as on a branch that is so many times as long. */
    public static double over(double probability, double factor) {
        return probability * factor / (1 - probability + probability * factor);
    }

    public BranchRates withTransfer(double other) {
        return new BranchRates(duplication, other, loss, repeat);
    }
}
