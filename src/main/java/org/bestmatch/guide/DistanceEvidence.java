package org.bestmatch.guide;

import org.bestmatch.family.DistanceMatrix;

final class DistanceEvidence implements SplitEvidence {
    static final int K = Tune.i("K", 8);
    static final double SCALE = Tune.d("dscale", 1),
            NU = Tune.d("nu", 4),
            TAIL = Tune.d("tail", 6),
            B = Tune.d("b", 1.5),
            LP = Tune.d("lp", 1),
            INNER = Tune.d("inner", 1),
            OCC = Tune.d("docc", 1),
            FLOOR = Tune.d("vfloor", 0.01),
            LOCAL = Tune.d("local", 4),
            PD = Tune.d("pd", 0),
            FIX = Tune.d("rho", -1),
            SP = Tune.d("sp", 1);
    private final DistanceMatrix distances;
    private final double[] nearest;
    private double rho = 0.5;
    double unit;

    private record Sample(int[] genes, double[] weights, double spread, double noise) {
        Sample along(double length, double rho) {
            return new Sample(genes, weights, spread + length, noise + (1 - rho) * length);
        }

        Sample join(Sample other) {
            int size = Math.min(K, genes.length + other.genes.length);
            double share = other.noise / (noise + other.noise);
            int[] g = new int[size];
            double[] w = new double[size];
            int i = 0;
            int j = 0;
            double total = 0;
            for (int k = 0; k < size; k++) {
                boolean mine = j == other.genes.length
                        || (i < genes.length && share * weights[i] >= (1 - share) * other.weights[j]);
                g[k] = mine ? genes[i] : other.genes[j];
                w[k] = mine ? share * weights[i++] : (1 - share) * other.weights[j++];
                total += w[k];
            }
            for (int k = 0; k < size; k++) {
                w[k] /= total;
            }
            return new Sample(g, w, share * share * spread + (1 - share) * (1 - share) * other.spread, noise * share);
        }
    }

    DistanceEvidence(DistanceMatrix distances) {
        this.distances = distances;
        nearest = new double[distances.size()];
        double sum = 0;
        for (int x = 0; x < nearest.length; x++) {
            nearest[x] = Double.POSITIVE_INFINITY;
            for (int y = 0; y < nearest.length; y++) {
                if (y != x) nearest[x] = Math.min(nearest[x], distances.get(x, y));
                sum += distances.get(x, y);
            }
        }
        unit = 1e-9 + sum / nearest.length / nearest.length;
    }

    private Sample leaf(int gene, double length) {
        double own = FLOOR * unit + length;
        return new Sample(
                new int[] {gene},
                new double[] {1},
                own,
                (1 - rho) * own + rho * INNER * unit * Math.pow(FLOOR + nearest[gene] / unit, 2));
    }

    // mean, independent variance, shared variance
    private double[] between(Sample a, Sample b) {
        double sum = 0;
        double own = 0;
        for (int i = 0; i < a.genes.length; i++) {
            for (int j = 0; j < b.genes.length; j++) {
                double w = a.weights[i] * b.weights[j];
                double d = distances.get(a.genes[i], b.genes[j]);
                sum += w * d;
                double room = FLOOR * unit + Math.min(nearest[a.genes[i]], nearest[b.genes[j]]);
                own += w * w * room * room * (PD == 0 ? 1 : Math.pow(room / (room + d), PD));
            }
        }
        return new double[] {sum, own, Math.pow(a.spread * b.spread, SP) * Math.exp(B * Math.min(sum, 5))};
    }

