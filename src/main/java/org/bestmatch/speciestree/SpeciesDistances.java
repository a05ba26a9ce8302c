package org.bestmatch.speciestree;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/** The mean distances between species in trees of orthologs, in O(genes × species) time. */
final class SpeciesDistances {
    private final List<String> species;
    private final double[][] means;

    private interface PairAction {
        void accept(int one, int other, double distance);
    }

    private SpeciesDistances(List<String> species, double[][] means) {
        this.species = species;
        this.means = means;
    }

    /** Counts the branches between two genes, as ASTRID does (Vachaspati and Warnow 2015). Unequal rates do not show. */
    static SpeciesDistances inBranches(List<OrthologTree> trees, List<String> species) {
        double[] rates = new double[trees.size()];
        Arrays.fill(rates, 1);
        return new SpeciesDistances(species, means(trees, rates, species.size(), false));
    }

    /** Adds up the lengths. Each tree has a rate of its own, or two species would seem close for sharing slow genes. */
    static SpeciesDistances inLengths(List<OrthologTree> trees, List<String> species) {
        double[] rates = new double[trees.size()];
        Arrays.fill(rates, 1);
        double[][] first = means(trees, rates, species.size(), true);
        Arrays.setAll(rates, t -> {
            double[] sums = new double[2];
            forEachPair(trees.get(t), true, (one, other, distance) -> {
                sums[0] += distance;
                sums[1] += first[one][other];
            });
            return sums[1] > 0 ? sums[0] / sums[1] : 1;
        });
        return new SpeciesDistances(species, means(trees, rates, species.size(), true));
    }

    /** A pair that shares no tree gets the shortest way through a third species, or else the greatest distance. */
    private static double[][] means(List<OrthologTree> trees, double[] rates, int species, boolean byLength) {
        double[][] sums = new double[species][species];
        double[][] weights = new double[species][species];
        for (int t = 0; t < trees.size(); t++) {
            double rate = rates[t];
            forEachPair(trees.get(t), byLength, (one, other, distance) -> {
                sums[one][other] += distance;
                sums[other][one] += distance;
                weights[one][other] += rate;
                weights[other][one] += rate;
            });
        }
        double greatest = 0;
        for (int x = 0; x < species; x++) {
            for (int y = 0; y < species; y++) {
                sums[x][y] = x == y ? 0 : sums[x][y] / weights[x][y];
                greatest = Double.isNaN(sums[x][y]) ? greatest : Math.max(greatest, sums[x][y]);
            }
        }
        double[][] means = new double[species][species];
        for (int x = 0; x < species; x++) {
            for (int y = 0; y < species; y++) {
                means[x][y] = Double.isNaN(sums[x][y]) ? greatest : sums[x][y];
                for (int z = 0; Double.isNaN(sums[x][y]) && z < species; z++) {
                    means[x][y] = sums[x][z] + sums[z][y] < means[x][y] ? sums[x][z] + sums[z][y] : means[x][y];
                }
            }
        }
        return means;
    }

    private static void forEachPair(OrthologTree genes, boolean byLength, PairAction action) {
        Tree tree = genes.tree;
        double[] depths = new double[tree.size()];
        for (int v = 1; v < depths.length; v++) {
            // The two branches of the root are one.
            double branches = tree.parent(v) == Tree.ROOT ? 0.5 : 1;
            double step = byLength ? tree.length(v) : tree.isLeaf(v) ? branches : branches * (1 - genes.doubt[v]);
            depths[v] = depths[tree.parent(v)] + step;
        }
        for (int v = 0; v < depths.length; v++) {
            int middle = tree.isLeaf(v) ? v : tree.end(v + 1);
            for (int x = v + 1; x < middle; x++) {
                for (int y = middle; genes.species[x] >= 0 && y < tree.end(v); y++) {
                    if (genes.species[y] >= 0) {
                        action.accept(genes.species[x], genes.species[y], depths[x] + depths[y] - 2 * depths[v]);
                    }
                }
            }
        }
    }

    DistanceMatrix matrix() {
        return DistanceMatrix.adopt(
                species, Arrays.stream(means).map(double[]::clone).toArray(double[][]::new));
    }

    /**
     * Returns a tree of these species with the lengths that fit the distances. Each follows from the mean distances
     * between the groups around its branch, as in neighbour joining. A root of two children halves its branch.
     */
    Tree fitLengths(Tree tree, ToIntFunction<String> number) {
        int[] leaves = tree.leaves();
        int[] numbers = IntStream.of(leaves)
                .map(leaf -> number.applyAsInt(tree.label(leaf)))
                .toArray();
        boolean binaryRoot = tree.children(Tree.ROOT).length == 2;
        TreeBuilder builder = new TreeBuilder();
        builder.add(Tree.NONE, tree.label(Tree.ROOT), Double.NaN);
        for (int v = 1; v < tree.size(); v++) {
            int parent = tree.parent(v);
            int sibling = v == parent + 1 ? tree.end(v) : parent + 1;
            boolean halved = parent == Tree.ROOT && binaryRoot;
            int branch = v;
            int first = tree.isLeaf(v) ? v : v + 1;
            int neighbor = halved && !tree.isLeaf(sibling) ? sibling + 1 : sibling;
            int[] a = select(leaves, numbers, leaf -> tree.contains(first, leaf));
            int[] b = select(leaves, numbers, leaf -> tree.contains(branch, leaf) && !tree.contains(first, leaf));
            int[] c = select(leaves, numbers, leaf -> tree.contains(neighbor, leaf));
            int[] d = select(leaves, numbers, leaf -> !tree.contains(branch, leaf) && !tree.contains(neighbor, leaf));
            double length = between(a, b.length == 0 ? a : b, c, d.length == 0 ? c : d);
            builder.add(parent, tree.label(v), Math.max(0, halved ? length / 2 : length));
        }
        return builder.build();
    }

    private static int[] select(int[] leaves, int[] numbers, IntPredicate wanted) {
        return IntStream.range(0, leaves.length)
                .filter(i -> wanted.test(leaves[i]))
                .map(i -> numbers[i])
                .toArray();
    }

    private double between(int[] a, int[] b, int[] c, int[] d) {
        return (mean(a, c) + mean(a, d) + mean(b, c) + mean(b, d)) / 4 - (mean(a, b) + mean(c, d)) / 2;
    }

    private double mean(int[] ones, int[] others) {
        double sum = 0;
        for (int x : ones) {
            for (int y : others) {
                sum += means[x][y];
            }
        }
        return sum / ones.length / others.length;
    }
}
