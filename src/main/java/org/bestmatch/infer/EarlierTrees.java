package org.bestmatch.infer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.family.search.Genes;
import org.bestmatch.genetree.search.EarlierTree;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.ReconciledFamily;

/** The trees of an earlier run that lacked some of the species, in which the genes of those are to be placed. */
public final class EarlierTrees {
    public static final EarlierTrees NONE = new EarlierTrees(Map.of(), species -> false);

    private final Map<String, ReconciledFamily> families;
    private final Predicate<String> isAdded;

    /** Takes the families by name, and what tells the species that the earlier run lacked. */
    public EarlierTrees(Map<String, ReconciledFamily> families, Predicate<String> isAdded) {
        this.isAdded = isAdded;
        this.families = families;
    }

    /** Returns a family's tree, if a species was added, and the tree was sampled under the same view of how its species are related. */
    Optional<EarlierTree> of(GeneFamily family, SpeciesBranches species) {
        return Optional.ofNullable(families.get(family.name()))
                .filter(any -> IntStream.of(species.tree().leaves())
                        .mapToObj(species.asWritten()::label)
                        .anyMatch(isAdded))
                .filter(earlier -> !Double.isNaN(earlier.supports().clade()[Tree.ROOT]) && agree(earlier, species))
                .flatMap(earlier -> EarlierTree.of(
                                earlier.history().toTree(names(earlier, family)),
                                earlier.supports().clade())
                        .in(family));
    }

    /** A gene whose name another species shares goes by both names in its family. One that has gone gets no name. */
    private static List<String> names(ReconciledFamily earlier, GeneFamily family) {
        Map<NamedGene, String> present = new HashMap<>();
        NamedGene.allOf(family).forEach(gene -> present.put(key(gene.name(), gene.species()), gene.name()));
        return earlier.genes().stream()
                .map(gene -> present.getOrDefault(
                        key(gene.name(), gene.species()),
                        present.getOrDefault(key(Genes.qualified(gene.species(), gene.name()), gene.species()), "")))
                .toList();
    }

    private static NamedGene key(String gene, String species) {
        return new NamedGene(gene, Names.key(species));
    }

    private static boolean agree(ReconciledFamily earlier, SpeciesBranches species) {
        Set<String> shared = earlier.leaves(Tree.ROOT)
                .mapToObj(leaf -> earlier.branchName(earlier.history().branch(leaf)))
                .filter(name -> species.indexOf(name) >= 0 && species.tree().isLeaf(species.indexOf(name)))
                .collect(Collectors.toSet());
        return !shared.isEmpty() && shape(earlier.species().tree(), shared).equals(shape(species.tree(), shared));
    }

    private static Tree shape(Tree whole, Set<String> species) {
        Tree part = whole.restrictedTo(leaf -> species.contains(Names.key(whole.label(leaf))));
        return part.withLabels(v -> part.isLeaf(v) ? Names.key(part.label(v)) : "")
                .withLengths(length -> 0)
                .sorted();
    }
}
