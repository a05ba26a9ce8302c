package org.bestmatch.genetree.sample;

import static org.bestmatch.genetree.topology.UnrootedTree.opposite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.search.Neighborhood;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.Tempering;
import org.bestmatch.genetree.topology.TreeEvidence.Measured;
import org.bestmatch.genetree.topology.UnrootedTree;
import org.jspecify.annotations.Nullable;

/**
 * Every rooted tree of a {@link Neighborhood}, as clades and the ways to split each in two. A rearrangement has clades of
 * its own, so its likelihood counts exactly once in each tree that has it. Takes O(1) splits for each changed branch.
 */
public final class CladeGraph {
    private final List<Clade> clades = new ArrayList<>();
    private final Clade root;
    private final int genes;
    private final double resolution;
    private final boolean rooted;

    /** A set of genes, or one gene. */
    static final class Clade {
        final int gene;
        final int size;
        final List<Split> splits = new ArrayList<>(1);

        /** The mean distance to its genes, when it is split the first way. */
        double depth;

        /** Its place among the clades, after all that it is made of. */
        int index;

        private boolean reachable;

        Clade(int gene, int size) {
            this.gene = gene;
            this.size = size;
        }
    }

    /**
     * Two clades, each on a stem.
     *
     * @param move the rearrangement that a tree makes by having this split, if it is the topmost split of one
     */
    record Split(
            Clade a,
            double stemA,
            Clade b,
            double stemB,
            @Nullable Measured move) {
        /** Returns the tempered log-likelihood of the data with this split, over that of the neighborhood's own tree. */
        double gain(Tempering tempering) {
            return move == null ? 0 : tempering.of(move);
        }

        double depthA() {
            return a.depth + stemA;
        }

        double depthB() {
            return b.depth + stemB;
        }
    }

    public CladeGraph(Neighborhood around) {
        UnrootedTree tree = around.tree();
        genes = tree.genes();
        resolution = around.resolution();
        rooted = false;
        int[] sizes = tree.sizes();
        Clade[] ofSide = new Clade[sizes.length];
        IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingInt(side -> sizes[side]))
                .forEach(side -> {
                    int a = tree.first(side);
                    int b = tree.second(side);
                    ofSide[side] = tree.isLeaf(side)
                            ? add(new Clade(tree.gene(side), 1))
                            : join(new Split(ofSide[a], tree.length(a), ofSide[b], tree.length(b), null));
                });
        root = add(new Clade(-1, genes));
        for (int side = 0; side < sizes.length; side += 2) {
            if (around.mayBeRoot().test(UnrootedTree.branchOf(side))) {
                addRoot(ofSide[side], ofSide[opposite(side)], tree.length(side), null);
            }
        }
        around.moves()
                .forEach(move ->
                        add(move, ofSide, IntStream.of(move.move().path()).anyMatch(around.mayBeRoot())));
        clades.sort(Comparator.comparingInt(clade -> clade.size));
        dropUnreachable();
        for (int i = 0; i < clades.size(); i++) {
            clades.get(i).index = i;
        }
    }

    /** Makes the graph of one rooted binary tree. A branch without a length counts as 0. */
    CladeGraph(GeneFamily family, Tree tree, double resolution) {
        this.resolution = resolution;
        genes = family.size();
        rooted = true;
        Clade[] ofNode = new Clade[tree.size()];
        IntToDoubleFunction stem = v -> Double.isNaN(tree.length(v)) ? 0 : tree.length(v);
        for (int v = tree.size() - 1; v >= 0; v--) {
            int second = tree.isLeaf(v) ? v : tree.end(v + 1);
            ofNode[v] = tree.isLeaf(v)
                    ? add(new Clade(family.indexOf(tree.label(v)), 1))
                    : join(new Split(
                            ofNode[v + 1],
                            stem.applyAsDouble(v + 1),
                            ofNode[second],
                            stem.applyAsDouble(second),
                            null));
            ofNode[v].index = clades.size() - 1;
        }
        root = ofNode[Tree.ROOT];
    }

    /** Returns whether a clade is the root, and that may lie anywhere on the branch of each of its splits. */
    boolean slides(Clade clade) {
        return !rooted && clade.size == genes;
    }

    /** Where few branches may be the root, most clades point the wrong way. */
    private void dropUnreachable() {
        root.reachable = true;
        for (int i = clades.size() - 1; i >= 0; i--) {
            for (Split split : clades.get(i).reachable ? clades.get(i).splits : List.<Split>of()) {
                split.a().reachable = true;
                split.b().reachable = true;
            }
        }
        clades.removeIf(clade -> !clade.reachable);
    }

    private void add(Measured measured, Clade[] ofSide, boolean mayBeRoot) {
        Rearrangement move = measured.move();
        int[] sides = move.subtrees();
        int last = sides.length - 1;
        // The subtrees up to i and those from i on, each with the length of its stem.
        Clade[] before = new Clade[sides.length];
        Clade[] after = new Clade[sides.length];
        double[] stemBefore = move.stems().clone();
        double[] stemAfter = move.stems().clone();
        before[0] = ofSide[sides[0]];
        after[last] = ofSide[sides[last]];
        for (int i = 1, j = last - 1; j > 1; i++, j--) {
            before[i] = join(new Split(before[i - 1], stemBefore[i - 1], ofSide[sides[i]], move.stems()[i], null));
            stemBefore[i] = move.spine()[i - 1];
            after[j] = join(new Split(ofSide[sides[j]], move.stems()[j], after[j + 1], stemAfter[j + 1], null));
            stemAfter[j] = move.spine()[j - 2];
        }

        ofSide[opposite(sides[0])].splits.add(
                new Split(ofSide[sides[1]], move.stems()[1], after[2], stemAfter[2], measured));
        ofSide[opposite(sides[last])].splits.add(new Split(
                before[last - 2], stemBefore[last - 2], ofSide[sides[last - 1]], move.stems()[last - 1], measured));
        for (int i = 1; i < last; i++) {
            ofSide[opposite(sides[i])].splits.add(
                    new Split(before[i - 1], stemBefore[i - 1], after[i + 1], stemAfter[i + 1], measured));
            if (mayBeRoot && i + 1 < last) {
                addRoot(before[i], after[i + 1], stemBefore[i], measured);
            }
        }
    }

    /** The root's split has the whole branch as its first stem, as the root may be anywhere on it. */
    private void addRoot(Clade a, Clade b, double length, @Nullable Measured measured) {
        root.splits.add(new Split(a, length, b, 0, measured));
    }

    private Clade join(Split split) {
        Clade clade = add(new Clade(-1, split.a().size + split.b().size));
        clade.splits.add(split);
        clade.depth = (split.depthA() + split.depthB()) / 2;
        return clade;
    }

    private Clade add(Clade clade) {
        clades.add(clade);
        return clade;
    }

    /** Returns the clades, each after all that it is made of, and the root last. */
    List<Clade> clades() {
        return clades;
    }

    Clade root() {
        return root;
    }

    int genes() {
        return genes;
    }

    public double resolution() {
        return resolution;
    }
}
