package org.bestmatch.data.family;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;
import org.bestmatch.data.tree.Tree;

/**
 * A whole species tree with a name for each branch. A branch goes by the node below it, and the root has one too. Neither
 * the numbers nor the names depend on the order in which the tree was written.
 */
public final class SpeciesBranches {
    private final Tree tree;
    private final Map<String, Integer> byName = new HashMap<>();

    private SpeciesBranches(Tree tree) {
        this.tree = tree;
        for (int v = 0; v < tree.size(); v++) {
            byName.put(Names.key(tree.label(v)), v);
        }
    }

    /**
     * Takes a rooted tree whose leaves are distinct species. Inner nodes keep their labels if all have one that is no
     * number and occurs once. Otherwise they are N0 (the root), N1 and so on, in preorder.
     */
    public static SpeciesBranches of(Tree species) {
        Tree tree = species.restrictedTo(leaf -> true).sorted(Names::key);
        SpeciesBranches labelled = new SpeciesBranches(tree);
        if (labelled.byName.size() == tree.size()
                && IntStream.range(0, tree.size()).allMatch(v -> tree.isLeaf(v) || isName(tree.label(v)))) {
            return labelled;
        }
        String[] names = new String[tree.size()];
        for (int v = 0, inner = 0; v < names.length; v++) {
            names[v] = tree.isLeaf(v) ? tree.label(v) : "N" + inner++;
            while (!tree.isLeaf(v) && labelled.indexOf(names[v]) >= 0 && tree.isLeaf(labelled.indexOf(names[v]))) {
                names[v] += "_";
            }
        }
        return new SpeciesBranches(tree.withLabels(v -> names[v]));
    }

    /** Supports are written as 95, as 0.9/100 or as [pp1=0.9]. */
    private static boolean isName(String label) {
        return !label.isEmpty() && Character.isLetter(label.charAt(0));
    }

    /** Returns the tree, in which each node's label is its branch's name. */
    public Tree tree() {
        return tree;
    }

    public int size() {
        return tree.size();
    }

    public String name(int branch) {
        return tree.label(branch);
    }

    /** Returns the branch with a name, spelled with spaces or with underscores, or -1 if there is none. */
    public int indexOf(String name) {
        return byName.getOrDefault(Names.key(name), -1);
    }

    /** Returns the species below a branch. */
    public List<String> species(int branch) {
        return IntStream.range(branch, tree.end(branch))
                .filter(tree::isLeaf)
                .mapToObj(tree::label)
                .toList();
    }

    /** Returns the branch of each gene's species. */
    public int[] leavesOf(GeneFamily family) {
        int[] ofSpecies = family.species().stream().mapToInt(this::indexOf).toArray();
        int[] leaves = new int[family.size()];
        Arrays.setAll(leaves, gene -> ofSpecies[family.speciesOf(gene)]);
        return leaves;
    }
}
