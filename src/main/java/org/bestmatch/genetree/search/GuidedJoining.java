package org.bestmatch.genetree.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.EventTerms;
import org.bestmatch.genetree.reconcile.Leaves;
import org.bestmatch.genetree.reconcile.PartialLikelihood;
import org.bestmatch.genetree.synteny.EventOdds;
import org.bestmatch.genetree.synteny.Synteny;

/**
 * Neighbour joining in which the species tree decides what the distances leave open. Among many species most branches are too
 * short for the data, and a tree that is joined by them alone has more errors than a climb can undo.
 *
 * <p>A pair costs what the distances lose by it, beside the best partner of either, and what the events of its node cost. The
 * cheapest pair is joined next, so a clade whose sister is yet to be joined waits, as any other partner would take losses. A clade
 * looks for its partner when it is made and when its turn has come, which takes O(clades) time.
 */
final class GuidedJoining {
    /** A pair within this log-probability of the cheapest will do. It is less than a loss costs. */
    private static final double SLACK = 0.7;

    /** The weight of the distances. With less, the tree hides real transfers, and a climb does not find them again. */
    private static final double WEIGHT = 5;

    /** The events of so many partners are worked out for a clade: those that are nearest by the data and in the species tree. */
    private static final int PARTNERS = 3;

    private final DtlModel model;
    private final double resolution;
    private final TreeBuilder builder = new TreeBuilder();

    // By the first gene of each clade that is yet to be joined.
    private final float[][] distances;
    private final PartialLikelihood[] lineages;
    private final int[] branches;
    private final int[] nodes;

    /** The sum of its distances to the others. */
    private final double[] totals;
    /** The best partner by the distances alone, when it last looked for one. */
    private final int[] nearest;

    /** What the events of the pairs cost that were asked about, by their nodes. */
    private final Map<Long, Double> eventCosts = new HashMap<>();

    private final Optional<Tree> kept;

    /** The node of the kept tree whose genes a clade has, if it has any. */
    private final int[] keptNodes;

    /** The clades that are left come first, in ascending order. */
    private final int[] open;

    private int left;
    /** Turns a total into the remoteness of its clade. */
    private double remoteness;

    private record Pair(int x, int y, double cost) {}

    private GuidedJoining(
            GeneFamily family, float[][] distances, double resolution, DtlModel model, Optional<Tree> kept) {
        this.kept = kept;
        keptNodes = new int[family.size()];
        Arrays.fill(keptNodes, Tree.NONE);
        kept.ifPresent(tree ->
                IntStream.of(tree.leaves()).forEach(leaf -> keptNodes[family.indexOf(tree.label(leaf))] = leaf));
        this.model = model;
        this.resolution = resolution;
        this.distances = distances;
        Leaves leaves = Leaves.of(family, model.species(), Synteny.NONE);
        left = family.size();
        open = IntStream.range(0, left).toArray();
        remoteness = 1.0 / Math.max(1, left - 2);
        lineages = IntStream.of(open).mapToObj(gene -> model.leaf(leaves, gene)).toArray(PartialLikelihood[]::new);
        branches =
                Stream.of(lineages).mapToInt(PartialLikelihood::likeliestBranch).toArray();
        nodes = IntStream.of(open)
                .map(gene -> builder.add(Tree.NONE, family.genes().get(gene), 0))
                .toArray();
        totals = new double[left];
        nearest = new int[left];
        Arrays.fill(nearest, Tree.NONE);
        for (int x = 0; x < left; x++) {
            for (float distance : distances[x]) {
                totals[x] += distance;
            }
        }
    }

    /**
     * Returns a rooted binary tree without lengths.
     *
     * @param damping is applied to each distance
     * @param resolution the least length that the data could tell from 0
     * @param kept a rooted binary tree of some of the genes, which the result is to agree with
     */
    static Tree of(
            GeneFamily family,
            DistanceMatrix given,
            DoubleUnaryOperator damping,
            double resolution,
            DtlModel model,
            Optional<Tree> kept) {

        float[][] distances = new float[given.size()][given.size()];
        for (int x = 0; x < given.size(); x++) {
            for (int y = 0; y < x; y++) {
                distances[x][y] = (float) damping.applyAsDouble(given.get(x, y));
                distances[y][x] = distances[x][y];
            }
        }
        return new GuidedJoining(family, distances, resolution, model, kept).run();
    }

