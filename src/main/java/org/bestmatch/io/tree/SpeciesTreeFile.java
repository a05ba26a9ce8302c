package org.bestmatch.io.tree;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.Hybrids;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.tree.CladeNames;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.io.source.Source;

/** A species tree as the user gave it, whose names other files may spell with spaces or with underscores. */
public final class SpeciesTreeFile {
    private final Source source;
    private final Tree tree;
    private final Optional<String> whyUnrooted;
    private final Map<String, Integer> leafOf = new HashMap<>();
    private final Origin origin;

    /** The tree as it stands in its file, and the outgroup that the user gave for it. */
    private record Origin(TreeNames names, Optional<String> whyUnrooted, List<String> outgroup) {}

    private SpeciesTreeFile(Source source, Origin origin, Tree tree, Optional<String> whyUnrooted) {
        this.whyUnrooted = whyUnrooted;
        this.source = source;
        this.origin = origin;
        this.tree = tree;
        Set<List<Object>> places = new HashSet<>();
        for (int leaf : tree.leaves()) {
            String name = tree.label(leaf);
            if (!tree.label(leafOf.computeIfAbsent(Names.key(name), unseen -> leaf))
                    .equals(name)) {
                throw source.error("The species " + Names.quote(name)
                        + " occurs twice, with spaces and with underscores. Remove or rename one.");
            }
            if (!places.add(List.of(name, tree.parent(leaf)))) {
                throw source.error(
                        "The leaf " + Names.quote(name)
                                + " occurs twice, side by side. Remove or rename one. A hybrid stands beside each of its parents.");
            }
        }
    }

    /** Reads a tree, and roots it between an outgroup and the other species unless the outgroup is empty. */
    public static SpeciesTreeFile read(Source source, List<String> outgroup) {
        WrittenTree written = Newick.readWithRepeats(source);
        return fitted(source, new Origin(new TreeNames(written.tree()), written.whyUnrooted(), outgroup), List.of());
    }

    /** Returns the tree with a leaf for each of these species that is an inner node, or a leaf named like its file. */
    public SpeciesTreeFile withLeaves(Collection<String> species) {
        return species.stream().allMatch(this::has) ? this : fitted(source, origin, species);
    }

    private static SpeciesTreeFile fitted(Source source, Origin origin, Collection<String> species) {
        List<String> named = Stream.concat(
                        species.stream(), origin.outgroup().stream().map(String::strip))
                .toList();
        Tree tree = origin.names().withLeaves(named).restrictedTo(leaf -> true);
        SpeciesTreeFile file =
                new SpeciesTreeFile(source, origin, tree, origin.whyUnrooted()).rootedWith(origin.outgroup());
        Optional<String> hybrid = Hybrids.in(tree).stream().sorted().findFirst();
        if (hybrid.isPresent() && file.whyUnrooted.isPresent()) {
            throw source.error("The leaf " + Names.quote(hybrid.get())
                    + " occurs twice, as a hybrid does, but the tree has no root, as " + file.whyUnrooted.get()
                    + ". Root it, or name an outgroup with --root-with.");
        }
        return file;
    }

    /** Takes a rooted tree that no file holds, with a name for messages. */
    public static SpeciesTreeFile of(String name, Tree tree) {
        Origin origin = new Origin(new TreeNames(tree), Optional.empty(), List.of());
        return new SpeciesTreeFile(Source.of(name, ""), origin, tree, Optional.empty());
    }

    /** Refuses an outgroup that could root no tree of these species, before one is inferred. */
    public static void checkOutgroup(List<String> outgroup, List<String> species) {
        Set<String> others = species.stream().map(Names::key).collect(Collectors.toSet());
        for (String name : outgroup) {
            if (species.stream().noneMatch(known -> Names.key(known).equals(Names.key(name.strip())))) {
                throw new InputException("--root-with names " + Names.quote(name) + ", which is none of the species."
                        + " Correct it." + Names.suggestion(name, species));
            }
            others.remove(Names.key(name.strip()));
        }
        if (others.isEmpty() && !outgroup.isEmpty()) {
            throw new InputException("--root-with names every species. Give it those of one side of the root.");
        }
    }

    /** Returns the file's name, for messages. */
    public String name() {
        return source.name();
    }

    public boolean has(String species) {
        return leafOf.containsKey(Names.key(species));
    }

    /** Returns whether {@link #withLeaves} would give a species a leaf. */
    public boolean hasOtherwise(String species) {
        return origin.names().has(species);
    }

    /** Returns the names of the leaves, and of the inner nodes that are named like species. */
    public List<String> possibleSpecies() {
        return Stream.concat(Newick.leafNames(tree).stream(), origin.names().innerSpecies())
                .toList();
    }

