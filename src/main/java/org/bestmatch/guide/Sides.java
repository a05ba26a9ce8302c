package org.bestmatch.guide;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A walk over a tree that is rooted above gene 0, which makes it an unrooted tree in effect. For one thread.
 *
 * <p>A <em>side</em> is a branch and all that lies beyond it: {@code v} looks down the branch above node v, and
 * {@code ~v} looks up it. The downward sides are the {@link Subtrees}. To save memory, an upward side exists only while
 * the walk is at or below its node.
 */
final class Sides {
    private final Pruning pruning;
    private final Topology tree;
    private final Subtrees subtrees;
    private final int top;
    private final Partial[] spectra;
    private final Partial[] messages;

    Sides(Pruning pruning, Topology tree, Subtrees subtrees) {
        this.pruning = pruning;
        this.tree = tree;
        this.subtrees = subtrees;
        top = tree.sibling(0);
        spectra = new Partial[tree.size()];
        messages = new Partial[tree.size()];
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

    /** Returns the split of a side's own branch. */
    long split(int side) {
        return tree.split(tree.clade[branch(side)]);
    }

    /** Returns the split that has the genes of two sides together. */
    long union(int side, int other) {
        return tree.split(tree.clade[branch(side)] ^ tree.clade[branch(other)]);
    }

    /** Returns the spectrum at the far end of a side. */
    Partial spectrum(int side) {
        return side < 0 ? spectra[~side] : subtrees.spectrum(side);
    }

    /** Returns the message that reaches the near end of a side. */
    Partial message(int side) {
        return side < 0 ? messages[~side] : subtrees.message(side);
    }

    /** Fits the length of each of these branches in turn. */
    void fitLengths(BitSet branches) {
        IntConsumer fit = v -> tree.length[v] =
                pruning.fit(spectrum(v), spectrum(~v), tree.length[v]).length();
        traverse(branches, fit, v -> {}, v -> subtrees.update(tree, v));
    }

    /** Calls the visitor at each of these inner branches, with the upward sides of it and its ancestors at hand. */
    void visit(BitSet branches, IntConsumer visitor) {
        traverse(branches, v -> {}, visitor, v -> {});
    }

    private static int branch(int side) {
        return side < 0 ? ~side : side;
    }

    private void traverse(BitSet branches, IntConsumer beforeSending, IntConsumer onEntry, IntConsumer onExit) {
        BitSet onTheWay = new BitSet();
        branches.stream().forEach(branch -> {
            for (int v = branch; v != tree.root && !onTheWay.get(v); v = tree.parent[v]) {
                onTheWay.set(v);
            }
        });
        // A node on the stack is to be entered, and its complement is to be left.
        Deque<Integer> stack = new ArrayDeque<>(List.of(top));
        while (!stack.isEmpty()) {
            int v = stack.pop();
            if (v < 0) {
                pruning.release(spectra[~v]);
                if (!tree.isLeaf(~v)) {
                    pruning.release(messages[~v]);
                }
                onExit.accept(~v);
            } else if (onTheWay.get(v)) {
                stack.push(~v);
                spectra[v] = v == top ? pruning.leaf(0) : pruning.join(message(first(~v)), message(second(~v)));
                if (branches.get(v)) {
                    beforeSending.accept(v);
                }
                if (!tree.isLeaf(v)) {
                    messages[v] = pruning.send(spectra[v], length(v));
                    stack.push(tree.right[v]);
                    stack.push(tree.left[v]);
                }
                if (branches.get(v)) {
                    onEntry.accept(v);
                }
            }
        }
    }
}
