package org.bestmatch.data.family;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.bestmatch.common.InputException;
import org.bestmatch.data.tree.CommonAncestors;
import org.bestmatch.data.tree.Tree;

/** A rooted species tree restricted to the species of one family, which it takes by their numbers in that family. */
public final class SpeciesTree {
    private final Tree allSpecies;
    private final Tree tree;
    private final int[] leafOf;
    private final CommonAncestors ancestors;

    private SpeciesTree(Tree allSpecies, Tree tree, int[] leafOf) {
        this.allSpecies = allSpecies;
        this.tree = tree;
        this.leafOf = leafOf;
        this.ancestors = new CommonAncestors(tree);
    }

    /** Restricts a tree to the species of a family. It may have polytomies. A hybrid keeps the first of its places. */
    public static SpeciesTree of(Tree allSpecies, GeneFamily family) {
        Set<String> absent = new HashSet<>(family.species());
        Arrays.stream(allSpecies.leaves()).forEach(leaf -> absent.remove(allSpecies.label(leaf)));
        if (!absent.isEmpty()) {
            throw new InputException("The species '" + Collections.min(absent)
                    + "' is not in the species tree. Add it to the tree, or correct its name.");
        }
        Tree tree = Hybrids.once(allSpecies.restrictedTo(
                        leaf -> Collections.binarySearch(family.species(), allSpecies.label(leaf)) >= 0))
                .sorted();
        int[] leafOf = new int[family.species().size()];
        for (int leaf : tree.leaves()) {
            leafOf[Collections.binarySearch(family.species(), tree.label(leaf))] = leaf;
        }
        return new SpeciesTree(allSpecies, tree, leafOf);
    }

    /** Returns the restricted tree, in which every inner node has at least two children. */
    public Tree tree() {
        return tree;
    }

    /** Returns the whole tree, with the species that the family lacks. */
    public SpeciesBranches whole() {
        return SpeciesBranches.of(allSpecies);
    }

    /** Returns the node of a species. */
    public int leafOf(int species) {
        return leafOf[species];
    }

    /** Returns the last common ancestor of two nodes. */
    public int ancestor(int u, int v) {
        return ancestors.of(u, v);
    }

    /** Returns whether two species are on one side of the root, so that a third is an outgroup to both. */
    public boolean hasOutgroup(int species, int other) {
        return ancestor(leafOf[species], leafOf[other]) != Tree.ROOT;
    }

    /** Returns the child of the root that a species is below, or the root if it is the only species. */
    public int sideOf(int species) {
        int node = leafOf[species];
        while (tree.parent(node) > Tree.ROOT) {
            node = tree.parent(node);
        }
        return node;
    }
}
