package org.bestmatch.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.bestmatch.family.DistanceMatrix;
import org.bestmatch.guide.DistanceErrors.Sum;

/**
 * Evidence from distances. Each inner branch is a quartet of four clades, and the four-point condition on their mean
 * distances, scaled by its standard error, says how firm it is.
 */
final class DistanceEvidence implements SplitEvidence {
    /** No branch counts as shorter than this share of the mean distance. */
    private static final double FLOOR = 0.01;

    /** Repeated substitutions make the variance grow exponentially with the distance, at about this rate. */
    private static final double SATURATION = 1.5;

    private static final double SATURATED = 5;

    /** Past this many standard errors, evidence grows linearly and not with the square. */
    private static final double TAIL = 6;

    /** The family's scale of error counts as this many observations, beside the misfit of the quartet at hand. */
    private static final double PRIOR_OBSERVATIONS = 4;

    private final DistanceMatrix distances;
    private final double mean;

    /** For each gene, the distance to the nearest other. The triangle inequality keeps its errors within that. */
    private final double[] room;

    private double ownShare = 0.5;

    DistanceEvidence(DistanceMatrix distances) {
        this.distances = distances;
        room = new double[distances.size()];
        double total = 0;
        for (int x = 0; x < room.length; x++) {
            room[x] = Double.POSITIVE_INFINITY;
            for (int y = 0; y < room.length; y++) {
                room[x] = y == x ? room[x] : Math.min(room[x], distances.get(x, y));
                total += distances.get(x, y);
            }
        }
        mean = 1e-9 + total / room.length / room.length;
        Arrays.setAll(room, x -> room[x] + FLOOR * mean);
    }

    /** Returns the mean distance. */
    double mean() {
        return mean;
    }

    @Override
    public SplitCosts measure(Topology tree, LongPredicate matters) {
        Map<Integer, List<Sum>> quartets = quartets(tree);
        List<Sum> differences = new ArrayList<>();
        for (List<Sum> sums : quartets.values()) {
            List<Sum> ascending =
                    sums.stream().sorted(Comparator.comparingDouble(Sum::value)).toList();
            differences.add(ascending.get(2).minus(ascending.get(1)));
        }
        DistanceErrors errors = DistanceErrors.fit(differences);
        ownShare = errors.ownShare();
        SplitCosts costs = new SplitCosts(tree);
        quartets.forEach((v, sums) -> {
            double[] gain = gains(sums, errors);
            long uncle = tree.clade[tree.sibling(v)];
            costs.setFirmness(v, gain[0] - Math.min(gain[0], Math.min(gain[1], gain[2])));
            costs.offer(tree.split(tree.clade[tree.left[v]] ^ uncle), v, SplitCosts.UNKNOWN, gain[0] - gain[1]);
            costs.offer(tree.split(tree.clade[tree.right[v]] ^ uncle), v, SplitCosts.UNKNOWN, gain[0] - gain[2]);
        });
        return costs.sealed(0);
    }

    /** Sets the lengths, and returns for each inner branch the sums of its three pairings, with the tree's first. */
    private Map<Integer, List<Sum>> quartets(Topology tree) {
        int[] order = tree.preorder();
        int top = tree.sibling(0);
        CladeSample[] below = new CladeSample[tree.size()];
        for (int i = order.length - 1; i > 0; i--) {
            int v = order[i];
            below[v] = tree.isLeaf(v)
                    ? leaf(v, tree.length[v == 0 ? top : v])
                    : below[tree.left[v]].join(below[tree.right[v]]).along(tree.length[v], 1 - ownShare);
        }
        CladeSample[] above = new CladeSample[tree.size()];
        above[top] = below[0];
        tree.length[top] = pendant(below[0], below[tree.left[top]], below[tree.right[top]]);
        Map<Integer, List<Sum>> quartets = new LinkedHashMap<>();
        for (int v : order) {
            if (v == tree.root || tree.parent[v] == tree.root) {
                continue;
            }
            CladeSample c = below[tree.sibling(v)];
            CladeSample d = above[tree.parent[v]];
            if (tree.isLeaf(v)) {
                tree.length[v] = pendant(below[v], c, d);
            } else {
                CladeSample a = below[tree.left[v]];
                CladeSample b = below[tree.right[v]];
                List<Sum> sums = List.of(
                        between(a, b).plus(between(c, d)),
                        between(a, c).plus(between(b, d)),
                        between(a, d).plus(between(b, c)));
                quartets.put(v, sums);
                tree.length[v] = Math.max(
                        0,
                        (sums.get(1).value() + sums.get(2).value()) / 4
                                - sums.get(0).value() / 2);
                above[v] = c.join(d).along(tree.length[v], 1 - ownShare);
            }
        }
        return quartets;
    }

    private CladeSample leaf(int gene, double length) {
        double spread = FLOOR * mean + length;
        return CladeSample.of(gene, spread, (1 - ownShare) * spread + ownShare * room[gene] * room[gene] / mean);
    }

    private Sum between(CladeSample a, CladeSample b) {
        double distance = 0;
        double own = 0;
        for (int i = 0; i < a.genes.length; i++) {
            for (int j = 0; j < b.genes.length; j++) {
                double weight = a.weights[i] * b.weights[j];
                double error = weight * Math.min(room[a.genes[i]], room[b.genes[j]]);
                distance += weight * distances.get(a.genes[i], b.genes[j]);
                own += error * error;
            }
        }
        return new Sum(distance, own, a.spread * b.spread * Math.exp(SATURATION * Math.min(distance, SATURATED)));
    }

    private double pendant(CladeSample leaf, CladeSample b, CladeSample c) {
        return Math.max(
                0,
                (between(leaf, b).value()
                                + between(leaf, c).value()
                                - between(b, c).value())
                        / 2);
    }

    /** Returns the log-likelihood that each pairing gains over the star. */
    private static double[] gains(List<Sum> sums, DistanceErrors errors) {
        double[] z = new double[3];
        double misfit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            Sum one = sums.get((i + 1) % 3);
            Sum other = sums.get((i + 2) % 3);
            double share = errors.variance(other) / (errors.variance(one) + errors.variance(other));
            double rivals = share * one.value() + (1 - share) * other.value();
            z[i] = (rivals - sums.get(i).value())
                    / Math.sqrt(errors.variance(sums.get(i)) + share * errors.variance(one));
            double apart = one.value() - other.value();
            double shortfall = Math.min(0, z[i]);
            misfit = Math.min(
                    misfit, apart * apart / (errors.variance(one) + errors.variance(other)) + shortfall * shortfall);
        }
        double scale = Math.sqrt((PRIOR_OBSERVATIONS + misfit) / (PRIOR_OBSERVATIONS + 1));
        return Arrays.stream(z).map(score -> gain(score / scale)).toArray();
    }

    /** Near 0 this follows log Φ(z) + z²/2, which is the gain with the branch's length integrated out. */
    private static double gain(double z) {
        if (z <= 0) {
            return -Math.log1p(-0.8 * z);
        }
        return 0.9 * Math.min(1, z) + TAIL * TAIL * (Math.sqrt(1 + z * z / (TAIL * TAIL)) - 1);
    }
}
