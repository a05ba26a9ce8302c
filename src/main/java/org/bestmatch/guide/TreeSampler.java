package org.bestmatch.guide;

import java.util.BitSet;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A heat-bath sampler of rooted gene trees. Each move tries all the variants of one kind around a node, by lifting
 * nodes and undoing it, and picks one with probability proportional to exp(-cost / temperature). A search goes no
 * further once it has climbed {@link #HOPELESS} above where it began, so a sweep takes about linear time.
 */
final class TreeSampler {
    private static final double HOPELESS = 15;
    private static final double NEGLIGIBLE = 10;
    private static final int RADIUS = 5;
    private static final int ROOT_RADIUS = ScoredTree.MOST_LIFTS;

    /** A sheltered node takes part in one of this many sweeps. */
    private static final int SHELTERED_PERIOD = 4;

    private final ScoredTree scored;
    private final Topology tree;
    private final BitSet sheltered;
    private final UniformRandomProvider random;
    private final int[] lifted = new int[ROOT_RADIUS];

    private final int[] picked = new int[ROOT_RADIUS];
    private int sweeps;
    private int depth;
    private int pickedDepth;
    private double temperature;
    private double limit;
    private double least;
    private double totalWeight;

    /** Takes the nodes that are {@link Sheltered}. */
    TreeSampler(ScoredTree scored, BitSet sheltered, UniformRandomProvider random) {
        this.sheltered = sheltered;
        this.scored = scored;
        this.tree = scored.tree;
        this.random = random;
    }

    /** Moves the root to a place drawn from the whole tree. */
    void moveRoot(double newTemperature) {
        temperature = newTemperature;
        begin(Double.POSITIVE_INFINITY);
        reroot(tree.root, ROOT_RADIUS);
        commit();
    }

    /** Makes each kind of move once at each node. */
    void sweep(double newTemperature) {
        temperature = newTemperature;
        boolean all = sweeps++ % SHELTERED_PERIOD == 0;
        for (int v = 0; v <= tree.root; v++) {
            if (!all && sheltered.get(v)) {
                continue;
            }
            if (v != tree.root) {
                begin(HOPELESS);
                slideDown(v);
                slideUp(v);
                commit();
            }
            if (!tree.isLeaf(v)) {
                begin(v == tree.root ? 4 * HOPELESS : HOPELESS);
                reroot(v, v == tree.root ? ROOT_RADIUS : RADIUS);
                commit();
                begin(HOPELESS);
                exchangeGrandchildren(v);
                commit();
            }
        }
    }

    /** Regrafts a subtree within its sibling. */
    private void slideDown(int subtree) {
        int sibling = tree.sibling(subtree);
        if (tree.isLeaf(sibling) || depth == RADIUS) {
            return;
        }
        for (int side = 0; side < 2; side++) {
            if (step(child(sibling, side))) {
                slideDown(subtree);
            }
            undo();
        }
    }

    /** Regrafts a subtree outside its parent's clade. */
    private void slideUp(int subtree) {
        if (tree.parent[subtree] == tree.root || depth == RADIUS) {
            return;
        }
        if (step(tree.sibling(subtree))) {
            slideDown(subtree);
        }
        undo();
        if (step(subtree)) {
            slideUp(subtree);
        }
        undo();
    }

    /** Moves the root of a clade to another of the clade's branches. */
    private void reroot(int clade, int radius) {
        rerootWithin(tree.left[clade], radius);
        rerootWithin(tree.right[clade], radius);
    }

    private void rerootWithin(int v, int radius) {
        if (tree.isLeaf(v) || depth == radius) {
            return;
        }
        for (int side = 0; side < 2; side++) {
            int child = child(v, side);
            if (step(child)) {
                rerootWithin(child, radius);
            }
            undo();
        }
    }

    /** Turns ((a, b), (c, d)) into ((a, c), (b, d)) and its twin: a duplication passes a speciation in one move. */
    private void exchangeGrandchildren(int v) {
        int first = tree.left[v];
        int second = tree.right[v];
        if (tree.isLeaf(first) || tree.isLeaf(second)) {
            return;
        }
        lift(tree.left[first]);
        for (int side = 0; side < 2; side++) {
            lift(child(second, side));
            step(tree.sibling(second));
            undo();
            undo();
        }
        undo();
    }

    private int child(int v, int side) {
        return side == 0 ? tree.left[v] : tree.right[v];
    }

    private void begin(double climb) {
        least = scored.cost();
        limit = least + climb;
        totalWeight = 1;
        pickedDepth = 0;
    }

    /** Lifts a node, enters the tree that results in the draw, and returns whether to search on from it. */
    private boolean step(int node) {
        lift(node);
        double excess = (scored.cost() - least) / temperature;
        if (excess < NEGLIGIBLE) {
            double weight = 1;
            if (excess < 0) {
                totalWeight *= Math.exp(excess);
                least = scored.cost();
            } else {
                weight = Math.exp(-excess);
            }
            totalWeight += weight;
            if (random.nextDouble() * totalWeight < weight) {
                System.arraycopy(lifted, 0, picked, 0, depth);
                pickedDepth = depth;
            }
        }
        return scored.cost() < limit;
    }

    private void lift(int node) {
        lifted[depth++] = node;
        scored.lift(node);
    }

    private void undo() {
        depth--;
        scored.undo();
    }

    private void commit() {
        for (int i = 0; i < pickedDepth; i++) {
            scored.lift(picked[i]);
        }
        scored.keep();
    }
}
