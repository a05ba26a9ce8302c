package org.bestmatch.orthology.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.CommonAncestors;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/**
 * Makes a gene tree binary, so that it can be reconciled. The children of a polytomy are joined as their species are
 * related, since any other order would show events that the tree does not claim.
 */
public final class Polytomies {
    private final TreeBuilder builder = new TreeBuilder();
    private final CommonAncestors ancestors;

    /** A node of the new tree, and the last ancestor of its species. */
    private record Subtree(int node, int branch) {}

    private Polytomies(SpeciesBranches species) {
        ancestors = new CommonAncestors(species.tree());
    }

    public static Tree resolved(Tree genes, GeneFamily family, SpeciesBranches species) {
        Tree tree = genes.restrictedTo(leaf -> true).sorted();
        int[] leaves = species.leavesOf(family);
        Polytomies resolver = new Polytomies(species);
        Subtree[] made = new Subtree[tree.size()];
        for (int v = tree.size() - 1; v >= 0; v--) {
            made[v] = tree.isLeaf(v)
                    ? new Subtree(
                            resolver.builder.add(Tree.NONE, tree.label(v), 0), leaves[family.indexOf(tree.label(v))])
                    : resolver.joinAll(Arrays.stream(tree.children(v))
                            .mapToObj(child -> made[child])
                            .sorted(Comparator.comparingInt(Subtree::branch))
                            .toList());
            resolver.builder.setLength(made[v].node(), tree.length(v));
        }
        return resolver.builder.build();
    }

    /** In preorder, the nearest relatives are neighbours. Of two ancestors of one branch, the later has the higher number. */
    private Subtree joinAll(List<Subtree> ordered) {
        List<Subtree> stack = new ArrayList<>();
        for (int i = 0; i < ordered.size(); i++) {
            Subtree top = ordered.get(i);
            while (!stack.isEmpty()
                    && (i + 1 == ordered.size()
                            || ancestor(stack.get(stack.size() - 1), top) >= ancestor(top, ordered.get(i + 1)))) {
                top = join(stack.remove(stack.size() - 1), top);
            }
            stack.add(top);
        }
        return stack.get(0);
    }

    private Subtree join(Subtree a, Subtree b) {
        int node = builder.add(Tree.NONE, "", 0);
        builder.setParent(a.node(), node);
        builder.setParent(b.node(), node);
        return new Subtree(node, ancestor(a, b));
    }

    private int ancestor(Subtree a, Subtree b) {
        return ancestors.of(a.branch(), b.branch());
    }
}
