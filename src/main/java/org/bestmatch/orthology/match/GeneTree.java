package org.bestmatch.orthology.match;

import java.util.BitSet;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;

/** A rooted tree whose leaves are the genes of a family, taken as the truth. It may have polytomies. */
public record GeneTree(GeneFamily family, Tree tree) {
    public BestMatches matches() {
        return TreeMatches.of(family, tree, Evidence.GENE_TREE);
    }

    /** Passes on each pair once whose last common ancestor has them in two subtrees that share no species. */
    public void forEachOrtholog(PairConsumer pairs) {
        int[] geneAt = new int[tree.size()];
        BitSet[] species = new BitSet[tree.size()];
        for (int v = tree.size() - 1; v >= 0; v--) {
            species[v] = new BitSet();
            geneAt[v] = tree.isLeaf(v) ? family.indexOf(tree.label(v)) : Tree.NONE;
            if (tree.isLeaf(v)) {
                species[v].set(family.speciesOf(geneAt[v]));
            }
            for (int child = v + 1; child < tree.end(v); child = tree.end(child)) {
                species[v].or(species[child]);
                for (int earlier = v + 1; earlier < child; earlier = tree.end(earlier)) {
                    if (!species[earlier].intersects(species[child])) {
                        addAll(earlier, child, geneAt, pairs);
                    }
                }
            }
        }
    }

    private void addAll(int clade, int other, int[] geneAt, PairConsumer pairs) {
        for (int u = clade; u < tree.end(clade); u++) {
            for (int w = other; geneAt[u] != Tree.NONE && w < tree.end(other); w++) {
                if (geneAt[w] != Tree.NONE) {
                    pairs.accept(geneAt[u], geneAt[w]);
                }
            }
        }
    }
}
