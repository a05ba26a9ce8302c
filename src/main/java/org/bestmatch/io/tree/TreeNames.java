package org.bestmatch.io.tree;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.Names;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.io.source.FileKind;

/** Finds the species that a tree has, but not as a leaf of just their name. */
final class TreeNames {
    private static final int SEVERAL = -1;

    /** The folder of a file that a leaf is named after, and PAML's label of a branch. */
    private static final Pattern AROUND = Pattern.compile("^.*/|[#$]\\d++$");

    /** MCMCtree's report numbers the leaves. */
    private static final Pattern NUMBER = Pattern.compile("^\\d++\\.");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Tree tree;
    private final Map<String, Integer> leaves = new HashMap<>();
    private final Map<String, Integer> innerNodes = new HashMap<>();

    TreeNames(Tree tree) {
        this.tree = tree;
        for (int v = 0; v < tree.size(); v++) {
            if (tree.isLeaf(v)) {
                String bare = FileKind.stem(loose(AROUND.matcher(tree.label(v)).replaceAll("")));
                add(leaves, loose(tree.label(v)), v);
                add(leaves, bare, v);
                add(leaves, NUMBER.matcher(bare).replaceFirst(""), v);
            } else if (tree.label(v).chars().anyMatch(Character::isLetter)) {
                add(innerNodes, Names.key(tree.label(v)), v);
            }
        }
    }

    /** The leaves of a hybrid count as one. */
    private void add(Map<String, Integer> nodes, String name, int node) {
        nodes.merge(
                name,
                node,
                (one, other) ->
                        one != SEVERAL && tree.isLeaf(one) && tree.label(one).equals(tree.label(other))
                                ? one
                                : SEVERAL);
    }

    /** Programs that name a leaf after a file replace the characters that they do not like. */
    private static String loose(String name) {
        return PUNCTUATION.matcher(Names.key(name)).replaceAll(".");
    }

    boolean has(String name) {
        return innerNode(name).or(() -> leaf(name)).isPresent();
    }

    /** Returns the names of inner nodes that have two words or more. */
    Stream<String> innerSpecies() {
        return innerNodes.keySet().stream()
                .filter(name -> name.contains("_") && has(name))
                .sorted();
    }

    /** Returns the one leaf that has a name with something added, such as the endings of a file. */
    private Optional<Integer> leaf(String name) {
        return Optional.ofNullable(leaves.get(loose(name))).filter(v -> v != SEVERAL);
    }

    /** Returns the one inner node of a name, as a taxonomy has for a species with subspecies. */
    private Optional<Integer> innerNode(String name) {
        return Optional.ofNullable(innerNodes.get(Names.key(name))).filter(v -> v != SEVERAL);
    }

    /** Returns the tree in which each of these species that it has in any way is a leaf of that name, without PAML's marks. */
    Tree withLeaves(Collection<String> species) {
        Set<String> wanted = species.stream().map(Names::key).collect(Collectors.toSet());
        Set<String> present = Newick.leafNames(tree).stream().map(Names::key).collect(Collectors.toSet());
        Set<Integer> renamed = new HashSet<>();
        TreeBuilder fitted = new TreeBuilder();
        for (int v = 0; v < tree.size(); v++) {
            boolean calibration = !tree.isLeaf(v) && NewickScanner.isMark(tree.label(v));
            fitted.add(tree.parent(v), calibration ? "" : tree.label(v), tree.length(v));
        }
        for (String name : species.stream().sorted().toList()) {
            if (!present.add(Names.key(name))) {
                continue;
            }
            Optional<Integer> inner = innerNode(name);
            if (inner.isPresent()) {
                fitted.add(inner.get(), name, height(inner.get()));
                fitted.setLabel(inner.get(), name + "_clade");
            } else {
                leaf(name)
                        .filter(v -> !wanted.contains(Names.key(tree.label(v))) && renamed.add(v))
                        .ifPresent(v -> IntStream.of(tree.leaves())
                                .filter(same -> tree.label(same).equals(tree.label(v)))
                                .forEach(same -> fitted.setLabel(same, name)));
            }
        }
        return fitted.build();
    }

    /** The distance to a node's first leaf, so that a dated tree stays one. */
    private double height(int node) {
        double height = 0;
        for (int v = node; !tree.isLeaf(v); v++) {
            height += tree.length(v + 1);
        }
        return height;
    }
}
