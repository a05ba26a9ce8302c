package org.bestmatch.orthology.match;

import java.util.Arrays;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;

/**
 * The exact best matches of a rooted gene tree, which may have polytomies. The matches of x in a species are all of
 * that species' genes below the lowest ancestor of x that has any. Takes O(genes × species) time beside the output.
 */
public final class TreeMatches {
    private TreeMatches() {}

    /** Takes a tree whose leaves are the family's genes, and what to call it. */
    public static BestMatches of(GeneFamily family, Tree tree, Evidence evidence) {
        int[] leafOf = new int[family.size()];
        int[] geneAt = new int[tree.size()];
        for (int leaf : tree.leaves()) {
            geneAt[leaf] = family.indexOf(tree.label(leaf));
            leafOf[geneAt[leaf]] = leaf;
        }
        Choice[][] bySpecies = new Choice[family.species().size()][];
        for (int s = 0; s < bySpecies.length; s++) {
            int[] candidates = Arrays.stream(family.genesIn(s))
                    .map(gene -> leafOf[gene])
                    .sorted()
                    .toArray();
            bySpecies[s] = choicesByNode(tree, candidates, geneAt, evidence);
        }
        return BestMatches.choose(family, Double.NaN, (x, s) -> bySpecies[s][leafOf[x]]);
    }

    /** Returns the answer for each node that has no candidate below it. Candidates are leaves, in preorder. */
    private static Choice[] choicesByNode(Tree tree, int[] candidates, int[] geneAt, Evidence evidence) {
        int[] before = new int[tree.size() + 1];
        for (int v = 0, seen = 0; v < tree.size(); v++) {
            if (seen < candidates.length && candidates[seen] == v) {
                seen++;
            }
            before[v + 1] = seen;
        }
        Choice[] choices = new Choice[tree.size()];
        for (int v = 1; v < tree.size(); v++) {
            if (before[tree.end(v)] > before[v]) {
                continue;
            }
            int parent = tree.parent(v);
            if (choices[parent] == null) {
                int[] matches = Arrays.copyOfRange(candidates, before[parent], before[tree.end(parent)]);
                Arrays.setAll(matches, i -> geneAt[matches[i]]);
                Arrays.sort(matches);
                choices[parent] = new Choice(matches, evidence);
            }
            choices[v] = choices[parent];
        }
        return choices;
    }
}
