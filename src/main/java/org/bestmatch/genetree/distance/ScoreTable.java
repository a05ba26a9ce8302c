package org.bestmatch.genetree.distance;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.bestmatch.data.sequence.SubstitutionModel;

/**
 * The slope of the log-likelihood of each unordered pair of residues, on a geometric grid of distances. With it, the
 * maximum-likelihood distance of two sequences takes three or four dot products and no exponential. Between grid points
 * the slope is interpolated, which is exact to about one part in 10,000.
 */
final class ScoreTable {
    private static final int POINTS = 512;
    private static final double SHORTEST = 1e-5;
    private static final Map<Map.Entry<SubstitutionModel, Double>, ScoreTable> TABLES = new ConcurrentHashMap<>();

    private final SubstitutionModel model;
    private final double shape;
    private final double[] times = new double[POINTS];
    private final double[] expectedDifference = new double[POINTS];
    // Filled on demand, since a small run visits few points.
    private final AtomicReferenceArray<float[]> slopes = new AtomicReferenceArray<>(POINTS);

    ScoreTable(SubstitutionModel model, double shape) {
        this.model = model;
        this.shape = shape;
        double longest = SequenceDistances.ceiling(model.alphabet());
        int size = model.alphabet().size();
        double[] sameByMode = new double[size];
        for (int k = 0; k < size; k++) {
            for (int a = 0; a < size; a++) {
                sameByMode[k] += Math.pow(model.frequency(a) * model.mode(k, a), 2);
            }
        }
        for (int point = 0; point < POINTS; point++) {
            times[point] = SHORTEST * Math.pow(longest / SHORTEST, point / (POINTS - 1.0));
            for (int k = 0; k < size; k++) {
                expectedDifference[point] -= sameByMode[k] * change(k, times[point]);
            }
        }
    }

    /** Returns the one table of a model that many families use. */
    static ScoreTable shared(SubstitutionModel model, double shape) {
        // A record as the key would have its hashCode generated at each start.
        return TABLES.computeIfAbsent(Map.entry(model, shape), key -> new ScoreTable(model, shape));
    }

    /** Returns the number of cells: the pairs a ≥ b, row by row, padded to a multiple of four. */
    int cells() {
        int size = model.alphabet().size();
        return (size * (size + 1) / 2 + 3) / 4 * 4;
    }

    /** Returns the distance at which a share of the columns is expected to differ. */
    double expecting(double difference) {
        int found = Arrays.binarySearch(expectedDifference, difference);
        int above = found < 0 ? -found - 1 : found;
        if (above == 0 || above == POINTS) {
            return above == 0 ? 0 : PairEstimator.SATURATED;
        }
        double share = (difference - expectedDifference[above - 1])
                / (expectedDifference[above] - expectedDifference[above - 1]);
        return times[above - 1] + share * (times[above] - times[above - 1]);
    }

    /** Returns the most likely distance, given the count in each cell and the share of columns that differ. */
    double solve(float[] counts, double difference) {
        int guess = Arrays.binarySearch(expectedDifference, difference);
        int point = Math.min(POINTS - 1, guess < 0 ? -guess - 1 : guess);
        int below = -1;
        int above = POINTS;
        double slopeBelow = 0;
        double slopeAbove = 0;
        int previous = -1;
        double previousSlope = 0;
        while (true) {
            double slope = slope(counts, point);
            if (slope > 0) {
                below = point;
                slopeBelow = slope;
            } else {
                above = point;
                slopeAbove = slope;
            }
            if (above - below == 1) {
                break;
            }
            // A secant step where the slope falls as it should, and otherwise a step to the next point.
            double fall = previous < 0 ? 0 : (previousSlope - slope) / (point - previous);
            double next = fall > 0 ? point + slope / fall : point;
            previous = point;
            previousSlope = slope;
            point = (int) Math.max(below + 1, Math.min(above - 1, Math.rint(next)));
        }
        if (below < 0 || above == POINTS) {
            return below < 0 ? SHORTEST : PairEstimator.SATURATED;
        }
        return times[below] + (times[above] - times[below]) * slopeBelow / (slopeBelow - slopeAbove);
    }

    private double slope(float[] counts, int point) {
        float[] row = slopes.get(point);
        if (row == null) {
            row = slopesAt(times[point]);
            slopes.set(point, row);
        }
        // Four sums, so that the additions overlap.
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        for (int cell = 0; cell < counts.length; cell += 4) {
            first += counts[cell] * row[cell];
            second += counts[cell + 1] * row[cell + 1];
            third += counts[cell + 2] * row[cell + 2];
            fourth += counts[cell + 3] * row[cell + 3];
        }
        return first + second + third + fourth;
    }

    /** Returns t P'(t) / P(t) for each cell. The factor t makes the sum nearly linear in t. */
    private float[] slopesAt(double time) {
        int size = model.alphabet().size();
        double[] change = new double[size];
        double[] rate = new double[size];
        for (int k = 0; k < size; k++) {
            change[k] = change(k, time);
            rate[k] = model.eigenvalue(k) * (1 + change[k]) / (1 - model.eigenvalue(k) * time / shape);
        }
        float[] row = new float[cells()];
        for (int a = 0, cell = 0; a < size; a++) {
            for (int b = 0; b <= a; b++, cell++) {
                double value = a == b ? 1 / model.frequency(a) : 0;
                double derivative = 0;
                for (int k = 0; k < size; k++) {
                    double weight = model.mode(k, a) * model.mode(k, b);
                    value += weight * change[k];
                    derivative += weight * rate[k];
                }
                row[cell] = (float) (time * derivative / value);
            }
        }
        return row;
    }

    /** Returns exp(λ t) - 1 for the k-th eigenvalue, averaged over the Γ rates. */
    private double change(int k, double time) {
        double exponent = model.eigenvalue(k) * time;
        return Math.expm1(Double.isInfinite(shape) ? exponent : -shape * Math.log1p(-exponent / shape));
    }
}
