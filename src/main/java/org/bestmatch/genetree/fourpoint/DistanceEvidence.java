package org.bestmatch.genetree.fourpoint;

import static org.bestmatch.genetree.topology.UnrootedTree.opposite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.fourpoint.DistanceErrors.Sum;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.SubtreeCache;
import org.bestmatch.genetree.topology.TreeEvidence;
import org.bestmatch.genetree.topology.UnrootedTree;

/**
 * Evidence from distances. Each inner branch is a quartet of four clades, and the four-point condition on their mean
 * distances, scaled by its standard error, gives the log-likelihood that the branch gains over a star. A tree's
 * log-likelihood is taken as the sum over its branches.
 */
public final class DistanceEvidence implements TreeEvidence {
    private final UnrootedTree tree;
    private final DistanceMatrix distances;
    private final double mean;

    /** For each gene, the distance to the nearest other. The triangle inequality keeps its errors within that. */
    private final double[] room;

    private SubtreeCache<CladeSample> samples;
    private DistanceErrors errors = new DistanceErrors(1, 1, 0.5);

    public DistanceEvidence(UnrootedTree tree, DistanceMatrix distances) {
        this.tree = tree;
        this.distances = distances;
        room = new double[distances.size()];
        for (int x = 0; x < room.length; x++) {
            room[x] = Double.POSITIVE_INFINITY;
            for (int y = 0; y < room.length; y++) {
                room[x] = y == x ? room[x] : Math.min(room[x], distances.get(x, y));
            }
        }
        mean = 1e-9 + distances.mean();
        Arrays.setAll(room, x -> room[x] + Tuning.DISTANCE_RESOLUTION * mean);
        samples = new SubtreeCache<>(tree, this::sample, unused -> {});
    }

    /** Sets the lengths, and estimates how far the distances err from the misfit of the tree's quartets. */
    @Override
    public void fitLengths() {
        if (tree.genes() < 3) {
            return;
        }
        double[] lengths = new double[tree.branches()];
        List<Sum> differences = new ArrayList<>();
        for (int branch = 0; branch < lengths.length; branch++) {
            int side = 2 * branch;
            CladeSample c = samples.get(tree.first(opposite(side)));
            CladeSample d = samples.get(tree.second(opposite(side)));
            lengths[branch] = stem(side, c, d);
            if (tree.isInner(branch)) {
                List<Sum> sums = sums(samples.get(tree.first(side)), samples.get(tree.second(side)), c, d);
                List<Sum> ascending = sums.stream()
                        .sorted(Comparator.comparingDouble(Sum::value))
                        .toList();
                differences.add(ascending.get(2).minus(ascending.get(1)));
            }
        }
        errors = differences.isEmpty() ? errors : DistanceErrors.fit(differences);
        for (int branch = 0; branch < lengths.length; branch++) {
            tree.setLength(2 * branch, lengths[branch]);
        }
        samples = new SubtreeCache<>(tree, this::sample, unused -> {});
    }

    @Override
    public double resolution() {
        return Tuning.DISTANCE_RESOLUTION * mean;
    }

    @Override
    public double support(int branch) {
        int side = 2 * branch;
        return gains(samples.get(tree.first(side)), samples.get(tree.second(side)), opposite(side))[0];
    }

    @Override
    public Probe prune(int mover, int behind, int ahead) {
        return new Pruned(samples.get(mover), samples.get(behind), ahead, 0);
    }

    /** A probe, with the sample of all the tree behind it. Each branch that it crosses is one quartet. */
    private final class Pruned implements Probe {
        private final CladeSample mover;
        private final CladeSample behind;
        private final int crossed;
        private final double[] gains;
        private final double gain;

        Pruned(CladeSample mover, CladeSample behind, int crossed, double before) {
            this.mover = mover;
            this.behind = behind;
            this.crossed = crossed;
            gains = gains(mover, behind, crossed);
            gain = before - gains[0];
        }

        @Override
        public double gain() {
            return gain;
        }

        @Override
        public Probe advance(int aside, int ahead) {
            CladeSample rest = along(behind, tree.length(crossed)).join(samples.get(aside));
            return new Pruned(mover, rest, ahead, gain + gains[ahead == tree.first(crossed) ? 1 : 2]);
        }

