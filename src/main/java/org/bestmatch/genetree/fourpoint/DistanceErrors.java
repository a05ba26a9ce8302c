package org.bestmatch.genetree.fourpoint;

import java.util.List;
import org.bestmatch.genetree.Tuning;

/**
 * How far a family's distances stray from those of a tree. In a true quartet the two larger sums of distances are equal,
 * so their difference is pure error. Its variance is fitted as a mix of two kinds: error that each distance has on its
 * own, and error that distances share along a branch, as those from one alignment do.
 *
 * @param own the factor on {@link Sum#own}
 * @param shared the factor on {@link Sum#shared}
 * @param ownShare the part of the variance that is of the first kind
 */
record DistanceErrors(double own, double shared, double ownShare) {
    private static final int ROUNDS = 20;
    private static final double LEAST_VARIANCE = 1e-12;

    /** A sum of mean distances between clades, and the sizes that the two kinds of its variance would have. */
    record Sum(double value, double own, double shared) {
        Sum plus(Sum other) {
            return new Sum(value + other.value, own + other.own, shared + other.shared);
        }

        Sum minus(Sum other) {
            return new Sum(value - other.value, own + other.own, shared + other.shared);
        }
    }

    /** Takes differences that would be 0 without error, and fits by expectation and maximisation. */
    static DistanceErrors fit(List<Sum> differences) {
        double own = 0;
        double shared = 0;
        for (Sum difference : differences) {
            own += Math.log(square(difference) / difference.own()) / differences.size();
            shared += Math.log(square(difference) / difference.shared()) / differences.size();
        }
        DistanceErrors errors = new DistanceErrors(Math.exp(own), Math.exp(shared), 0);
        for (int round = 0; round < ROUNDS; round++) {
            errors = errors.improved(differences);
        }
        return errors;
    }

    double variance(Sum sum) {
        return LEAST_VARIANCE + own * sum.own() + shared * sum.shared();
    }

    private DistanceErrors improved(List<Sum> differences) {
        double ownSeen = 0;
        double ownExpected = 0;
        double sharedSeen = 0;
        double sharedExpected = 0;
        for (Sum difference : differences) {
            double variance = own * difference.own() + shared * difference.shared();
            double ratio = square(difference) / variance;
            double damped = ratio * (Tuning.DEGREES_OF_FREEDOM + 1) / (Tuning.DEGREES_OF_FREEDOM + ratio);
            ownSeen += damped * difference.own() / variance;
            ownExpected += difference.own() / variance;
            sharedSeen += damped * difference.shared() / variance;
            sharedExpected += difference.shared() / variance;
        }
        return new DistanceErrors(
                own * ownSeen / ownExpected,
                shared * sharedSeen / sharedExpected,
                own * ownExpected / differences.size());
    }

    private static double square(Sum difference) {
        return difference.value() * difference.value() + LEAST_VARIANCE;
    }
}
