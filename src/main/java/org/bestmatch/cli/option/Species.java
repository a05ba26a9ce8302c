package org.bestmatch.cli.option;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.io.tree.SpeciesTreeFile;
import org.bestmatch.io.tree.WrittenTree;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.GeneTree;
import org.jspecify.annotations.Nullable;

/** What {@link SpeciesOptions} name, ready for any thread to ask about any family. */
public final class Species implements AutoCloseable {
    private final @Nullable GeneTable genes;
    /** OrthoFinder's table, if the families are from its results. It serves the names that tell no species. */
    private final @Nullable GeneTable orthogroups;

    private final @Nullable FamilyFiles trees;
    private final List<String> rootWith;
    private final AtomicBoolean warned = new AtomicBoolean();
    private final AtomicBoolean warnedOfGeneTree = new AtomicBoolean();
    private @Nullable SpeciesTreeFile shared;

    Species(
            @Nullable GeneTable genes,
            @Nullable GeneTable orthogroups,
            @Nullable FamilyFiles trees,
            List<String> rootWith) {
        this.genes = genes;
        this.orthogroups = orthogroups;
        this.trees = trees;
        this.rootWith = rootWith;
        GeneTable table = genes != null ? genes : orthogroups;
        this.shared = trees != null && trees.isSingleFile()
                ? read(trees.source("")).withLeaves(table == null ? Set.of() : table.species())
                : null;
    }

    /** Returns a family of the genes in a file, each with its species. */
    public GeneFamily family(String name, Collection<String> members, Source file) {
        UnaryOperator<String> speciesOf = genes != null ? genes::speciesOf : byName(name);
        try {
            GeneFamily.checkSize(members.size());
            return GeneFamily.of(name, members, speciesOf);
        } catch (InputException e) {
            throw e.at(file.name());
        }
    }

    private UnaryOperator<String> byName(String family) {
        if (trees == null) {
            return Objects.requireNonNull(orthogroups)::speciesOf;
        }
        SpeciesTreeFile tree = treeFile(family);
        return gene -> {
            try {
                return tree.speciesOf(gene);
            } catch (InputException e) {
                return Optional.ofNullable(orthogroups).orElseThrow(() -> e).speciesOf(gene);
            }
        };
    }

    /** Reads a rooted gene tree, and claims the memory for its best matches. */
    public GeneTree geneTree(FamilyRunner.Job job, Source file) {
        WrittenTree written = Newick.readAsWritten(file);
        Tree tree = written.tree();
        GeneFamily family = family(job.family(), Newick.leafNames(tree), file);
        job.needs(BestMatches.bytesFor(family));
        if (tree.children(Tree.ROOT).length > 2 && !warnedOfGeneTree.getAndSet(true)) {
            Log.warn(file.name() + ": This gene tree has more than two children at its root, and others may too. Best"
                    + " matches depend on the root, so check that the trees are rooted.");
        }
        if (written.markedUnrooted() && !warnedOfGeneTree.getAndSet(true)) {
            Log.warn(file.name() + ": This gene tree is marked as unrooted, and others may be too. Best matches depend"
                    + " on the root, so root the trees.");
        }
        return new GeneTree(family, tree);
    }

    /** Takes the tree for all families as it has been rooted. Call it before the work on them. */
    public void useRooted(Tree rooted) {
        shared = Objects.requireNonNull(shared).with(rooted);
    }

    /** Returns the tree for all families, if one was given. */
    public Optional<SpeciesTreeFile> sharedFile() {
        return Optional.ofNullable(shared);
    }

    public boolean hasTree() {
        return trees != null;
    }

    /** Returns the species trees, unless one serves all families. */
    public Optional<FamilyFiles> treeForEachFamily() {
        return Optional.ofNullable(trees).filter(files -> !files.isSingleFile());
    }

    /** Returns the whole species tree, if one serves all families. */
    public Optional<SpeciesBranches> branches() {
        return sharedTree().map(SpeciesBranches::of);
    }

    /** Returns the number of branches in that tree, or 0 where each family has one of its own. */
    public int branchCount() {
        return sharedTree().map(Tree::size).orElse(0);
    }

    /** Returns how many of those a gene lineage is reconciled with, at most. */
    public int branchesInView() {
        return sharedTree().map(DtlModel::branchesInView).orElse(0);
    }

    /** Returns that tree with the user's own labels and order. */
    public Optional<Tree> sharedTree() {
        return Optional.ofNullable(shared).map(SpeciesTreeFile::tree);
    }

    /** Returns the tree of a family's species. */
    public SpeciesTree tree(GeneFamily family) {
        SpeciesTreeFile tree = treeFile(family);
        tree.whyUnrooted()
                .filter(reason -> !warned.getAndSet(true))
                .ifPresent(reason -> Log.warn(tree.name() + ": The species tree may be unrooted, as " + reason
                        + ". It is used as it stands. Name an outgroup with --root-with SPECIES,..."));
        return tree.restrictedTo(family);
    }

    /** Refuses a family with a species that its tree lacks, if there is a tree. */
    public void check(GeneFamily family) {
        if (trees != null) {
            treeFile(family).restrictedTo(family);
        }
    }

    @Override
    public void close() {
        if (trees != null) {
            trees.close();
        }
    }

    private SpeciesTreeFile treeFile(GeneFamily family) {
        return shared != null ? shared : treeFile(family.name()).withLeaves(family.species());
    }

    private SpeciesTreeFile treeFile(String family) {
        return shared != null ? shared : read(Objects.requireNonNull(trees).source(family));
    }

    private SpeciesTreeFile read(Source tree) {
        return SpeciesTreeFile.read(tree, rootWith);
    }
}