    private Tree run() {
        PriorityQueue<Pair> turns =
                new PriorityQueue<>(Comparator.comparingDouble(Pair::cost).thenComparingInt(Pair::x));
        IntStream.range(0, left).forEach(x -> cheapestPartner(x).ifPresent(turns::add));
        while (left > 1) {
            int x = turns.remove().x();
            Optional<Pair> pair = isOpen(x) ? cheapestPartner(x) : Optional.empty();
            if (pair.isPresent()
                    && (turns.isEmpty() || pair.get().cost() <= turns.element().cost() + SLACK)) {
                join(x, pair.get().y());
                pair = cheapestPartner(x);
            }
            pair.ifPresent(turns::add);
        }
        return builder.build();
    }

    /** Neighbour joining's criterion of a pair is its distance less the remoteness of both. */
    private double criterion(int x, int y) {
        return distances[x][y] - (totals[x] + totals[y]) * remoteness;
    }

    private int findNearest(int x) {
        nearest[x] = Tree.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < left; i++) {
            int y = open[i];
            double criterion = criterion(x, y);
            if (criterion < least && mayJoin(x, y)) {
                least = criterion;
                nearest[x] = y;
            }
        }
        return nearest[x];
    }

    /** Returns the criterion of a clade that has some partner, with its best. */
    private double least(int x) {
        return criterion(x, nearest[x] != Tree.NONE && isOpen(nearest[x]) ? nearest[x] : findNearest(x));
    }

    private boolean isOpen(int x) {
        return Arrays.binarySearch(open, 0, left, x) >= 0;
    }

    private boolean mayJoin(int x, int y) {
        return x != y && (keptNodes[x] == Tree.NONE || keptNodes[y] == Tree.NONE || above(x) == above(y));
    }

    private int above(int x) {
        return kept.orElseThrow().parent(keptNodes[x]);
    }

    private Optional<Pair> cheapestPartner(int x) {
        int first = findNearest(x);
        if (first == Tree.NONE) {
            return Optional.empty();
        }
        Pair best = pair(x, first);
        double least = least(x);
        // A step in the species tree is a loss, which costs about 1 at the least.
        PriorityQueue<Pair> promising = new PriorityQueue<>(Comparator.comparingDouble(pair -> -pair.cost()));
        double bar = best.cost();
        for (int i = 0; i < left; i++) {
            int y = open[i];
            double byData = dataCost(x, y, least);
            if (byData < bar && y != first && mayJoin(x, y)) {
                double guess = byData + model.recipients().steps(branches[x], branches[y]);
                if (promising.size() < PARTNERS || guess < promising.element().cost()) {
                    promising.add(new Pair(x, y, guess));
                    if (promising.size() > PARTNERS) {
                        promising.remove();
                        bar = Math.min(bar, promising.element().cost());
                    }
                }
            }
        }
        for (Pair guess : promising) {
            Pair pair = pair(x, guess.y());
            best = pair.cost() < best.cost() ? pair : best;
        }
        return Optional.of(best);
    }

    private Pair pair(int x, int y) {
        return new Pair(x, y, dataCost(x, y, Math.min(least(x), least(y))) + eventCost(x, y));
    }

    /** The variance of a distance is about itself times the resolution. */
    private double dataCost(int x, int y, double least) {
        double behind = criterion(x, y) - least;
        return WEIGHT * behind * behind / (2 * resolution * (distances[x][y] + resolution));
    }

    private double eventCost(int x, int y) {
        return eventCosts.computeIfAbsent(
                Seeds.mix(0, nodes[x]) ^ Seeds.mix(0, nodes[y]), unseen -> -joined(x, y).logScale);
    }

    private PartialLikelihood joined(int x, int y) {
        EventTerms terms = model.split(lineages[x], lineages[y], EventOdds.EVEN, model.anywhere());
        return model.close(model.narrowed(terms), lineages[x], lineages[y], 0);
    }

    private void join(int x, int y) {
        lineages[x] = joined(x, y);
        branches[x] = lineages[x].likeliestBranch();
        int node = builder.add(Tree.NONE, "", 0);
        builder.setParent(nodes[x], node);
        builder.setParent(nodes[y], node);
        nodes[x] = node;
        keptNodes[x] =
                Math.min(keptNodes[x], keptNodes[y]) == Tree.NONE ? Math.max(keptNodes[x], keptNodes[y]) : above(x);
        int place = Arrays.binarySearch(open, 0, left, y);
        System.arraycopy(open, place + 1, open, place, --left - place);
        remoteness = 1.0 / Math.max(1, left - 2);
        float between = distances[x][y];
        totals[x] = 0;
        for (int i = 0; i < left; i++) {
            int z = open[i];
            if (z != x) {
                float distance = Math.max(0, (distances[x][z] + distances[y][z] - between) / 2);
                totals[z] += distance - distances[x][z] - distances[y][z];
                totals[x] += distance;
                distances[x][z] = distance;
                distances[z][x] = distance;
            }
        }
    }
}
