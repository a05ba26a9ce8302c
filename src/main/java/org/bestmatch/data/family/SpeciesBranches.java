package org.bestmatch.data.family;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;
import org.bestmatch.data.tree.Tree;

/**
 * A whole species tree with a name for each branch. A branch goes by the node below it, and the root has one too. Neither
 * the numbers nor the names depend on the order in which the tree was written.
 */
public final class SpeciesBranches {
    /** What parts the species from the parent in the name of a subgenome. */
    public static final String FROM = "_from_";

    private final Tree written;
    private final Tree tree;
    private final Map<String, Integer> byName = new HashMap<>();

    /** For each leaf, all leaves of its species. */
    private final int[][] subgenomes;

    private SpeciesBranches(Tree written, Set<String> hybrids) {
        this.written = written;
        String[] names =
                IntStream.range(0, written.size()).mapToObj(written::label).toArray(String[]::new);
        subgenomes = new int[names.length][];
        for (int v = 0; v < names.length; v++) {
            String key = Names.key(names[v]);
            byName.putIfAbsent(key, v);
            subgenomes[v] = written.isLeaf(v) && hybrids.contains(key)
                    ? IntStream.of(written.leaves())
                            .filter(leaf -> Names.key(written.label(leaf)).equals(key))
                            .toArray()
                    : new int[] {v};
        }
        for (int v : IntStream.range(0, names.length).filter(this::isSubgenome).toArray()) {
            names[v] = written.label(v) + FROM + written.label(parentOf(v));
            while (byName.putIfAbsent(Names.key(names[v]), v) != null) {
                names[v] += "_";
            }
        }
        tree = written.withLabels(v -> names[v]);
    }

    /** Returns the sister of a subgenome, without the other hybrids there. If it has not just one, returns the node above it. */
    private int parentOf(int subgenome) {
        int parent = written.parent(subgenome);
        int[] kin = IntStream.of(written.children(parent))
                .filter(v -> v != subgenome)
                .toArray();
        while (kin.length == 1 && !isSubgenome(kin[0])) {
            parent = kin[0];
            kin = IntStream.of(written.children(parent))
                    .filter(v -> !isSubgenome(v) || written.label(v).equals(written.label(subgenome)))
                    .toArray();
        }
        return parent;
    }

    /**
     * Takes a rooted tree. Inner nodes keep their labels if all have one that is no number and occurs once. Otherwise they
     * are N0 (the root), N1 and so on, in preorder. Each leaf of a {@linkplain Hybrids hybrid} is SPECIES_from_PARENT.
     */
    public static SpeciesBranches of(Tree species) {
        Set<String> hybrids = Hybrids.in(species);
        // A hybrid sorts last, as its two places would tie.
        Tree tree = species.restrictedTo(leaf -> true)
                .sorted(name ->
                        hybrids.contains(Names.key(name)) ? Character.MAX_VALUE + Names.key(name) : Names.key(name));
        Set<String> leaves = IntStream.of(tree.leaves())
                .mapToObj(v -> Names.key(tree.label(v)))
                .collect(Collectors.toSet());
        Set<String> taken = new HashSet<>(leaves);
        if (IntStream.range(0, tree.size())
                .allMatch(v -> tree.isLeaf(v) || (isName(tree.label(v)) && taken.add(Names.key(tree.label(v)))))) {
            return new SpeciesBranches(tree, hybrids);
        }
        String[] names = new String[tree.size()];
        for (int v = 0, inner = 0; v < names.length; v++) {
            names[v] = tree.isLeaf(v) ? tree.label(v) : "N" + inner++;
            while (!tree.isLeaf(v) && leaves.contains(names[v])) {
                names[v] += "_";
            }
        }
        return new SpeciesBranches(tree.withLabels(v -> names[v]), hybrids);
    }

    /** Returns the parent in the name of one of a hybrid's subgenomes. */
    public static String parentOf(String subgenome, String species) {
        return Names.key(subgenome)
                .substring(Math.min(subgenome.length(), Names.key(species).length() + FROM.length()));
    }

    /** Supports are written as 95, as 0.9/100 or as [pp1=0.9]. */
    private static boolean isName(String label) {
        return !label.isEmpty() && Character.isLetter(label.charAt(0));
    }

    /** Returns the tree, in which each node's label is its branch's name. */
    public Tree tree() {
        return tree;
    }

    /** The same, but with a hybrid's own name at each of its leaves. */
    public Tree asWritten() {
        return written;
    }

    /** Returns all leaves of the species at a leaf: that one, unless it is a hybrid. */
    public int[] subgenomes(int leaf) {
        return subgenomes[leaf].clone();
    }

    public boolean isSubgenome(int branch) {
        return subgenomes[branch].length > 1;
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

    /** Returns the branch of each gene's species, which for a hybrid is its first subgenome. */
    public int[] leavesOf(GeneFamily family) {
        int[] ofSpecies = family.species().stream().mapToInt(this::indexOf).toArray();
        int[] leaves = new int[family.size()];
        Arrays.setAll(leaves, gene -> ofSpecies[family.speciesOf(gene)]);
        return leaves;
    }
}
