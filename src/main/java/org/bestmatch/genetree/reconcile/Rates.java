package org.bestmatch.genetree.reconcile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;

/**
 * All that families share.
 *
 * @param typical the rates on a branch of average length
 * @param branches the rates of the branches that have their own, by the {@link Names#key} of their names
 */
public record Rates(BranchRates typical, Map<String, BranchRates> branches, Shared shared) {
    public static final Rates DEFAULT = new Rates(
            new BranchRates(Tuning.DUPLICATION, Tuning.TRANSFER, Tuning.LOSS, Tuning.REPEAT),
            Map.of(),
            new Shared(
                    Tuning.ROOT_ORIGIN,
                    Tuning.TRANSFER_REACH,
                    Tuning.SPECIATION_CLOCK,
                    Tuning.DUPLICATION_CLOCK,
                    Tuning.DATA_WEIGHT));

    /**
     * The parameters that belong to no branch.
     *
     * @param rootOrigin the share of families that are as old as the species root. The others begin on any branch.
     * @param transferReach the factor by which a recipient gets less likely with each branch between it and the donor
     * @param speciationClock how much two sister clades differ in depth after a speciation, as a scale of the log ratio
     * @param duplicationClock the same after a duplication or a transfer
     * @param dataWeight the power to which the likelihood of the data is raised
     */
    public record Shared(
            double rootOrigin,
            double transferReach,
            double speciationClock,
            double duplicationClock,
            double dataWeight) {

        public Shared withDataWeight(double weight) {
            return new Shared(rootOrigin, transferReach, speciationClock, duplicationClock, weight);
        }
    }

    /** Returns the rates that one family is judged by. Its own are unknown, and differ from the fitted in known ways. */
    public Rates hedged() {
        return changed(rates -> rates.raised(1, Tuning.TRANSFER_HEDGE, Tuning.LOSS_HEDGE));
    }

    /** Returns the rates of a family in which genes come and go freely, so that the species tree says little. */
    public Rates lenient() {
        return changed(rates -> rates.raised(Tuning.LENIENT_HEDGE, Tuning.LENIENT_HEDGE, Tuning.LENIENT_HEDGE));
    }

    public Rates withDataWeight(double weight) {
        return new Rates(typical, branches, shared.withDataWeight(weight));
    }

    private Rates changed(UnaryOperator<BranchRates> change) {
        Map<String, BranchRates> own = new HashMap<>();
        branches.forEach((name, rates) -> own.put(name, change.apply(rates)));
        return new Rates(change.apply(typical), own, shared);
    }

    /** Returns the rates of each branch: its own, or else the typical ones scaled to its length. */
    public List<BranchRates> on(SpeciesBranches species) {
        double[] exposures = exposures(species.tree());
        return IntStream.range(0, species.size())
                .mapToObj(v -> branches.getOrDefault(Names.key(species.name(v)), scaled(exposures[v])))
                .toList();
    }

    private BranchRates scaled(double exposure) {
        return new BranchRates(
                over(typical.duplication(), exposure),
                over(typical.transfer(), exposure),
                over(typical.loss(), exposure),
                typical.repeat());
    }

    /** Returns the probability of an event on a branch that is some times as long, by scaling its odds. */
    public static double over(double probability, double exposure) {
        return probability * exposure / (1 - probability + probability * exposure);
    }

    /** Returns each branch's length over the mean, or 1 for the root and in a tree without lengths. */
    public static double[] exposures(Tree tree) {
        double total = IntStream.range(1, tree.size())
                .mapToDouble(v -> Math.max(0, tree.length(v)))
                .sum();
        double floor = Tuning.SHORTEST_SPECIES_BRANCH;
        return IntStream.range(0, tree.size())
                .mapToDouble(v -> v > Tree.ROOT && total > 0
                        ? floor + (1 - floor) * Math.max(0, tree.length(v)) * (tree.size() - 1) / total
                        : 1)
                .toArray();
    }
}
