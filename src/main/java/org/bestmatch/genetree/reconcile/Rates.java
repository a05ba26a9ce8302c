package org.bestmatch.genetree.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.topology.Tempering;

/**
 * All that families share.
 *
 * @param typical the rates on a branch of average length
 * @param branches the rates of the branches that have their own, by the {@link Names#key} of their names
 * @param origins the share of the families that begin on each of those
 */
public record Rates(
        BranchRates typical,
        Map<String, BranchRates> branches,
        Map<String, Double> origins,
        Shared shared,
        Polyploidy polyploidy) {
    public static final Rates DEFAULT = new Rates(
            new BranchRates(Tuning.DUPLICATION, Tuning.TRANSFER, Tuning.LOSS, Tuning.REPEAT),
            Map.of(),
            Map.of(),
            new Shared(
                    Tuning.ROOT_ORIGIN,
                    Tuning.TRANSFER_REACH,
                    Tuning.TRANSFER,
                    RateCategories.EVEN,
                    Clock.DEFAULT,
                    new Tempering(Tuning.DATA_WEIGHT, Tuning.DATA_SHAPE)));

    /**
     * The parameters that belong to no branch.
     *
     * @param rootOrigin the share of families that are as old as the species root. The others begin on any branch
     *     alike, unless the branches have shares of their own.
     * @param transferReach the factor by which a recipient gets less likely with each branch between it and the donor
     * @param misplacement in a clade without transfers, the probability that a lineage seems to send one all the same
     */
    public record Shared(
            double rootOrigin,
            double transferReach,
            double misplacement,
            RateCategories categories,
            Clock clock,
            Tempering tempering) {
        public Shared with(Tempering other) {
            return new Shared(rootOrigin, transferReach, misplacement, categories, clock, other);
        }

        public Shared with(RateCategories others) {
            return new Shared(rootOrigin, transferReach, misplacement, others, clock, tempering);
        }

        public Shared with(Clock other) {
            return new Shared(rootOrigin, transferReach, misplacement, categories, other, tempering);
        }
    }

    public Rates(BranchRates typical, Map<String, BranchRates> branches, Map<String, Double> origins, Shared shared) {
        this(typical, branches, origins, shared, Polyploidy.NONE);
    }

    public Rates with(Shared other) {
        return new Rates(typical, branches, origins, other, polyploidy);
    }

    public Rates with(Polyploidy other) {
        return new Rates(typical, branches, origins, shared, other);
    }

    /** Returns the same with another probability of duplication on one branch. */
    public Rates withDuplication(SpeciesBranches species, int branch, double probability) {
        BranchRates old = on(species).get(branch);
        Map<String, BranchRates> own = new HashMap<>(branches);
        own.put(
                Names.key(species.name(branch)),
                new BranchRates(probability, old.transfer(), old.loss(), old.repeat()));
        return new Rates(typical, own, origins, shared, polyploidy);
    }

    /** Returns the species tree that these rates are for: the given one, unless hybrids were found in it. */
    public SpeciesBranches speciesFor(SpeciesBranches given) {
        return polyploidy.tree().orElse(given);
    }

    /** Returns whether genes pass between species at all. */
    public boolean hasTransfers() {
        return typical.transfer() > 0 || branches.values().stream().anyMatch(rates -> rates.transfer() > 0);
    }

    /** Returns the rates of a clade whose transfers are all errors. Their rate is kept as that of misplacement. */
    public Rates withoutTransfers() {
        double seeming = typical.transfer() > 0 ? typical.transfer() : shared.misplacement();
        return changed(rates -> rates.withTransfer(0))
                .with(new Shared(
                        shared.rootOrigin(),
                        shared.transferReach(),
                        seeming,
                        shared.categories(),
                        shared.clock(),
                        shared.tempering()));
    }

    /**
     * Returns the rates of each branch for the families in one of the {@link RateCategories}. A genome duplication befalls all
     * families alike, and most losses below it are of its spare copies, so the category changes neither.
     *
     * <p>A gene that is misplaced, as by the attraction of long branches, looks like a transfer. Without that excuse it would take
     * a duplication and several losses, and lose its orthologs. So a clade without transfers gets them all the same, up to some
     * probability.
     */
    public List<BranchRates> on(SpeciesBranches species, int category, double mostMisplaced) {
        boolean real = hasTransfers();
        List<BranchRates> fitted =
                (real ? this : changed(rates -> rates.withTransfer(shared.misplacement()))).on(species);
        List<BranchRates> own = new ArrayList<>();
        for (int v = 0, polyploidUpTo = 0; v < species.size(); v++) {
            BranchRates scaled = fitted.get(v).inCategory(RateCategories.factor(category));
            boolean multiplied = polyploidy.multiplies(species, v);
            own.add(new BranchRates(
                    (multiplied ? fitted.get(v) : scaled).duplication(),
                    real ? scaled.transfer() : Math.min(scaled.transfer(), mostMisplaced),
                    (v < polyploidUpTo ? fitted.get(v) : scaled).loss(),
                    scaled.repeat()));
            polyploidUpTo = multiplied ? Math.max(polyploidUpTo, species.tree().end(v)) : polyploidUpTo;
        }
        return own;
    }

    private Rates changed(UnaryOperator<BranchRates> change) {
        Map<String, BranchRates> own = new HashMap<>();
        branches.forEach((name, rates) -> own.put(name, change.apply(rates)));
        return new Rates(change.apply(typical), own, origins, shared, polyploidy);
    }

    /** Returns the share of the families that begin on each branch. */
    public double[] originsOn(SpeciesBranches species) {
        double elsewhere = (1 - shared.rootOrigin()) / species.size();
        double[] shares = new double[species.size()];
        Arrays.setAll(
                shares,
                v -> origins.getOrDefault(
                        Names.key(species.name(v)), elsewhere + (v == Tree.ROOT ? shared.rootOrigin() : 0)));
        return shares;
    }

    /** Returns the rates of each branch: its own, or else the typical ones scaled to its length. */
    public List<BranchRates> on(SpeciesBranches species) {
        double[] exposures = exposures(species.tree());
        return IntStream.range(0, species.size())
                .mapToObj(v -> branches.getOrDefault(Names.key(species.name(v)), typical.times(exposures[v])))
                .toList();
    }

    /** Returns how exposed to events a branch is, given its length over the mean. */
    public static double exposure(double length) {
        return Tuning.SHORTEST_SPECIES_BRANCH + (1 - Tuning.SHORTEST_SPECIES_BRANCH) * length;
    }

    /** Returns each branch's length over the mean, or 1 for the root and in a tree without lengths. */
    public static double[] exposures(Tree tree) {
        double total = IntStream.range(1, tree.size())
                .mapToDouble(v -> Math.max(0, tree.length(v)))
                .sum();
        return IntStream.range(0, tree.size())
                .mapToDouble(v -> v > Tree.ROOT && total > 0
                        ? exposure(Math.max(0, tree.length(v)) * (tree.size() - 1) / total)
                        : 1)
                .toArray();
    }
}
