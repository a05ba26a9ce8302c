package org.bestmatch.paper.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/**
 * What real data suffer from, for a study of how the methods bear it.
 *
 * @param missing the chance that a gene was never sequenced; the truth is then that of the others
 * @param fragments the chance that a gene is cut down to a third of the columns, in one piece
 * @param wrongBranches the exchanges of neighbouring clades in the species tree that the methods are given
 */
public record Flaws(double missing, double fragments, int wrongBranches) {
    public static final Flaws NONE = new Flaws(0, 0, 0);

    /** Returns the tree of the genes that were sequenced, of which there is at least one. */
    Tree sequenced(Tree geneTree, UniformRandomProvider random) {
        if (missing == 0) {
            return geneTree;
        }
        int[] leaves = geneTree.leaves();
        BitSet kept = new BitSet();
        IntStream.of(leaves).filter(leaf -> random.nextDouble() >= missing).forEach(kept::set);
        return geneTree.restrictedTo(leaf -> kept.get(leaf) || (kept.isEmpty() && leaf == leaves[0]));
    }

    Alignment cut(Alignment alignment, UniformRandomProvider random) {
        if (fragments == 0) {
            return alignment;
        }
        int columns = alignment.columns();
        Map<String, byte[]> rows = new HashMap<>();
        for (int gene = 0; gene < alignment.size(); gene++) {
            int length = random.nextDouble() < fragments ? columns / 3 : columns;
            int start = random.nextInt(columns - length + 1);
            byte[] row = new byte[columns];
            Arrays.fill(row, (byte) '-');
            for (int column = start; column < start + length; column++) {
                row[column] = alignment.alphabet().letter(alignment.state(gene, column));
            }
            rows.put(alignment.genes().get(gene), row);
        }
        return Alignment.of(alignment.alphabet(), rows);
    }

    /** Takes a tree in which each inner node has at least two children. */
    Tree mistaken(Tree speciesTree, UniformRandomProvider random) {
        Tree tree = speciesTree;
        for (int i = 0; i < wrongBranches; i++) {
            tree = exchange(tree, random);
        }
        return tree;
    }

    private static Tree exchange(Tree tree, UniformRandomProvider random) {
        int[] inner =
                IntStream.range(1, tree.size()).filter(v -> !tree.isLeaf(v)).toArray();
        if (inner.length == 0) {
            return tree;
        }
        int branch = inner[random.nextInt(inner.length)];
        int[] children = tree.children(branch);
        int[] siblings = tree.children(tree.parent(branch));
        TreeBuilder builder = new TreeBuilder();
        for (int v = 0; v < tree.size(); v++) {
            builder.add(tree.parent(v), tree.label(v), tree.length(v));
        }
        builder.setParent(children[random.nextInt(children.length)], tree.parent(branch));
        builder.setParent(siblings[siblings[0] == branch ? 1 : 0], branch);
        return builder.build();
    }
}
