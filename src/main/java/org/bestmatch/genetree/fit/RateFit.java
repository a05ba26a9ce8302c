package org.bestmatch.genetree.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Names;
import org.bestmatch.common.Parallel;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.BranchRates;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Recipients;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.Priors;
import org.bestmatch.genetree.topology.Tempering;

/**
 * Fits rates by Monte Carlo expectation and maximisation. Each round draws a few histories of every family under the
 * present rates, and takes the rates that make those likeliest. The alignments are not read again.
 */
final class RateFit {
    /** Rates are rounded as their table has them, so that it makes no difference whether they went through one. */
    private static final MathContext DIGITS = new MathContext(4);

    private final List<FitFamily> families;
    private final boolean oneSpeciesTree;
    private final Premises premises;
    private final long seed;

    /** What one round sees in one family. */
    private record Seen(EventCounts counts, ClockFit.Drawn drawn, Collection<Contrast> contrasts) {}

    RateFit(List<FitFamily> families, boolean oneSpeciesTree, Premises premises, long seed) {
        this.premises = premises;
        this.families = families;
        this.oneSpeciesTree = oneSpeciesTree;
        this.seed = seed;
    }

    Rates run(Rates start) {
        Rates rates = start;
        for (int round = 0; round < Tuning.FIT_ROUNDS; round++) {
            rates = improve(rates, round);
        }
        return rates;
    }

    private Rates improve(Rates rates, int round) {
        Priors priors = new Priors(rates);
        Seen[] all = new Seen[families.size()];
        Parallel.forEach(
                all.length,
                Long.MAX_VALUE,
                i -> all[i] = look(families.get(i), priors, Seeds.stream(seed, "fit", round, i)));
        List<Seen> seen = List.of(all);
        List<EventCounts> counts = seen.stream().map(Seen::counts).toList();
        if (oneSpeciesTree) {
            EventCounts total = new EventCounts(families.get(0).species);
            counts.forEach(total::add);
            counts = List.of(total);
        }
        counts.forEach(ofTree -> ofTree.addUnseen(priors.in(ofTree.species).fitted()));
        Shrinkage duplication = new Shrinkage(counts, c -> c.duplications, Tuning.DUPLICATION, true);
        Shrinkage transfer = new Shrinkage(counts, c -> c.transfers, Tuning.TRANSFER, true);
        Shrinkage loss = new Shrinkage(counts, c -> c.losses, Tuning.LOSS, true);
        Shrinkage repeat = new Shrinkage(counts, c -> c.repeats, Tuning.REPEAT, false);
        List<Shrinkage> kinds = List.of(duplication, transfer, loss, repeat);
        Map<String, BranchRates> branches = new HashMap<>();
        Map<String, Double> origins = new HashMap<>();
        if (oneSpeciesTree) {
            List<double[]> own = kinds.stream().map(Shrinkage::ofBranches).toList();
            SpeciesBranches species = families.get(0).species;
            double[] usual = Rates.DEFAULT.originsOn(species);
            for (int v = 0; v < species.size(); v++) {
                int branch = v;
                String name = Names.key(species.name(v));
                branches.put(name, rounded(own.stream().mapToDouble(kind -> kind[branch])));
                origins.put(name, origin(counts, v, usual[v]));
            }
        }
        BranchRates typical = rounded(kinds.stream().mapToDouble(Shrinkage::typical));
        Rates fitted = new Rates(typical, branches, origins, shared(seen, counts, rates), rates.polyploidy());
        fitted = rates.hasTransfers() ? fitted : fitted.withoutTransfers().with(fitted.shared());
        // An event draws duplications to its branch, so it is judged only once the rates have settled.
        if (oneSpeciesTree && round == Tuning.FIT_ROUNDS - 1) {
            fitted = GenomeDuplicationSearch.apply(fitted, counts.get(0), premises);
        }
        return fitted;
    }

    /** Returns the share of the families that begin on a branch, given the share without data. */
    private static double origin(List<EventCounts> counts, int branch, double usual) {
        double here = counts.stream().mapToDouble(c -> c.origins[branch]).sum();
        double all =
                counts.stream().flatMapToDouble(c -> Arrays.stream(c.origins)).sum();
        return round((here + Tuning.PRIOR_EVENTS * usual) / (all + Tuning.PRIOR_EVENTS));
    }