    @Override
    public SplitCosts measure(Topology tree) {
        int[] order = tree.preorder();
        Sample[] below = new Sample[tree.size()];
        Sample[] above = new Sample[tree.size()];
        int top = tree.sibling(0);
        for (int i = order.length - 1; i > 0; i--) {
            int v = order[i];
            below[v] = tree.isLeaf(v)
                    ? leaf(v, tree.length[v == 0 ? top : v])
                    : below[tree.left[v]].join(below[tree.right[v]]).along(tree.length[v], rho);
        }
        double[][][] sums = new double[tree.size()][][];
        for (int i = 1; i < order.length; i++) {
            int v = order[i];
            if (v == 0) {
                continue;
            }
            if (v == top) {
                above[v] = below[0];
                tree.length[v] = pendant(below[0], below[tree.left[v]], below[tree.right[v]]);
                continue;
            }
            Sample c = below[tree.sibling(v)];
            Sample d = above[tree.parent[v]];
            if (tree.isLeaf(v)) {
                tree.length[v] = pendant(below[v], c, d);
                continue;
            }
            Sample a = below[tree.left[v]];
            Sample b = below[tree.right[v]];
            double[][] s = {
                plus(between(a, b), between(c, d)),
                plus(between(a, c), between(b, d)),
                plus(between(a, d), between(b, c))
            };
            sums[v] = s;
            tree.length[v] = Math.max(0, ((s[1][0] + s[2][0]) / 2 - s[0][0]) / 2);
            above[v] = c.join(d).along(tree.length[v], rho);
        }
        double[] m = new double[tree.genes - 3], p = new double[m.length], q = new double[m.length];
        int n = 0;
        for (double[][] s : sums) {
            if (s != null) {
                int low = s[0][0] <= s[1][0] && s[0][0] <= s[2][0] ? 0 : s[1][0] <= s[2][0] ? 1 : 2;
                double[] y = s[(low + 1) % 3], z = s[(low + 2) % 3];
                m[n] = (y[0] - z[0]) * (y[0] - z[0]) + 1e-12;
                p[n] = y[1] + z[1];
                q[n++] = y[2] + z[2];
            }
        }
        // EM for var = alpha p + beta q, with Student t errors.
        double alpha = 0, beta = 0;
        for (int i = 0; i < n; i++) {
            alpha += Math.log(m[i] / p[i]) / n;
            beta += Math.log(m[i] / q[i]) / n;
        }
        alpha = FIX == 0 ? 0 : Math.exp(alpha);
        beta = FIX == 1 ? 0 : Math.exp(beta);
        for (int round = 0; round < 20; round++) {
            double ua = 0, da = 0, ub = 0, db = 0;
            for (int i = 0; i < n; i++) {
                double var = alpha * p[i] + beta * q[i];
                double r = m[i] / var;
                r *= (NU + 1) / (NU + r);
                ua += r * p[i] / var;
                da += p[i] / var;
                ub += r * q[i] / var;
                db += q[i] / var;
            }
            alpha *= ua / da;
            beta *= ub / db;
        }
        rho = 0;
        for (int i = 0; i < n; i++) rho += alpha * p[i] / (alpha * p[i] + beta * q[i]) / n;
        rho = Math.pow(rho, LP);
        if (Tune.i("debug", 0) == 2) System.out.printf("%.2f ", rho);
        SplitCosts costs = new SplitCosts(tree);
        for (int v = tree.genes; v < tree.root; v++) {
            if (v == top) {
                continue;
            }
            double[] s = new double[3], var = new double[3], gain = new double[3];
            for (int i = 0; i < 3; i++) {
                s[i] = sums[v][i][0];
                var[i] = 1e-12 + SCALE * SCALE * (alpha * sums[v][i][1] + beta * sums[v][i][2]);
            }
            double[] chi = new double[3], zs = new double[3];
            double star = 0, least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3, k = (i + 2) % 3;
                double both = var[j] + var[k];
                chi[i] = (s[j] - s[k]) * (s[j] - s[k]) / both;
                zs[i] = ((s[j] * var[k] + s[k] * var[j]) / both - s[i]) / Math.sqrt(var[i] + var[j] * var[k] / both);
                star = chi[i] + zs[i] * zs[i];
                least = Math.min(least, zs[i] > 0 ? chi[i] : star);
            }
            double inflate = Math.sqrt((LOCAL + least) / (LOCAL + 1));
            for (int i = 0; i < 3; i++) {
                gain[i] = gain(zs[i] / inflate);
            }
            double floor = Math.min(gain[0], Math.min(gain[1], gain[2]));
            costs.setFirmness(v, gain[0] - floor);
            long c = tree.clade[tree.sibling(v)];
            costs.offer(tree.split(tree.clade[tree.left[v]] ^ c), v, SplitCosts.UNKNOWN, gain[0] - gain[1]);
            costs.offer(tree.split(tree.clade[tree.right[v]] ^ c), v, SplitCosts.UNKNOWN, gain[0] - gain[2]);
        }
        return costs;
    }

    static double[] plus(double[] a, double[] b) {
        return new double[] {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
    }

    private static double gain(double z) {
        return (z <= 0 ? 0 : TAIL * TAIL * (Math.sqrt(1 + z * z / (TAIL * TAIL)) - 1))
                + OCC * (z <= 0 ? -Math.log1p(-0.8 * z) : 0.9 * Math.min(1, z));
    }

    private double pendant(Sample leaf, Sample b, Sample c) {
        return Math.max(0, (between(leaf, b)[0] + between(leaf, c)[0] - between(b, c)[0]) / 2);
    }
}