        @Override
        public void close() {}
    }

    @Override
    public Measured measure(Rearrangement present, Rearrangement move, boolean thorough) {
        Measured after = measure(move);
        return new Measured(after.move(), after.gain() - measure(present).gain());
    }

    /** Returns a path with new lengths, and what its branches gain over stars. */
    private Measured measure(Rearrangement path) {
        int[] sides = path.subtrees();
        int last = sides.length - 1;
        // The subtrees from i on, and those up to i.
        CladeSample[] after = new CladeSample[sides.length];
        after[last] = samples.get(sides[last]);
        for (int i = last - 1; i > 1; i--) {
            after[i] = along(samples.get(sides[i]).join(after[i + 1]), path.spine()[i - 2]);
        }
        CladeSample before = samples.get(sides[0]);
        double[] stems = new double[sides.length];
        double[] spine = new double[sides.length - 3];
        double gain = 0;
        stems[0] = stem(sides[0], samples.get(sides[1]), after[2]);
        for (int i = 1; i < last; i++) {
            stems[i] = stem(sides[i], before, after[i + 1]);
            if (i <= spine.length) {
                List<Sum> sums = sums(before, samples.get(sides[i]), samples.get(sides[i + 1]), after[i + 2]);
                gain += gains(sums, errors)[0];
                spine[i - 1] = inner(sums);
                before = along(before.join(samples.get(sides[i])), path.spine()[i - 1]);
            }
        }
        stems[last] = stem(sides[last], before, samples.get(sides[last - 1]));
        return new Measured(path.withLengths(stems, spine), gain);
    }

    @Override
    public void willApply(Rearrangement move) {
        samples.forgetAround(move);
    }

    private CladeSample sample(int side) {
        return tree.isLeaf(side)
                ? leaf(tree.gene(side), tree.length(side))
                : along(samples.get(tree.first(side)).join(samples.get(tree.second(side))), tree.length(side));
    }

    private CladeSample along(CladeSample sample, double length) {
        return sample.along(length, 1 - errors.ownShare());
    }

    /** Returns the gains of the three pairings of two clades and the two subtrees of a side. */
    private double[] gains(CladeSample a, CladeSample b, int side) {
        return gains(sums(a, b, samples.get(tree.first(side)), samples.get(tree.second(side))), errors);
    }

    /** Returns the sums of the pairings of a with b, with c and with d. */
    private List<Sum> sums(CladeSample a, CladeSample b, CladeSample c, CladeSample d) {
        return List.of(
                between(a, b).plus(between(c, d)),
                between(a, c).plus(between(b, d)),
                between(a, d).plus(between(b, c)));
    }

    private static double inner(List<Sum> sums) {
        return Math.max(
                0, (sums.get(1).value() + sums.get(2).value()) / 4 - sums.get(0).value() / 2);
    }

    /** Returns the length of the branch from a side to the node where two clades meet. */
    private double stem(int side, CladeSample c, CladeSample d) {
        return tree.isLeaf(side)
                ? pendant(samples.get(side), c, d)
                : inner(sums(samples.get(tree.first(side)), samples.get(tree.second(side)), c, d));
    }

    private CladeSample leaf(int gene, double length) {
        double ownShare = errors.ownShare();
        double spread = Tuning.DISTANCE_RESOLUTION * mean + length;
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
        return new Sum(
                distance,
                own,
                a.spread * b.spread * Math.exp(Tuning.SATURATION * Math.min(distance, Tuning.SATURATED)));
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
        double scale = Math.sqrt((Tuning.ERROR_SCALE_OBSERVATIONS + misfit) / (Tuning.ERROR_SCALE_OBSERVATIONS + 1));
        return Arrays.stream(z).map(score -> gain(score / scale)).toArray();
    }

    /** Near 0 this follows log Φ(z) + z²/2, which is the gain with the branch's length integrated out. */
    private static double gain(double z) {
        if (z <= 0) {
            return -Math.log1p(-0.8 * z);
        }
        return 0.9 * Math.min(1, z)
                + Tuning.QUARTET_TAIL
                        * Tuning.QUARTET_TAIL
                        * (Math.sqrt(1 + z * z / (Tuning.QUARTET_TAIL * Tuning.QUARTET_TAIL)) - 1);
    }
}
