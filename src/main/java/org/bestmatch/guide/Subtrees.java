package org.bestmatch.guide;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.bestmatch.common.Seeds;

/**
 * The partial likelihoods of all subtrees of a tree that is rooted above gene 0. When the tree changes, a subtree with
 * the same shape and lengths as before is not computed again.
 */
final class Subtrees {
    private final Pruning pruning;
    private Subtree[] ofNode = {};

    /** The signature stands for the shape and all the lengths, with that of the branch above. */
    private record Subtree(long signature, Partial spectrum, Partial message) {}

    Subtrees(Pruning pruning) {
        this.pruning = pruning;
    }

    /** Turns to another tree of the same genes. */
    void adopt(Topology tree) {
        Map<Long, Subtree> old = new HashMap<>();
        for (int v = 1; v < ofNode.length; v++) {
            old.put(ofNode[v].signature(), ofNode[v]);
        }
        ofNode = new Subtree[tree.root];
        int[] order = Arrays.stream(tree.preorder())
                .filter(v -> v != 0 && v != tree.root)
                .toArray();
        long[] signatures = new long[tree.root];
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            signatures[v] = signature(tree, v, child -> signatures[child]);
            Subtree kept = old.remove(signatures[v]);
            if (kept != null) {
                ofNode[v] = kept;
            }
        }
        old.values().forEach(this::release);
        for (int i = order.length - 1; i >= 0; i--) {
            if (ofNode[order[i]] == null) {
                ofNode[order[i]] = compute(tree, order[i]);
            }
        }
    }

    /** Catches up with a change of lengths at a node or its children. */
    void update(Topology tree, int v) {
        release(ofNode[v]);
        ofNode[v] = compute(tree, v);
    }

    Partial spectrum(int v) {
        return ofNode[v].spectrum();
    }

    Partial message(int v) {
        return ofNode[v].message();
    }

    private Subtree compute(Topology tree, int v) {
        Partial spectrum =
                tree.isLeaf(v) ? pruning.leaf(v) : pruning.join(message(tree.left[v]), message(tree.right[v]));
        return new Subtree(
                signature(tree, v, child -> ofNode[child].signature()),
                spectrum,
                pruning.send(spectrum, tree.length[v]));
    }

    private static long signature(Topology tree, int v, IntToLongFunction ofChild) {
        long below =
                tree.isLeaf(v) ? tree.clade[v] : ofChild.applyAsLong(tree.left[v]) + ofChild.applyAsLong(tree.right[v]);
        return Seeds.mix(below, Double.doubleToLongBits(tree.length[v]));
    }

    private void release(Subtree subtree) {
        pruning.release(subtree.spectrum());
        pruning.release(subtree.message());
    }
}
