package org.bestmatch.speciestree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/**
 * A part of a gene tree with at most one gene of each species. A family is cut into such parts as by DISCO (Willson et
 * al. 2022): it is rooted where it needs the fewest duplications and losses, as by ASTRAL-Pro (Zhang et al. 2020), and
 * at each duplication the copy with fewer species is cut off. That takes O(genes × species / 64) time.
 */
final class OrthologTree {
    final Tree tree;
    final boolean measured;

    /** The species of each leaf, and -1 at the other nodes. */
    final int[] species;

    /** The chance that the branch above each node is wrong. */
    final double[] doubt;

    private OrthologTree(Tree tree, FamilyTree whole, double doubtful, ToIntFunction<String> speciesOfGene) {
        this.tree = tree;
        measured = whole.measured();
        species = new int[tree.size()];
        doubt = new double[tree.size()];
        Arrays.setAll(species, v -> tree.isLeaf(v) ? speciesOfGene.applyAsInt(tree.label(v)) : -1);
        Arrays.setAll(doubt, v -> v == Tree.ROOT ? 1 : Math.pow(0.5, tree.length(v) / doubtful));
    }

    /** Returns the parts that have two species or more. Takes the number of each species. */
    static List<OrthologTree> of(FamilyTree whole, ToIntFunction<String> number) {
        int[] numbers = whole.family().species().stream().mapToInt(number).toArray();
        ToIntFunction<String> speciesOfGene =
                gene -> numbers[whole.family().speciesOf(whole.family().indexOf(gene))];
        Tree tree = mostParsimonious(whole.tree(), speciesOfGene);
        BitSet[] below = speciesBelow(tree, speciesOfGene);
        boolean[] cut = new boolean[tree.size()];
        int[] kept = new int[tree.size()];
        for (int v = tree.size() - 1; v >= 0; v--) {
            if (tree.isLeaf(v)) {
                kept[v] = 1;
                continue;
            }
            int one = v + 1;
            int other = tree.end(one);
            boolean duplication = below[one].intersects(below[other]);
            cut[kept[one] < kept[other] ? one : other] = duplication;
            kept[v] = duplication ? Math.max(kept[one], kept[other]) : kept[one] + kept[other];
        }
        cut[Tree.ROOT] = true;
        List<TreeBuilder> parts = new ArrayList<>();
        TreeBuilder[] partOf = new TreeBuilder[tree.size()];
        int[] added = new int[tree.size()];
        for (int v = 0; v < tree.size(); v++) {
            partOf[v] = cut[v] ? new TreeBuilder() : partOf[tree.parent(v)];
            added[v] = partOf[v].add(cut[v] ? Tree.NONE : added[tree.parent(v)], tree.label(v), tree.length(v));
            if (cut[v] && kept[v] > 1) {
                parts.add(partOf[v]);
            }
        }
        double doubtful = whole.doubtfulLength();
        return parts.stream()
                .map(part -> new OrthologTree(part.build().restrictedTo(leaf -> true), whole, doubtful, speciesOfGene))
                .toList();
    }

    /** Of equal roots, takes the first in preorder, which is the present one if it is among them. */
    private static Tree mostParsimonious(Tree tree, ToIntFunction<String> speciesOfGene) {
        BitSet[] below = speciesBelow(tree, speciesOfGene);
        int[] costBelow = new int[tree.size()];
        for (int v = tree.size() - 1; v >= 0; v--) {
            if (!tree.isLeaf(v)) {
                int other = tree.end(v + 1);
                costBelow[v] = costBelow[v + 1] + costBelow[other] + cost(below[v + 1], below[other]);
            }
        }
        BitSet[] above = new BitSet[tree.size()];
        int[] costAbove = new int[tree.size()];
        int best = Tree.ROOT;
        int least = costBelow[Tree.ROOT];
        for (int v = 1; v < tree.size(); v++) {
            int parent = tree.parent(v);
            int sibling = v == parent + 1 ? tree.end(v) : parent + 1;
            above[v] = (BitSet) below[sibling].clone();
            costAbove[v] = costBelow[sibling];
            if (parent != Tree.ROOT) {
                above[v].or(above[parent]);
                costAbove[v] += costAbove[parent] + cost(below[sibling], above[parent]);
            }
            int total = costBelow[v] + costAbove[v] + cost(below[v], above[v]);
            best = total < least ? v : best;
            least = Math.min(least, total);
        }
        return tree.rootedAbove(best, tree.length(best) / 2);
    }

    /** A duplication costs 1, and 1 more for each copy that has lost species. */
    private static int cost(BitSet one, BitSet other) {
        if (!one.intersects(other)) {
            return 0;
        }
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return 1 + (both.equals(one) ? 0 : 1) + (both.equals(other) ? 0 : 1);
    }

    private static BitSet[] speciesBelow(Tree tree, ToIntFunction<String> speciesOfGene) {
        BitSet[] below = new BitSet[tree.size()];
        Arrays.setAll(below, v -> new BitSet());
        for (int v = tree.size() - 1; v >= 0; v--) {
            if (tree.isLeaf(v)) {
                below[v].set(speciesOfGene.applyAsInt(tree.label(v)));
            }
            if (v != Tree.ROOT) {
                below[tree.parent(v)].or(below[v]);
            }
        }
        return below;
    }
}
