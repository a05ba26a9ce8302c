package org.bestmatch.data.tree;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.bestmatch.common.Seeds;

/** Finds the clades of one tree again in another tree of the same leaves, by a hash of their labels. */
public final class CladeNames {
    private CladeNames() {}

    /** Returns a tree that was rooted anew, with the old labels on the clades that it still has. */
    public static Tree carried(Tree before, Tree after) {
        long[] old = keys(before);
        Map<Long, String> labels = new HashMap<>();
        for (int v = 0; v < old.length; v++) {
            labels.put(old[v], before.label(v));
        }
        long[] keys = keys(after);
        return after.withLabels(v -> labels.getOrDefault(keys[v], ""));
    }

    /** Returns a hash of the leaves below each node. */
    public static long[] keys(Tree tree) {
        return keys(tree, leaf -> true);
    }

    /** The same, of some leaves only. */
    public static long[] keys(Tree tree, IntPredicate counts) {
        long[] keys = new long[tree.size()];
        for (int v = tree.size() - 1; v >= 0; v--) {
            if (tree.isLeaf(v) && counts.test(v)) {
                keys[v] = Seeds.stream(0, tree.label(v)).nextLong();
            }
            if (v != Tree.ROOT) {
                keys[tree.parent(v)] ^= keys[v];
            }
        }
        return keys;
    }

    /** Returns a hash of the two sides of the branch above a node, which does not depend on the root. */
    public static long split(long[] keys, int v) {
        return Math.min(keys[v], keys[v] ^ keys[Tree.ROOT]);
    }
}
