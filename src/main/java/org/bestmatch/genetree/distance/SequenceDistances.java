package org.bestmatch.genetree.distance;

import java.util.Arrays;
import org.bestmatch.common.Parallel;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.sequence.SharedRegions;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.genetree.Tuning;

/**
 * Pairwise distances from an alignment, to six decimals, in O(genes² × columns) time. Each pair is compared in the
 * columns where both have a residue. {@link SpecialPairs} says what becomes of the pairs with no ordinary distance.
 */
public final class SequenceDistances {
    /** The Γ shape that stands for one rate in all columns. */
    public static final double EQUAL_RATES = Double.POSITIVE_INFINITY;

    private static final double SIX_DECIMALS = 1e6;
    private static final int STRIPE = 32;

    private SequenceDistances() {}

    /** Takes a model that fits the alignment's alphabet, and the shape of Γ-distributed rates among columns. */
    public static DistanceEstimate estimate(Alignment alignment, DistanceModel model, double shape) {
        if (model.alphabet().orElse(alignment.alphabet()) != alignment.alphabet()) {
            throw new IllegalArgumentException(model + " is not a model for " + alignment.alphabet());
        }
        DistanceModel chosen = model.resolve(alignment.alphabet());
        return estimate(
                alignment,
                model == DistanceModel.AUTO && chosen == DistanceModel.LG && alignment.size() > Tuning.SHORTCUT_GENES
                        ? new ShortcutEstimator(alignment, ScoreTable.shared(chosen.substitutions(alignment), shape))
                        : estimator(alignment, chosen, shape));
    }

    /** Returns the mean {@link org.bestmatch.data.sequence.Weights} of the differences, on a scale from 0 to 1. */
    public static DistanceMatrix weightedDifferences(Alignment alignment) {
        return estimate(alignment, new WeightedEstimator(alignment)).distances();
    }

    private static DistanceEstimate estimate(Alignment alignment, PairEstimator estimator) {
        int size = alignment.size();
        double[][] rows = new double[size][];
        SharedRegions regions = new SharedRegions(alignment);
        Parallel.forEach(size, (long) size * size * alignment.columns() / 2, x -> {
            rows[x] = new double[size];
            estimator.fill(x, rows[x]);
            for (int y = 0; y < x; y++) {
                rows[x][y] = regions.share(x, y) ? rows[x][y] : Double.NaN;
            }
        });
        double ceiling = ceiling(alignment.alphabet());
        SpecialPairs special = SpecialPairs.NONE;
        for (int x = 0; x < size; x++) {
            special = special.plus(cap(rows, x, ceiling));
        }
        mirror(rows);
        if (special.disjoint() > 0) {
            bridgeDisjointPairs(rows, ceiling);
        }
        return new DistanceEstimate(DistanceMatrix.adopt(alignment.genes(), rows), special);
    }

    /** Returns the distance past which sequences are as good as random, in substitutions a column. */
    static double ceiling(Alphabet alphabet) {
        return alphabet == Alphabet.DNA ? 5 : 10;
    }

    private static PairEstimator estimator(Alignment alignment, DistanceModel model, double shape) {
        return switch (model) {
            case HKY -> new LikelihoodEstimator(alignment, new ScoreTable(SubstitutionModel.hky(alignment), shape));
            case WAG, LG, JTT ->
                new LikelihoodEstimator(alignment, ScoreTable.shared(model.substitutions(alignment), shape));
            case BLOSUM62 -> new BlosumEstimator(alignment);
            default -> new FormulaEstimator(alignment, model, shape);
        };
    }

    private static SpecialPairs cap(double[][] rows, int x, double ceiling) {
        int identical = 0;
        int saturated = 0;
        int disjoint = 0;
        for (int y = 0; y < x; y++) {
            double distance = rows[x][y];
            identical += distance == 0 ? 1 : 0;
            saturated += round(distance) >= ceiling ? 1 : 0;
            disjoint += Double.isNaN(distance) ? 1 : 0;
            rows[x][y] = round(Math.max(0, Math.min(distance, ceiling)));
        }
        return new SpecialPairs(identical, saturated, disjoint);
    }

    /** Copies the lower triangle to the upper, a few rows at a time so that their cache lines are used up. */
    private static void mirror(double[][] rows) {
        for (int from = 0; from < rows.length; from += STRIPE) {
            int to = Math.min(rows.length, from + STRIPE);
            for (int y = 0; y < to; y++) {
                for (int x = Math.max(from, y + 1); x < to; x++) {
                    rows[y][x] = rows[x][y];
                }
            }
        }
    }

    /** Paths use measured distances only, so the result does not depend on the order of the pairs. */
    private static void bridgeDisjointPairs(double[][] rows, double ceiling) {
        double[][] bridged = new double[rows.length][];
        Parallel.forEach(rows.length, 10L * rows.length * rows.length, x -> {
            bridged[x] = Arrays.copyOf(rows[x], x);
            for (int y = 0; y < x; y++) {
                if (Double.isNaN(rows[x][y])) {
                    bridged[x][y] = round(shortestDetour(rows[x], rows[y], ceiling));
                }
            }
        });
        for (int x = 0; x < rows.length; x++) {
            System.arraycopy(bridged[x], 0, rows[x], 0, x);
        }
        mirror(rows);
    }

    private static double shortestDetour(double[] fromX, double[] fromY, double ceiling) {
        double shortest = ceiling;
        for (int z = 0; z < fromX.length; z++) {
            if (fromX[z] + fromY[z] < shortest) {
                shortest = fromX[z] + fromY[z];
            }
        }
        return shortest;
    }

    private static double round(double distance) {
        return Math.rint(distance * SIX_DECIMALS) / SIX_DECIMALS;
    }
}
