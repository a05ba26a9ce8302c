package org.bestmatch.genetree.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 * <p>A pair costs what the distances lose by it, beside the best partner of either, and what the events of its node cost. Each
 * round joins the cheapest pairs, in O(clades²) time. A clade whose sister is yet to be joined waits, as any other partner
 * would take losses.
 */
final class GuidedJoining {
    /** Pairs within this log-probability of the cheapest are joined in one round. It is less than a loss costs. */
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

    /** What the events of each pair cost, or NaN until that is asked. */
    private final float[][] eventCosts;

    private final Optional<Tree> kept;

    /** The node of the kept tree whose genes a clade has, if it has any. */
    private final int[] keptNodes;

    private int[] open;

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
        open = IntStream.range(0, family.size()).toArray();
        lineages = IntStream.of(open).mapToObj(gene -> model.leaf(leaves, gene)).toArray(PartialLikelihood[]::new);
        branches =
                Stream.of(lineages).mapToInt(PartialLikelihood::likeliestBranch).toArray();
        nodes = IntStream.of(open)
                .map(gene -> builder.add(Tree.NONE, family.genes().get(gene), 0))
                .toArray();
        eventCosts = new float[open.length][open.length];
        Stream.of(eventCosts).forEach(row -> Arrays.fill(row, Float.NaN));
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
        GuidedJoining joining = new GuidedJoining(family, distances, resolution, model, kept);
        while (joining.open.length > 1) {
            joining.round();
        }
        return joining.builder.build();
    }

    private void round() {
        List<Pair> pairs = cheapestPartners();
        BitSet taken = new BitSet();
        BitSet gone = new BitSet();
        for (Pair pair : pairs) {
            if (pair.cost() <= pairs.get(0).cost() + SLACK && !taken.get(pair.x()) && !taken.get(pair.y())) {
                taken.set(pair.x());
                taken.set(pair.y());
                gone.set(pair.y());
                join(pair.x(), pair.y());
            }
        }
        open = IntStream.of(open).filter(x -> !gone.get(x)).toArray();
    }

    /** Returns each clade with its cheapest partner, the cheapest first. */
    private List<Pair> cheapestPartners() {
        double[] remoteness = new double[distances.length];
        for (int x : open) {
            double sum = 0;
            for (int y : open) {
                sum += distances[x][y];
            }
            remoteness[x] = sum / Math.max(1, open.length - 2);
        }
        // Neighbour joining's criterion of a pair is its distance less the remoteness of both.
        double[] least = new double[distances.length];
        int[] nearest = new int[distances.length];
        for (int x : open) {
            least[x] = Double.POSITIVE_INFINITY;
            for (int y : open) {
                double criterion = distances[x][y] - remoteness[x] - remoteness[y];
                if (criterion < least[x] && mayJoin(x, y)) {
                    least[x] = criterion;
                    nearest[x] = y;
                }
            }
        }
        return IntStream.of(open)
                .filter(x -> least[x] < Double.POSITIVE_INFINITY)
                .mapToObj(x -> cheapestPartner(x, nearest[x], remoteness, least))
                .sorted(Comparator.comparingDouble(Pair::cost))
                .toList();
    }

    private boolean mayJoin(int x, int y) {
        return x != y && (keptNodes[x] == Tree.NONE || keptNodes[y] == Tree.NONE || above(x) == above(y));
    }

    private int above(int x) {
        return kept.orElseThrow().parent(keptNodes[x]);
    }

    private Pair cheapestPartner(int x, int nearest, double[] remoteness, double[] least) {
        Pair best = new Pair(x, nearest, dataCost(x, nearest, remoteness, least) + eventCost(x, nearest));
        // A step in the species tree is a loss, which costs about 1 at the least.
        PriorityQueue<Pair> promising = new PriorityQueue<>(Comparator.comparingDouble(pair -> -pair.cost()));
        for (int y : open) {
            double byData = dataCost(x, y, remoteness, least);
            if (byData < best.cost() && y != nearest && mayJoin(x, y)) {
                double guess = byData + model.recipients().steps(branches[x], branches[y]);
                if (promising.size() < PARTNERS || guess < promising.element().cost()) {
                    promising.add(new Pair(x, y, guess));
                }
                if (promising.size() > PARTNERS) {
                    promising.remove();
                }
            }
        }
        for (Pair pair : promising) {
            double cost = dataCost(x, pair.y(), remoteness, least) + eventCost(x, pair.y());
            best = cost < best.cost() ? new Pair(x, pair.y(), cost) : best;
        }
        return best;
    }

    /** The variance of a distance is about itself times the resolution. */
    private double dataCost(int x, int y, double[] remoteness, double[] least) {
        double behind = distances[x][y] - remoteness[x] - remoteness[y] - Math.min(least[x], least[y]);
        return WEIGHT * behind * behind / (2 * resolution * (distances[x][y] + resolution));
    }

    private double eventCost(int x, int y) {
        if (Float.isNaN(eventCosts[x][y])) {
            eventCosts[x][y] = (float) -joined(x, y).logScale;
            eventCosts[y][x] = eventCosts[x][y];
        }
        return eventCosts[x][y];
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
        float between = distances[x][y];
        for (int z : open) {
            distances[x][z] = z == x ? 0 : Math.max(0, (distances[x][z] + distances[y][z] - between) / 2);
            distances[z][x] = distances[x][z];
            eventCosts[x][z] = Float.NaN;
            eventCosts[z][x] = Float.NaN;
        }
    }
}
