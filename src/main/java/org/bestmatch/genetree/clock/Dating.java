package org.bestmatch.genetree.clock;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.BranchOdds;
import org.bestmatch.genetree.reconcile.Clock;

/**
 * What the age of a node says of its place in the species tree. A speciation is as old as its node there, and a duplication
 * lies anywhere on its branch. So two copies that parted before the outgroup did are seen to be old, even if the outgroup has
 * lost one. For any thread.
 */
public final class Dating {
    /** Log ages and log scales are rounded to steps of this share of a scale, so that nodes share their odds. */
    private static final double STEP = 0.2;
    /** The mean height of Student's t, on the log scale. Odds are relative to it, so that a date costs nothing by itself. */
    private static final double USUAL_HEIGHT = 0.5;

    private final double[] ages;
    /** The logarithms of the ages at the two ends of each branch. */
    private final double[] lower;

    private final double[] upper;
    private final double scale;

    private final BranchOdds undated;
    private final Map<Rounded, BranchOdds> known = new ConcurrentHashMap<>();

    private record Rounded(double logAge, double scale) {}

    public Dating(SpeciesBranches species, Clock clock) {
        scale = clock.dating();
        undated = BranchOdds.even(species.size());
        ages = new double[species.size()];
        lower = new double[ages.length];
        upper = new double[ages.length];
        Arrays.setAll(ages, v -> clock.ages().getOrDefault(Names.key(species.name(v)), 0.0));
        for (int v = 0; v < ages.length; v++) {
            double top = v == Tree.ROOT
                    ? Tuning.OLDEST_DUPLICATION * ages[v]
                    : ages[species.tree().parent(v)];
            upper[v] = Math.log(top);
            lower[v] = Math.log(Math.max(ages[v], top * Tuning.YOUNGEST_DUPLICATION));
        }
    }

    /** Takes the least length that the data could tell from 0. If that is infinite, they date nothing. */
    public boolean applies(double resolution) {
        return ages[Tree.ROOT] > 0 && Double.isFinite(resolution);
    }

    /** Returns the pace of a clade whose top node is a speciation at the end of a branch. */
    public Pace pace(double depth, int branch) {
        return new Pace(depth, ages[branch]);
    }

    /** Returns the odds of each place for the node above two clades, given its depth within each. */
    public BranchOdds odds(Pace one, double inOne, Pace other, double inOther, double resolution) {
        Optional<Pace.Age> age = Pace.date(one, inOne, other, inOther, resolution);
        if (age.isEmpty()) {
            return undated;
        }
        double spread = Math.exp(STEP * Math.rint(Math.log(spread(age.get(), scale)) / STEP));
        double step = STEP * spread;
        return known.computeIfAbsent(new Rounded(step * Math.rint(age.get().log() / step), spread), this::odds);
    }

    /** Returns the log-density of the age of a speciation, under some scale. */
    public static double logDensity(Pace.Age found, double age, double scale) {
        double spread = spread(found, scale);
        return Math.log(Student.height(Math.pow((found.log() - Math.log(age)) / spread, 2)) / spread);
    }

    private static double spread(Pace.Age age, double scale) {
        return Math.sqrt(scale * scale + age.noise());
    }

    private BranchOdds odds(Rounded node) {
        double[] atEnd = new double[ages.length];
        double[] along = new double[ages.length];
        for (int v = 0; v < ages.length; v++) {
            double above = (node.logAge() - lower[v]) / node.scale();
            double width = (upper[v] - lower[v]) / node.scale();
            atEnd[v] = Student.height(above * above) / USUAL_HEIGHT;
            along[v] = width > STEP
                    ? (Student.below(above) - Student.below(above - width)) / width / Student.PEAK / USUAL_HEIGHT
                    : atEnd[v];
        }
        return new BranchOdds(atEnd, along);
    }
}
