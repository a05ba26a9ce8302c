package org.bestmatch.genetree.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.clock.Dating;
import org.bestmatch.genetree.clock.Pace;
import org.bestmatch.genetree.clock.RelaxedClock;
import org.bestmatch.genetree.clock.SpeciesAges;
import org.bestmatch.genetree.reconcile.Clock;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/** Fits the clock to one history of each family. A root is put where it balances its tree, so it says nothing. */
final class ClockFit {
    // For each scale, the log-density of each node that tells of it.
    private final List<DoubleUnaryOperator> speciations = new ArrayList<>();
    private final List<DoubleUnaryOperator> duplications = new ArrayList<>();
    private final List<DoubleUnaryOperator> dates = new ArrayList<>();

    /** A history, and the least length that its data could tell from 0. */
    record Drawn(Reconciliation history, double resolution) {}

    private ClockFit() {}

    /** Fits a clock that dates nothing. */
    static Clock of(List<Drawn> families) {
        ClockFit fit = new ClockFit();
        families.forEach(fit::addBalances);
        return new Clock(scale(fit.speciations), scale(fit.duplications), Tuning.CLOCK_SCALE, Map.of());
    }

    /** Fits a clock with the ages of the one species tree of all families. */
    static Clock dated(List<Drawn> families, SpeciesBranches species) {
        SpeciesAges measured = new SpeciesAges(species.tree());
        families.forEach(family -> measured.add(family.history()));
        double[] ages = measured.ages();
        Map<String, Double> byName = new HashMap<>();
        for (int v = 0; v < ages.length; v++) {
            byName.put(Names.key(species.name(v)), RateFit.round(ages[v]));
        }
        ClockFit fit = new ClockFit();
        families.forEach(fit::addBalances);
        families.forEach(family -> fit.addDates(family, ages));
        return new Clock(scale(fit.speciations), scale(fit.duplications), scale(fit.dates), byName);
    }

    private void addBalances(Drawn family) {
        Reconciliation history = family.history();
        double[] depths = history.depths();
        for (int v = history.size() - 1; v > Tree.ROOT; v--) {
            if (!history.isLeaf(v)) {
                double one = depths[v + 1] + history.length(v + 1);
                double other = 2 * depths[v] - one;
                (history.event(v) == GeneEvent.SPECIATION ? speciations : duplications)
                        .add(scale -> Math.log(new RelaxedClock(scale, family.resolution()).weight(one, other)));
            }
        }
    }

    private void addDates(Drawn family, double[] ages) {
        Reconciliation history = family.history();
        double[] depths = history.depths();
        Pace[] paces = new Pace[history.size()];
        for (int v = history.size() - 1; v > Tree.ROOT; v--) {
            if (history.isLeaf(v)) {
                paces[v] = Pace.UNKNOWN;
            } else if (history.event(v) == GeneEvent.SPECIATION) {
                double age = ages[history.branch(v)];
                double one = depths[v + 1] + history.length(v + 1);
                Pace.date(paces[v + 1], one, paces[history.secondChild(v)], 2 * depths[v] - one, family.resolution())
                        .ifPresent(found -> dates.add(scale -> Dating.logDensity(found, age, scale)));
                paces[v] = new Pace(depths[v], age);
            } else {
                paces[v] = paces[v + 1].with(paces[history.secondChild(v)]);
            }
        }
    }

    private static double scale(List<DoubleUnaryOperator> nodes) {
        return RateFit.best(nodes, DoubleUnaryOperator::applyAsDouble, Tuning.CLOCK_SCALE, 0.02, 2);
    }
}
