package org.bestmatch.genetree.likelihood;

/** Arithmetic on rows of floats. Each loop is small and has one index, which is what the compiler vectorises. */
final class FloatRows {
    private static final float TINY = 1e-18f;

    private FloatRows() {}

    /** Multiplies a square matrix, whose size is a multiple of four, into a stack of rows. */
    static void transform(float[][] matrix, float[][] in, float[][] out) {
        for (int i = 0; i < out.length; i++) {
            float[] m = matrix[i];
            set(out[i], m[0], in[0], m[1], in[1], m[2], in[2], m[3], in[3]);
            for (int j = 4; j < m.length; j += 4) {
                add(out[i], m[j], in[j], m[j + 1], in[j + 1], m[j + 2], in[j + 2], m[j + 3], in[j + 3]);
            }
        }
    }

    private static void set(
            float[] out, float p, float[] a, float q, float[] b, float r, float[] c, float s, float[] d) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
        }
    }

    private static void add(
            float[] out, float p, float[] a, float q, float[] b, float r, float[] c, float s, float[] d) {
        for (int i = 0; i < out.length; i++) {
            out[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
        }
    }

    static void multiply(float[] out, float[] a, float[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i];
        }
    }

    static void addProduct(float[] out, float factor, float[] a, float[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] += factor * a[i] * b[i];
        }
    }

    static void addProduct(float[] out, float factor, float[] a, float[] b, float[] c) {
        for (int i = 0; i < out.length; i++) {
            out[i] += factor * a[i] * b[i] * c[i];
        }
    }

    /** This and the next add to as much of a row as the factors cover. */
    static void addProduct(float[] out, float[] a, float[] b, float[] c) {
        for (int i = 0; i < a.length; i++) {
            out[i] += a[i] * b[i] * c[i];
        }
    }

    static void addProduct(float[] out, float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < a.length; i++) {
            out[i] += (a[i] * b[i]) * (c[i] * d[i]);
        }
    }

    static void multiply(float[] out, float[] a, float[] b, float[] c) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i] * c[i];
        }
    }

    /** Keeps a share of each value, and makes up the rest with 1. */
    static void fade(float[] out, float[] a, float[] kept) {
        for (int i = 0; i < out.length; i++) {
            out[i] = kept[i] * a[i] + (1 - kept[i]);
        }
    }

    /** Sets the weighted first two derivatives by time of the logarithms of values that fade to 1 at some rates. */
    static void fadeSlopes(float[] first, float[] second, float[] values, float[] rates, float[] weights) {
        invert(second, values);
        for (int i = 0; i < first.length; i++) {
            first[i] = weights[i] * rates[i] * (second[i] - 1);
        }
        for (int i = 0; i < second.length; i++) {
            second[i] *= -rates[i] * first[i];
        }
    }

    /** Sums a row whose length is a multiple of four. */
    static double sum(float[] row) {
        double sum = 0;
        for (int i = 0; i < row.length; i += 4) {
            sum += (row[i] + row[i + 1]) + (row[i + 2] + row[i + 3]);
        }
        return sum;
    }

    /** Like {@link #logSum(float[])}, with a weight for each value, and the places where that is not 1. */
    static double logSum(float[] row, float[] weights, int[] repeated) {
        double sum = logSum(row);
        for (int i : repeated) {
            sum += (weights[i] - 1) * Math.log(Math.abs(row[i]) + Double.MIN_NORMAL);
        }
        return sum;
    }

    static void invert(float[] out, float[] a) {
        for (int i = 0; i < out.length; i++) {
            out[i] = 1 / (Math.abs(a[i]) + TINY);
        }
    }

    /** Returns the sum of the logarithms of a row whose length is a multiple of eight, without a logarithm for each. */
    static double logSum(float[] row) {
        double product = 1;
        long exponent = 0;
        for (int i = 0; i < row.length; i += 8) {
            double first = ((double) row[i] * row[i + 1]) * ((double) row[i + 2] * row[i + 3]);
            double second = ((double) row[i + 4] * row[i + 5]) * ((double) row[i + 6] * row[i + 7]);
            long bits = Double.doubleToRawLongBits(product * (Math.abs(first * second) + Double.MIN_NORMAL));
            exponent += (bits >>> 52) - Double.MAX_EXPONENT;
            product = Double.longBitsToDouble((bits & ((1L << 52) - 1)) | ((long) Double.MAX_EXPONENT << 52));
        }
        return Math.log(product) + exponent * Math.log(2);
    }
}
