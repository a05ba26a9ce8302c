package org.bestmatch.simulation.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;

/**
 * The genome duplications and hybrids of a species tree. Each subgenome of a hybrid is a lineage of its own, which
 * splits from the branch of its parent.
 *
 * @param duplications kept oldest first
 * @param retention the chance that an extra copy from a genome duplication is needed, and so not redundant
 * @param fractionationRate the rate at which a redundant copy is lost, on top of the loss rate of all genes
 */
public record Polyploids(
        List<GenomeDuplication> duplications, List<Hybrid> hybrids, double retention, double fractionationRate) {
    public static final Polyploids NONE = new Polyploids(List.of(), List.of(), 0, 0);

    /** A moment on a branch of the tree without hybrids. */
    public record Point(String branch, double age) {
        /** Returns the node below this point, in a tree where subgenomes may have cut the branch into several. */
        public int nodeIn(DatedTree species) {
            Tree tree = species.tree();
            int v = Tree.ROOT;
            while (!tree.label(v).equals(branch)) {
                v++;
            }
            while (v != Tree.ROOT && age > species.age(tree.parent(v))) {
                v = tree.parent(v);
            }
            return v;
        }
    }

    /** An event that makes two or three copies of a whole genome. */
    public record GenomeDuplication(Point point, int copies) {}

    /** An allopolyploid, with the points at which its two subgenomes leave their parents. */
    public record Hybrid(String species, List<Point> parents) {
        String leaf(int subgenome) {
            return species + SpeciesBranches.FROM + parents.get(subgenome).branch();
        }
    }

    /** The first (0) or second (1) subgenome of a hybrid, and the branch that it came from. */
    public record Subgenome(String species, int index, String parent) {}

    public Polyploids {
        duplications = duplications.stream()
                .sorted(Comparator.comparingDouble(event -> -event.point().age()))
                .toList();
    }

    public boolean isEmpty() {
        return duplications.isEmpty() && hybrids.isEmpty();
    }

    /** Returns the subgenome that a leaf stands for, unless it is an ordinary species. */
    public Optional<Subgenome> subgenome(String leaf) {
        for (Hybrid hybrid : hybrids) {
            for (int i = 0; i < 2; i++) {
                if (hybrid.leaf(i).equals(leaf)) {
                    return Optional.of(new Subgenome(
                            hybrid.species(), i, hybrid.parents().get(i).branch()));
                }
            }
        }
        return Optional.empty();
    }

    public String speciesOf(String leaf) {
        return subgenome(leaf).map(Subgenome::species).orElse(leaf);
    }

    /** Returns a tree whose subgenomes go by the names of their species. */
    public Tree bySpecies(Tree tree) {
        return tree.withLabels(v -> speciesOf(tree.label(v)));
    }

    /** Adds a leaf for the first subgenome of each hybrid, or for both. */
    DatedTree graftedOn(DatedTree species, int subgenomes) {
        DatedTree tree = species;
        for (Hybrid hybrid : hybrids) {
            for (int i = 0; i < subgenomes; i++) {
                Point split = hybrid.parents().get(i);
                String node = "split" + (i + 1) + "_" + hybrid.species();
                tree = tree.withLeaf(split.nodeIn(tree), split.age(), node, hybrid.leaf(i));
            }
        }
        return tree;
    }
}
