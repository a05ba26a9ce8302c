package org.bestmatch.genetree.reconcile;

import java.util.Arrays;
import org.bestmatch.data.tree.CommonAncestors;
import org.bestmatch.data.tree.Tree;

/**
 * Where a transfer goes: to any branch that is neither above nor below the donor, with a weight that falls by a factor
 * for each branch between them. None goes between the two branches below the root, where it would be a speciation of
 * the same gene tree with another root. A sum over all recipients, for all donors, takes two passes over the tree.
 */
public final class Recipients {
    final double reach;
    private final boolean twoBelowRoot;
    private final double[] totals;
    private final int[] depths;
    private final CommonAncestors ancestors;

    public Recipients(Tree tree, double reach) {
        this.reach = reach;
        twoBelowRoot = tree.children(Tree.ROOT).length == 2;
        double[] ones = new double[tree.size()];
        Arrays.fill(ones, 1);
        totals = new double[tree.size()];
        sum(CollapsedTree.of(tree), ones, totals);
        depths = new int[tree.size()];
        for (int v = 1; v < depths.length; v++) {
            depths[v] = depths[tree.parent(v)] + 1;
        }
        ancestors = new CommonAncestors(tree);
    }

    /** Returns the weight of all recipients of a donor. The root has none, and nor has a branch with only a species beside it there. */
    public double total(int donor) {
        return totals[donor];
    }

    /** Returns the number of steps from one node of the species tree to another. */
    public int steps(int from, int to) {
        return depths[from] + depths[to] - 2 * depths[ancestors.of(from, to)];
    }

    public double weight(int donor, int recipient) {
        int top = ancestors.of(donor, recipient);
        return top == donor || top == recipient || (twoBelowRoot && depths[donor] + depths[recipient] == 2)
                ? 0
                : Math.pow(reach, steps(donor, recipient) - 2);
    }

    /** Sets for each donor in a tree the weighted sum of a value over its recipients. Weights are symmetric. Nothing is subtracted. */
    void sum(CollapsedTree shown, double[] values, double[] sums) {
        double[] below = new double[shown.size];
        int left = Tree.ROOT + 1;
        int right = twoBelowRoot ? shown.sibling[left] : Tree.NONE;
        double belowLeft = 0;
        double belowRight = 0;
        // Upward, each node collects its later siblings, and downward its earlier ones and what its parent sees.
        for (int v = shown.size - 1; v > Tree.ROOT; v--) {
            int parent = shown.parent[v];
            sums[v] = below[parent];
            belowLeft = v == left ? below[v] : belowLeft;
            belowRight = v == right ? below[v] : belowRight;
            below[v] = values[v] + reach * below[v];
            below[parent] += below[v];
        }
        sums[Tree.ROOT] = 0;
        below[Tree.ROOT] = 0;
        for (int v = 1; v < shown.size; v++) {
            int parent = shown.parent[v];
            sums[v] += below[parent] + reach * sums[parent];
            below[parent] += below[v];
            below[v] = 0;
        }
        if (twoBelowRoot) {
            sums[left] = reach * belowRight;
            sums[right] = reach * belowLeft;
        }
    }
}
