package org.bestmatch.guide;

import java.util.function.IntConsumer;

/**
 * The partial likelihoods of a tree that is rooted above gene 0, which makes it an unrooted tree in effect.
 *
 * <p>A <em>side</em> is a branch and all that lies beyond it: {@code v} looks down the branch above node v, and
 * {@code ~v} looks up it. The downward sides are always at hand. To save memory, an upward side exists only while a
 * traversal is at or below its node.
 */
final class Sides {
    private final Pruning pruning;
    private final Topology tree;
    private final int top;
    // The upward sides come first, in reverse.
    private final Partial[] spectra;
    private final Partial[] messages;

    Sides(Pruning pruning, Topology tree) {
        this.pruning = pruning;
        this.tree = tree;
        top = tree.sibling(0);
        spectra = new Partial[2 * tree.size()];
        messages = new Partial[2 * tree.size()];
        int[] order = tree.preorder();
        for (int i = order.length - 1; i > 0; i--) {
            compute(order[i]);
        }
    }

    /** Returns the node below a side's branch. */
    static int branch(int side) {
        return side < 0 ? ~side : side;
    }

    boolean endsInLeaf(int side) {
        return side < 0 ? ~side == top : tree.isLeaf(side);
    }

    /** Returns one of the two sides that go on from the far end of a side. */
    int first(int side) {
        return side < 0 ? tree.sibling(~side) : tree.left[side];
    }

    int second(int side) {
        return side < 0 ? ~tree.parent[~side] : tree.right[side];
    }

    double length(int side) {
        return tree.length[branch(side)];
    }

    /** Returns the split that has the genes of two sides together. */
    long union(int side, int other) {
        return tree.split(tree.clade[branch(side)] ^ tree.clade[branch(other)]);
    }

    /** Returns the spectrum at the far end of a side. */
    Partial spectrum(int side) {
        return spectra[slot(side)];
    }

    /** Returns the message that reaches the near end of a side. */
    Partial message(int side) {
        return messages[slot(side)];
    }

    /** Fits each branch length in turn, and returns the log-likelihood. */
    double fitLengths() {
        double[] last = {0};
        traverse(
                v -> {
                    Pruning.Fit fit = pruning.fit(spectrum(v), spectrum(~v), tree.length[v]);
                    tree.length[v] = fit.length();
                    last[0] = fit.logLikelihood();
                },
                v -> {},
                v -> {
                    release(v);
                    compute(v);
                });
        return last[0];
    }

    /** Calls the visitor at each branch, with the upward sides of the branch and its ancestors at hand. */
    void visit(IntConsumer visitor) {
        traverse(v -> {}, visitor, v -> {});
    }

    void releaseAll() {
        for (int v = 0; v < tree.root; v++) {
            release(v);
        }
    }

    private void traverse(IntConsumer beforeSending, IntConsumer onEntry, IntConsumer onExit) {
        int v = top;
        while (true) {
            spectra[slot(~v)] = spectrumBeyond(~v);
            beforeSending.accept(v);
            messages[slot(~v)] = pruning.send(spectrum(~v), length(v));
            onEntry.accept(v);
            if (!tree.isLeaf(v)) {
                v = tree.left[v];
                continue;
            }
            while (true) {
                release(~v);
                onExit.accept(v);
                if (v == top) {
                    return;
                }
                if (v == tree.left[tree.parent[v]]) {
                    break;
                }
                v = tree.parent[v];
            }
            v = tree.sibling(v);
        }
    }

    private void compute(int side) {
        spectra[slot(side)] = spectrumBeyond(side);
        messages[slot(side)] = pruning.send(spectrum(side), length(side));
    }

    private Partial spectrumBeyond(int side) {
        return endsInLeaf(side)
                ? pruning.leaf(Math.max(0, side))
                : pruning.join(message(first(side)), message(second(side)));
    }

    private void release(int side) {
        pruning.release(spectrum(side));
        pruning.release(message(side));
    }

    private int slot(int side) {
        return side + tree.size();
    }
}
