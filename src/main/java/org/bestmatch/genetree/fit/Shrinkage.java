package org.bestmatch.genetree.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.BranchRates;
import org.bestmatch.genetree.reconcile.Rates;
import org.hipparchus.special.Beta;

/**
 * Estimates the probability of one kind of event on each branch, by empirical Bayes. The branches scatter around a
 * typical value, scaled to their lengths, as a beta distribution whose width is fitted too. So one branch may stand far
 * out, as after a genome duplication, and yet a branch with few lineages stays near the others.
 */
final class Shrinkage {
    private final double typical;
    private final List<Branch> branches = new ArrayList<>();

    private record Branch(double events, double chances, double exposure) {}

    /** Takes the counts of one or more species trees, the value without data, and whether lengths matter. */
    Shrinkage(List<EventCounts> counts, Function<EventCounts, Trials> kind, double prior, boolean byLength) {
        for (EventCounts ofTree : counts) {
            Trials trials = kind.apply(ofTree);
            double[] exposures = Rates.exposures(ofTree.species.tree());
            for (int v = 0; v < exposures.length; v++) {
                double chances = Math.max(0, trials.chances[v]);
                double events = Math.max(0, Math.min(chances, trials.events[v]));
                branches.add(new Branch(events, chances, byLength ? exposures[v] : 1));
            }
        }
        double events = Tuning.PRIOR_EVENTS
                + branches.stream().mapToDouble(Branch::events).sum();
        double others = Tuning.PRIOR_EVENTS * (1 - prior) / prior
                + branches.stream()
                        .mapToDouble(b -> (b.chances() - b.events()) * b.exposure())
                        .sum();
        typical = events / (events + others);
    }

    /** Returns the probability on a branch of average length. */
    double typical() {
        return typical;
    }

    /** Returns the probability on each branch. */
    double[] ofBranches() {
        double shape = Maximum.of(0.05, 50, this::logEvidence);
        return branches.stream()
                .mapToDouble(b -> (b.events() + alpha(b, shape)) / (b.chances() + alpha(b, shape) + beta(b, shape)))
                .toArray();
    }

    private double logEvidence(double shape) {
        double sum = Maximum.logNormal(shape, Tuning.BRANCH_SHAPE, 1);
        for (Branch b : branches) {
            sum += Beta.logBeta(b.events() + alpha(b, shape), b.chances() - b.events() + beta(b, shape))
                    - Beta.logBeta(alpha(b, shape), beta(b, shape));
        }
        return sum;
    }

    private double alpha(Branch branch, double shape) {
        return shape / (1 - BranchRates.over(typical, branch.exposure()));
    }

    private double beta(Branch branch, double shape) {
        return shape / BranchRates.over(typical, branch.exposure());
    }
}
