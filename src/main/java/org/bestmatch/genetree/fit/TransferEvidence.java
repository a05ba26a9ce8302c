package org.bestmatch.genetree.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Parallel;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.Priors;

/**
 * What some families say on whether their clade has transfers at all. A model that allows transfers finds some in any
 * real genomes, in wrong branches and misread paralogs. Those lie about as deep as the speciation of their two species,
 * and grow in number with the errors times the duplications. A real transfer is often far younger than that speciation.
 *
 * @param recent the transfers that are far younger
 * @param errors the other transfers, and the branches on which the species tree overrules the data
 */
record TransferEvidence(double recent, double errors, double duplications, int genes) {

    /** Takes rates that allow transfers. */
    static TransferEvidence of(List<FitFamily> families, Rates rates, long seed) {
        Priors priors = new Priors(rates);
        TransferEvidence[] each = new TransferEvidence[families.size()];
        Parallel.forEach(
                each.length,
                Long.MAX_VALUE,
                i -> each[i] = of(families.get(i), priors, Seeds.stream(seed, "transfers", i)));
        return Arrays.stream(each).reduce(new TransferEvidence(0, 0, 0, 0), TransferEvidence::plus);
    }

    private TransferEvidence plus(TransferEvidence other) {
        return new TransferEvidence(
                recent + other.recent, errors + other.errors, duplications + other.duplications, genes + other.genes);
    }

    boolean showsTransfers() {
        double mimicked = errors * Math.min(Tuning.MOST_MIMICKED, Tuning.LEAST_MIMICKED + duplications / genes);
        // Half an event is one that most histories have.
        return recent > 0.5 + Tuning.TRANSFER_EXCESS * mimicked;
    }

    private static TransferEvidence of(FitFamily family, Priors priors, UniformRandomProvider random) {
        List<Reconciliation> histories = family.histories(priors).draw(Tuning.FIT_HISTORIES, random);
        double recent = 0;
        double transfers = 0;
        double duplications = 0;
        for (Reconciliation history : histories) {
            double[] depths = history.depths();
            for (int v = 0; v < history.size(); v++) {
                duplications += history.event(v) == GeneEvent.DUPLICATION ? 1 : 0;
                if (history.event(v) == GeneEvent.TRANSFER && !isBetweenNeighbours(history, v, family.species.tree())) {
                    transfers++;
                    // Three substitutions more keep the noise of short branches out.
                    double depth = depths[v] + 3 * family.around.resolution();
                    recent += 2 * depth < speciationDepth(history, v, depths, family.species.tree()) ? 1 : 0;
                }
            }
        }
        long overruled = Contrast.of(family, priors).stream()
                .filter(Contrast::isOverruled)
                .count();
        int draws = histories.size();
        return new TransferEvidence(
                recent / draws, overruled + (transfers - recent) / draws, duplications / draws, family.genes());
    }

    /**
     * Returns whether a transfer is between sisters, or between an aunt and a niece. That is evidence of nothing: lineage
     * sorting, introgression and young copies that neighbours kept in turn look just like it.
     */
    private static boolean isBetweenNeighbours(Reconciliation history, int transfer, Tree species) {
        int one = species.parent(history.branch(transfer));
        int other = species.parent(history.entry(history.secondChild(transfer)));
        return one == other || species.parent(one) == other || species.parent(other) == one;
    }

    /**
     * Returns the depth of the oldest speciation above a transfer that is no older than donor and recipient parted. The root
     * does not count: it is often an old paralog that passes for an outgroup, beside which any node looks young.
     */
    private static double speciationDepth(Reconciliation history, int transfer, double[] depths, Tree species) {
        int parted = history.branch(transfer);
        while (!species.contains(parted, history.entry(history.secondChild(transfer)))) {
            parted = species.parent(parted);
        }
        double depth = 0;
        for (int v = history.parent(transfer); v > Tree.ROOT; v = history.parent(v)) {
            if (history.event(v) == GeneEvent.SPECIATION && species.contains(parted, history.branch(v))) {
                depth = depths[v];
            }
        }
        return depth;
    }
}
