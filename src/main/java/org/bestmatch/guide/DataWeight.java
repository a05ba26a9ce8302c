package org.bestmatch.guide;

import java.util.Arrays;

/**
 * How much a family's data count against the species tree. Where the data keep preferring other trees than the prior
 * does, by transfer, incomplete lineage sorting or a wrong species tree, the prior deserves less trust.
 *
 * <p>The prior is raised to a power β, whose posterior is the product over branches of how well it predicts the data's
 * choice among the three trees around each. β is near 1 in simulated families and lower in real ones.
 */
final class DataWeight {
    /** β is integrated over a geometric grid. */
    private static final int POINTS = 24;

    private static final double LOWEST = 0.1;
    private static final double STEP = 1.13;

    /** The standard deviation of log β before the data are seen. */
    private static final double SPREAD = 0.6;

    /** The weight is β to minus this power, which was tuned on real and simulated families together. */
    private static final double RESPONSE = 2.5;

    private static final double MOST = 6;

    private DataWeight() {}

    /** Takes a tree at weight 1, and leaves it as it is. */
    static double of(ScoredTree scored) {
        Topology tree = scored.tree;
        double[] logPosterior = new double[POINTS];
        Arrays.setAll(logPosterior, k -> -Math.pow(logBeta(k) / SPREAD, 2) / 2);
        for (int v = tree.genes; v < tree.root; v++) {
            if (tree.parent[v] != tree.root) {
                addBranch(scored, v, logPosterior);
            }
        }
        double peak = Arrays.stream(logPosterior).max().orElseThrow();
        double sum = 0;
        double total = 0;
        for (int k = 0; k < POINTS; k++) {
            double weight = Math.exp(logPosterior[k] - peak);
            sum += weight * logBeta(k);
            total += weight;
        }
        return Math.max(1, Math.min(MOST, Math.exp(-RESPONSE * sum / total)));
    }

    private static void addBranch(ScoredTree scored, int v, double[] logPosterior) {
        double[] events = new double[3];
        double[] data = new double[3];
        for (int option = 1; option < 3; option++) {
            double cost = scored.cost();
            double eventCost = scored.eventCost();
            scored.lift(option == 1 ? scored.tree.left[v] : scored.tree.right[v]);
            events[option] = scored.eventCost() - eventCost;
            data[option] = scored.cost() - cost - events[option];
            scored.undo();
        }
        double bestData = Math.min(0, Math.min(data[1], data[2]));
        double bestEvents = Math.min(0, Math.min(events[1], events[2]));
        Arrays.setAll(data, option -> Math.exp(bestData - data[option]));
        for (int k = 0; k < POINTS; k++) {
            double beta = Math.exp(logBeta(k));
            double predicted = Double.MIN_NORMAL;
            double total = 0;
            for (int option = 0; option < 3; option++) {
                double prior = Math.exp(beta * (bestEvents - events[option]));
                predicted += prior * data[option];
                total += prior;
            }
            logPosterior[k] += Math.log(predicted / total);
        }
    }

    private static double logBeta(int point) {
        return Math.log(LOWEST) + point * Math.log(STEP);
    }
}