    /** Returns the whole tree, without nodes that have one child. A hybrid has several leaves in it. */
    public Tree tree() {
        return tree;
    }

    /** Returns what shows that the tree has no root, to follow the word "as". Nothing means that it has one. */
    public Optional<String> whyUnrooted() {
        return whyUnrooted;
    }

    /** Returns the same species with another tree, which has a root. */
    public SpeciesTreeFile with(Tree rooted) {
        return new SpeciesTreeFile(source, origin, rooted, Optional.empty());
    }

    /** Returns the tree of a family's species, which must all be in it. */
    public SpeciesTree restrictedTo(GeneFamily family) {
        Map<Integer, String> spelling = new HashMap<>();
        for (String species : family.species()) {
            String other = spelling.put(leaf(species), species);
            if (other != null) {
                throw new InputException("The species " + Names.quote(species) + " is also spelled "
                        + Names.quote(other) + ". Use one spelling in the table of genes.");
            }
        }
        TreeBuilder builder = new TreeBuilder();
        for (int v = 0; v < tree.size(); v++) {
            builder.add(
                    tree.parent(v),
                    tree.isLeaf(v) ? spelling.getOrDefault(leaf(tree.label(v)), tree.label(v)) : tree.label(v),
                    tree.length(v));
        }
        return SpeciesTree.of(builder.build(), family);
    }

    /**
     * Returns the species whose name begins or ends a gene's name, set off by any character but a letter or a digit. Of
     * two at the same end, such as a species and its strain, the longer counts.
     */
    public String speciesOf(String gene) {
        String name = Names.key(gene);
        Integer prefix = leafOf.get(name);
        Integer suffix = prefix;
        for (int i = 0, j = name.length() - 1; j >= 0; i++, j--) {
            if (suffix == null && !Character.isLetterOrDigit(name.charAt(i))) {
                suffix = leafOf.get(name.substring(i + 1));
            }
            if (prefix == null && !Character.isLetterOrDigit(name.charAt(j))) {
                prefix = leafOf.get(name.substring(0, j));
            }
        }
        if (prefix != null && suffix != null && !prefix.equals(suffix)) {
            throw new InputException("The gene " + Names.quote(gene) + " could be from "
                    + Names.quote(tree.label(prefix)) + " or " + Names.quote(tree.label(suffix))
                    + ". Give the species of each gene with --genes.");
        }
        Integer leaf = prefix != null ? prefix : suffix;
        if (leaf == null) {
            throw new InputException("The gene " + Names.quote(gene) + " neither begins nor ends with a species of "
                    + source.name() + ". Give the species of each gene with --genes.");
        }
        return tree.label(leaf);
    }

    /** Returns the leaf of a species, which must be in the tree. */
    public int leaf(String species) {
        Integer leaf = leafOf.get(Names.key(species));
        if (leaf == null) {
            throw new InputException("The species " + Names.quote(species) + " is not in the species tree "
                    + source.name() + ". Add it to the tree, or correct its name."
                    + Names.suggestion(species, Newick.leafNames(tree)));
        }
        return leaf;
    }

    /** Returns the tree rooted between an outgroup and the other species, or this one if the outgroup is empty. */
    public SpeciesTreeFile rootedWith(List<String> outgroup) {
        if (outgroup.isEmpty()) {
            return this;
        }
        Set<Integer> outside = new HashSet<>();
        outgroup.forEach(species -> outside.add(leaf(species.strip())));
        int all = tree.leaves().length;
        int[] leaves = new int[tree.size()];
        int[] chosen = new int[tree.size()];
        for (int v = tree.size() - 1; v > Tree.ROOT; v--) {
            leaves[v] += tree.isLeaf(v) ? 1 : 0;
            chosen[v] += outside.contains(v) ? 1 : 0;
            boolean isOutgroup = chosen[v] == outside.size() && leaves[v] == chosen[v];
            boolean isIngroup = chosen[v] == 0 && leaves[v] == all - outside.size();
            if (isOutgroup || isIngroup) {
                boolean already = tree.parent(v) == Tree.ROOT && tree.children(Tree.ROOT).length == 2;
                return with(already ? tree : CladeNames.carried(tree, tree.rootedAbove(v, tree.length(v) / 2)));
            }
            leaves[tree.parent(v)] += leaves[v];
            chosen[tree.parent(v)] += chosen[v];
        }
        throw source.error("No branch separates " + String.join(", ", outgroup)
                + " from the other species. Give --root-with all the species of one side of the root.");
    }
}