    private static Seen look(FitFamily family, Priors priors, UniformRandomProvider random) {
        Rates rates = priors.rates();
        List<Reconciliation> histories = family.histories(priors).draw(Tuning.FIT_HISTORIES, random);
        EventCounts counts = new EventCounts(family.species);
        IntPredicate believed = branch -> family.isGiven || rates.polyploidy().multiplies(family.species, branch);
        histories.forEach(history -> counts.add(history, believed, family.leaves.synteny(), 1.0 / histories.size()));
        return new Seen(
                counts, new ClockFit.Drawn(histories.get(0), family.around.resolution()), Contrast.of(family, priors));
    }

    /** A transfer passes for a speciation that is too young, and would set a wrong pace. So a clade with any is not dated. */
    private Rates.Shared shared(List<Seen> seen, List<EventCounts> counts, Rates last) {
        List<ClockFit.Drawn> drawn = seen.stream().map(Seen::drawn).toList();
        List<Contrast> contrasts =
                seen.stream().flatMap(family -> family.contrasts().stream()).toList();
        return new Rates.Shared(
                Math.max(0.01, origin(counts, Tree.ROOT, Tuning.ROOT_ORIGIN)),
                last.hasTransfers()
                        ? best(counts, RateFit::ofRoutes, Tuning.TRANSFER_REACH, 0.1, 1)
                        : last.shared().transferReach(),
                last.shared().misplacement(),
                last.shared().categories(),
                oneSpeciesTree && !last.hasTransfers()
                        ? ClockFit.dated(drawn, families.get(0).species)
                        : ClockFit.of(drawn),
                tempering(contrasts, last));
    }

    /**
     * Improves the weight, and then the shape. A branch that strays far looks like a transfer, so where there are
     * transfers, a fitted shape would explain them away. All branches then have one weight.
     */
    private static Tempering tempering(List<Contrast> contrasts, Rates last) {
        boolean even = last.hasTransfers();
        double lastShape = even ? Tempering.EVEN : last.shared().tempering().shape();
        double unexplained = even ? Tuning.UNEXPLAINED : 0;
        double weight = best(
                contrasts,
                (c, value) -> c.logProbability(new Tempering(value, lastShape), unexplained),
                Tuning.DATA_WEIGHT,
                0.1,
                1);
        if (even) {
            return Tempering.even(weight);
        }
        double shape = Maximum.of(0.2, 100, value -> {
            Tempering tempering = new Tempering(weight, value);
            return Maximum.logNormal(value, Tuning.DATA_SHAPE, 1)
                    + contrasts.stream()
                            .mapToDouble(c -> c.logProbability(tempering, 0))
                            .sum();
        });
        return new Tempering(weight, round(shape));
    }

    /** Returns the most probable value in a range, given observations and a prior around the default. */
    static <T> double best(
            List<T> observations, ToDoubleBiFunction<T, Double> logDensity, double usual, double least, double most) {
        return round(Maximum.of(least, most, value -> {
            double sum = Maximum.logNormal(value, usual, Tuning.PRIOR_WIDTH);
            for (T observation : observations) {
                sum += logDensity.applyAsDouble(observation, value);
            }
            return sum;
        }));
    }

    private static double ofRoutes(EventCounts counts, double reach) {
        if (counts.routes.isEmpty()) {
            return 0;
        }
        Recipients recipients = new Recipients(counts.species.tree(), reach);
        return counts.routes.entrySet().stream()
                .mapToDouble(route -> {
                    int donor = route.getKey().get(0);
                    return route.getValue()
                            * Math.log(recipients.weight(donor, route.getKey().get(1)) / recipients.total(donor));
                })
                .sum();
    }

    private static BranchRates rounded(DoubleStream rates) {
        double[] values = rates.map(BranchRates::possible).map(RateFit::round).toArray();
        return new BranchRates(values[0], values[1], values[2], values[3]);
    }

    static double round(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }
}
