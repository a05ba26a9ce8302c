package org.bestmatch.genetree.distance;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.bestmatch.data.family.DistanceMatrix;

/**
 * Random errors of measurement that keep the triangle inequality, after Stadler et al. The distance of a random pair is
 * multiplied by a positive draw from Normal(1, sd), unless that breaks a triangle, until as many changes stand as there
 * are pairs. Takes O(n³) time at most.
 */
public final class RandomNoise {
    /** Near-identical genes leave a distance almost no room, so the search ends after this many tries for each pair. */
    private static final int TRIES_PER_PAIR = 1000;

    private RandomNoise() {}

    /** Returns a noisy copy of a metric. */
    public static DistanceMatrix of(DistanceMatrix exact, double sd, UniformRandomProvider random) {
        int size = exact.size();
        if (sd == 0) {
            return exact;
        }
        double[][] rows = new double[size][];
        for (int x = 0; x < size; x++) {
            rows[x] = exact.row(x);
        }
        var normal = ZigguratSampler.NormalizedGaussian.of(random);
        int[] obstacle = new int[size];
        long wanted = (long) size * (size - 1) / 2;
        for (long tries = TRIES_PER_PAIR * wanted; wanted > 0 && tries > 0; tries--) {
            int x = random.nextInt(size);
            int y = random.nextInt(size - 1);
            y += y >= x ? 1 : 0;
            double factor;
            do {
                factor = 1 + sd * normal.sample();
            } while (factor <= 0);
            double distance = factor * rows[x][y];
            if (keepsTriangles(rows, x, y, distance, obstacle)) {
                rows[x][y] = distance;
                rows[y][x] = distance;
                wanted--;
            }
        }
        return DistanceMatrix.adopt(exact.genes(), rows);
    }

    /** The nearest gene that ever stood in the way of x or y mostly does so again, so it is asked first. */
    private static boolean keepsTriangles(double[][] rows, int x, int y, double distance, int[] obstacle) {
        if (breaks(rows, x, y, obstacle[x], distance) || breaks(rows, x, y, obstacle[y], distance)) {
            return false;
        }
        for (int z = 0; z < rows.length; z++) {
            if (breaks(rows, x, y, z, distance)) {
                int nearer = rows[x][z] < rows[y][z] ? x : y;
                if (obstacle[nearer] == nearer || rows[nearer][z] < rows[nearer][obstacle[nearer]]) {
                    obstacle[nearer] = z;
                }
                return false;
            }
        }
        return true;
    }

    private static boolean breaks(double[][] rows, int x, int y, int z, double distance) {
        double fromX = rows[x][z];
        double fromY = rows[y][z];
        return (distance > fromX + fromY || distance < Math.abs(fromX - fromY)) && z != x && z != y;
    }
}
