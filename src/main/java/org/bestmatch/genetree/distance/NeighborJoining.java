package org.bestmatch.genetree.distance;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/**
 * Neighbour joining (Saitou and Nei 1987), and BioNJ (Gascuel 1997), which is the better one on estimated distances.
 *
 * <p>Each row keeps a lower bound on its best join, and is searched again only when that bound could win. The result is
 * that of the full search, in about O(n²) time rather than O(n³), and 4 n² bytes (BioNJ: 8 n²). Negative branch lengths
 * become 0. The root is at the last join and means nothing.
 */
public final class NeighborJoining {
    private final boolean weighted;
    private final TreeBuilder tree = new TreeBuilder();
    // Lower triangles over the clusters that are left, which fill the first `size` slots.
    private final double[][] distance;
    private final double[][] variance;
    private final int[] node;
    private final double[] total;
    /** A cluster's total distance over size - 2. The best join minimises d(i, j) - spread[i] - spread[j]. */
    private final double[] spread;
    /** At most the least d(i, j) - spread[j] over j < i. */
    private final double[] bound;
    // The values of the two clusters that are being joined.
    private final double[] ofI;
    private final double[] ofJ;

    private int size;

    private NeighborJoining(DistanceMatrix distances, DoubleUnaryOperator bend, boolean weighted) {
        this.weighted = weighted;
        size = distances.size();
        distance = new double[size][];
        variance = new double[size][];
        node = new int[size];
        total = new double[size];
        spread = new double[size];
        bound = new double[size];
        ofI = new double[size];
        ofJ = new double[size];
        Arrays.fill(bound, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < size; i++) {
            distance[i] = new double[i];
            for (int j = 0; j < i; j++) {
                distance[i][j] = bend.applyAsDouble(distances.get(i, j));
                total[i] += distance[i][j];
                total[j] += distance[i][j];
            }
            if (weighted) {
                variance[i] = distance[i].clone();
            }
            node[i] = tree.add(Tree.NONE, distances.genes().get(i), Double.NaN);
        }
    }

    public static Tree classic(DistanceMatrix distances) {
        return new NeighborJoining(distances, DoubleUnaryOperator.identity(), false).joinAll();
    }

    /** Takes a function that is applied to each distance first. */
    public static Tree bioNj(DistanceMatrix distances, DoubleUnaryOperator bend) {
        return new NeighborJoining(distances, bend, true).joinAll();
    }

    private Tree joinAll() {
        while (size > 2) {
            updateSpreads();
            joinBestPair();
        }
        if (size == 2) {
            addParent(1, 0, distance[1][0] / 2);
        }
        return tree.build();
    }

    private void updateSpreads() {
        double rise = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double updated = total[i] / (size - 2);
            rise = Math.max(rise, updated - spread[i]);
            spread[i] = updated;
        }
        for (int i = 0; i < size; i++) {
            bound[i] -= rise;
        }
    }

    private void joinBestPair() {
        int promising = 1;
        for (int i = 2; i < size; i++) {
            if (bound[i] - spread[i] < bound[promising] - spread[promising]) {
                promising = i;
            }
        }
        int bestRow = promising;
        int bestColumn = search(promising);
        for (int i = 1; i < size; i++) {
            double best = bound[bestRow] - spread[bestRow];
            if (bound[i] - spread[i] < best) {
                int column = search(i);
                if (bound[i] - spread[i] < best) {
                    bestRow = i;
                    bestColumn = column;
                }
            }
        }
        join(bestRow, bestColumn);
    }

    /** Returns the best partner in a row, and makes its bound exact. */
    private int search(int i) {
        double[] row = distance[i];
        int partner = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < i; j++) {
            double value = row[j] - spread[j];
            if (value < least) {
                least = value;
                partner = j;
            }
        }
        bound[i] = least;
        return partner;
    }

    /** Joins clusters i > j into slot j, and moves the last cluster to slot i. */
    private void join(int i, int j) {
        double toI = (distance[i][j] + spread[i] - spread[j]) / 2;
        double share = weighted ? joinVariances(i, j) : 0.5;
        node[j] = addParent(i, j, toI);
        joinDistances(i, j, share, toI);
        spread[j] = total[j] / Math.max(1, size - 3);
        loosenBounds(j, ofJ);
        size--;
        if (i < size) {
            moveLastTo(i);
        }
    }

    private void joinDistances(int i, int j, double share, double toI) {
        double toJ = distance[i][j] - toI;
        read(distance, i, ofI);
        read(distance, j, ofJ);
        double sum = 0;
        for (int k = 0; k < size; k++) {
            if (k != i && k != j) {
                double joined = share * (ofI[k] - toI) + (1 - share) * (ofJ[k] - toJ);
                total[k] += joined - ofI[k] - ofJ[k];
                sum += joined;
                ofJ[k] = joined;
            }
        }
        total[j] = sum;
        write(distance, j, ofJ);
    }

    /** Returns the weight of i in the joined cluster, which is the one that makes the variance of its distances least. */
    private double joinVariances(int i, int j) {
        double between = variance[i][j];
        read(variance, i, ofI);
        read(variance, j, ofJ);
        double excess = 0;
        for (int k = 0; k < size; k++) {
            if (k != i && k != j) {
                excess += ofJ[k] - ofI[k];
            }
        }
        double share = between <= 0 ? 0.5 : Math.max(0, Math.min(1, 0.5 + excess / (2 * (size - 2) * between)));
        for (int k = 0; k < size; k++) {
            ofJ[k] = share * ofI[k] + (1 - share) * ofJ[k] - share * (1 - share) * between;
        }
        write(variance, j, ofJ);
        return share;
    }

    private int addParent(int i, int j, double toI) {
        int parent = tree.add(Tree.NONE, "", Double.NaN);
        double between = Math.max(0, distance[i][j]);
        double length = Math.max(0, Math.min(between, toI));
        tree.setParent(node[i], parent);
        tree.setLength(node[i], length);
        tree.setParent(node[j], parent);
        tree.setLength(node[j], between - length);
        return parent;
    }

    private void moveLastTo(int slot) {
        write(distance, slot, distance[size]);
        if (weighted) {
            write(variance, slot, variance[size]);
        }
        node[slot] = node[size];
        total[slot] = total[size];
        spread[slot] = spread[size];
        loosenBounds(slot, distance[size]);
    }

    /** Keeps the bounds true after a slot has got a new cluster with these distances. */
    private void loosenBounds(int slot, double[] distances) {
        bound[slot] = Double.NEGATIVE_INFINITY;
        for (int k = slot + 1; k < size; k++) {
            bound[k] = Math.min(bound[k], distances[k] - spread[slot]);
        }
    }

    /** Copies a cluster's values out of a triangle, where they lie partly in a row and partly in a column. */
    private void read(double[][] triangle, int slot, double[] values) {
        System.arraycopy(triangle[slot], 0, values, 0, slot);
        for (int k = slot + 1; k < size; k++) {
            values[k] = triangle[k][slot];
        }
    }

    private void write(double[][] triangle, int slot, double[] values) {
        System.arraycopy(values, 0, triangle[slot], 0, slot);
        for (int k = slot + 1; k < size; k++) {
            triangle[k][slot] = values[k];
        }
    }
}
