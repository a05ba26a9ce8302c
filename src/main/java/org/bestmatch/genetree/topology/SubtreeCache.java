package org.bestmatch.genetree.topology;

import static org.bestmatch.genetree.topology.UnrootedTree.opposite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A value for each side of a tree that follows from those of its two subtrees, such as a partial likelihood. Values are
 * computed when they are asked for, so work that moves through the tree in preorder costs O(1) of them a branch.
 */
public final class SubtreeCache<V> {
    private final UnrootedTree tree;
    private final IntFunction<V> compute;
    private final Consumer<V> discard;
    private final List<@Nullable V> values;

    // Trees may be too deep to recurse in.
    private final int[] stack;

    /**
     * Makes an empty cache.
     *
     * @param compute gives the value of a side, and may ask this cache for those of its two subtrees
     * @param discard takes back a value that no longer holds
     */
    public SubtreeCache(UnrootedTree tree, IntFunction<V> compute, Consumer<V> discard) {
        this.tree = tree;
        this.compute = compute;
        this.discard = discard;
        values = new ArrayList<>(Collections.nCopies(2 * tree.branches(), null));
        stack = new int[2 * tree.branches()];
    }

    public V get(int side) {
        V known = values.get(side);
        if (known != null) {
            return known;
        }
        int top = 0;
        stack[top++] = side;
        while (top > 0) {
            int next = stack[top - 1];
            if (!tree.isLeaf(next) && values.get(tree.first(next)) == null) {
                stack[top++] = tree.first(next);
            } else if (!tree.isLeaf(next) && values.get(tree.second(next)) == null) {
                stack[top++] = tree.second(next);
            } else {
                values.set(next, compute.apply(next));
                top--;
            }
        }
        return Objects.requireNonNull(values.get(side));
    }

    /** Forgets the value of every side that has a branch inside it. */
    public void forgetAround(int branch) {
        int top = 0;
        stack[top++] = 2 * branch;
        stack[top++] = 2 * branch + 1;
        while (top > 0) {
            int beyond = opposite(stack[--top]);
            for (int turn = 0; turn < 2 && !tree.isLeaf(beyond); turn++) {
                int holder = opposite(turn == 0 ? tree.first(beyond) : tree.second(beyond));
                if (forget(holder)) {
                    stack[top++] = holder;
                }
            }
        }
    }

    /** Forgets all that a rearrangement will change. Call it before that is applied. */
    public void forgetAround(Rearrangement move) {
        for (int side : move.subtrees()) {
            forgetAround(UnrootedTree.branchOf(side));
        }
    }

    private boolean forget(int side) {
        V old = values.set(side, null);
        if (old != null) {
            discard.accept(old);
        }
        return old != null;
    }
}
