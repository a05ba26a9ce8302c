package org.bestmatch.genetree.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.Rootings;
import org.bestmatch.genetree.sample.Priors;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.Tempering;
import org.bestmatch.genetree.topology.UnrootedTree;

/**
 * One inner branch of a gene tree, with what the data and the species tree say of each of its two NNIs. Together, such
 * branches show how far the data can be trusted: errors of the data go against the species tree mostly where the
 * likelihoods are close, and real events at any likelihood.
 */
record Contrast(Rival one, Rival other) {

    /** An NNI, with the log-likelihood that it gains, and the factor by which the species tree favours it. */
    record Rival(double gain, double odds) {}

    static List<Contrast> of(FitFamily family, Priors priors) {
        UnrootedTree tree = family.around.tree();
        List<Double> supports = family.around.supports();
        if (supports.isEmpty()) {
            return List.of();
        }
        Map<Long, Double> gains = new HashMap<>();
        family.around.moves().forEach(measured -> gains.put(measured.move().signature(tree), measured.gain()));
        Rootings rootings = new Rootings(priors.in(family.species).fitted(), tree, family.leaves);
        double present = rootings.logLikelihood();
        List<Contrast> contrasts = new ArrayList<>();
        for (int i = 0; i < supports.size(); i++) {
            Rearrangement branch = Rearrangement.around(tree, tree.genes() + i);
            // An NNI that the search did not keep is about as bad as no branch at all.
            double star = -supports.get(i);
            Function<Rearrangement, Rival> rival = move -> new Rival(
                    gains.getOrDefault(move.signature(tree), star),
                    Math.exp(Math.min(rootings.after(move) - present, Tuning.MOST_PRIOR_GAIN)));
            contrasts.add(new Contrast(rival.apply(branch.exchange(1, 2)), rival.apply(branch.exchange(1, 3))));
        }
        return contrasts;
    }

    /** Returns whether the data clearly favour a rival, by the usual margin of two log units. */
    boolean isOverruled() {
        return Math.max(one.gain(), other.gain()) > 2;
    }

    /**
     * Returns the log-probability, up to a constant, of what the data say here if they are tempered in some way.
     *
     * @param unexplained the share of branches that go each way whatever the species tree says
     */
    double logProbability(Tempering tempering, double unexplained) {
        double best = Math.max(0, Math.max(one.gain(), other.gain()));
        double own = Math.exp(tempering.of(-best, 1));
        double first = Math.exp(tempering.of(one.gain() - best, 1));
        double second = Math.exp(tempering.of(other.gain() - best, 1));
        return Math.log((own + first * one.odds() + second * other.odds()) / (own + first + second)
                + unexplained * (1 + one.odds() + other.odds()));
    }
}
