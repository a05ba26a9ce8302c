package org.bestmatch.genetree.topology;

import java.util.Arrays;

/**
 * The subtrees that hang on a path of inner branches, in a new order. Two hang at each end of the path, and one at each
 * node between. An NNI, an SPR and an exchange of two subtrees are all of this kind.
 *
 * @param path the inner branches that are replaced
 * @param subtrees the sides that hang on the path, in their new order
 * @param stems the new length of the branch that each subtree hangs on
 * @param spine the lengths of the new inner branches, the first of which is above the first two subtrees
 */
@SuppressWarnings("ArrayRecordComponent") // Made by the million and never changed or compared.
public record Rearrangement(int[] path, int[] subtrees, double[] stems, double[] spine) {
    /** Returns the path as it stands in a tree, given the subtrees in their present order. */
    public static Rearrangement unchanged(UnrootedTree tree, int[] path, int[] subtrees) {
        double[] stems = new double[subtrees.length];
        double[] spine = new double[path.length];
        Arrays.setAll(stems, i -> tree.length(subtrees[i]));
        Arrays.setAll(spine, i -> tree.length(2 * path[i]));
        return new Rearrangement(path, subtrees, stems, spine);
    }

    /** Returns one inner branch as it stands. Exchanging subtree 1 with 2 or with 3 gives its two NNIs. */
    public static Rearrangement around(UnrootedTree tree, int branch) {
        int near = 2 * branch;
        int far = UnrootedTree.opposite(near);
        return unchanged(tree, new int[] {branch}, new int[] {
            tree.first(near), tree.second(near), tree.first(far), tree.second(far)
        });
    }

    /** Exchanges two subtrees, each with its stem. */
    public Rearrangement exchange(int i, int j) {
        int[] order = subtrees.clone();
        double[] lengths = stems.clone();
        order[i] = subtrees[j];
        order[j] = subtrees[i];
        lengths[i] = stems[j];
        lengths[j] = stems[i];
        return new Rearrangement(path, order, lengths, spine);
    }

    /** Prunes the first subtree and regrafts it at the top of the last one's stem. */
    public Rearrangement regraft() {
        int last = subtrees.length - 1;
        int[] order = subtrees.clone();
        double[] lengths = stems.clone();
        System.arraycopy(subtrees, 1, order, 0, last - 1);
        System.arraycopy(stems, 1, lengths, 0, last - 1);
        order[last - 1] = subtrees[0];
        lengths[last - 1] = stems[0];
        lengths[0] += spine[0];
        return new Rearrangement(path, order, lengths, Arrays.copyOfRange(spine, 1, spine.length + 1));
    }

    public Rearrangement withLengths(double[] newStems, double[] newSpine) {
        return new Rearrangement(path, subtrees, newStems, newSpine);
    }

    /** Returns a hash of the splits that go and those that come, which is the same however the move is written. */
    public long signature(UnrootedTree tree) {
        long signature = 0;
        long behind = tree.key(subtrees[0]);
        for (int i = 0; i < path.length; i++) {
            behind ^= tree.key(subtrees[i + 1]);
            signature += tree.split(behind) - tree.split(tree.key(2 * path[i]));
        }
        return signature;
    }
}
