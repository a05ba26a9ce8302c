package org.bestmatch.cli.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.cli.option.ModelOptions;
import org.bestmatch.cli.option.SampleOptions;
import org.bestmatch.cli.option.SeedOption;
import org.bestmatch.cli.option.Species;
import org.bestmatch.cli.option.SpeciesOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.cli.sample.GeneTreeSample;
import org.bestmatch.cli.sample.GeneTreeSample.Part;
import org.bestmatch.cli.sample.TreeRemarks;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.Hybrids;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.tree.SpeciesTreeFile;
import org.bestmatch.io.tree.SpeciesTreeResults;
import org.bestmatch.speciestree.BranchEvidence;
import org.bestmatch.speciestree.SpeciesPhylogeny;
import org.bestmatch.speciestree.SpeciesPhylogeny.Rooted;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step {@code species-tree}. */
@Command(
        description = {
            "Infer the rooted species tree from gene families, or check and root your own.",
            "Writes species-tree.nwk, and species-tree.tsv with the support of each branch and of each root. The"
                    + " families may have duplications, transfers and losses. In this step, --gamma is 1 unless it is given."
        },
        footer = {
            "",
            "Examples:",
            "  bestmatch species-tree --alignments families/ --genes genes.tsv --out tree",
            "  bestmatch species-tree --gene-trees trees/ --genes genes.tsv \\",
            "    --species-tree astral.nwk --out rooted"
        })
public final class SpeciesTreeCommand implements Runnable {
    @Mixin
    private SampleOptions families;

    @Option(names = "--distances", order = 11, paramLabel = "PATH", description = "Instead, their distance matrices.")
    private List<Path> distances = List.of();

    @Option(
            names = "--gene-trees",
            order = 12,
            paramLabel = "PATH",
            description = "Instead, their trees, rooted or not.")
    private List<Path> geneTrees = List.of();

    @Mixin
    private SpeciesOptions speciesOptions;

    @Mixin
    private ModelOptions models;

    @Mixin
    private SeedOption seed;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        List<Path> alignments = families.alignments();
        if (Stream.of(alignments, distances, geneTrees)
                        .filter(paths -> !paths.isEmpty())
                        .count()
                != 1) {
            throw new InputException("Give the families with one of --alignments, --distances and --gene-trees.");
        }
        if (alignments.isEmpty()) {
            step.refuse("without --alignments", "--model", "--gamma");
        }
        models.check();
        try (Species species = speciesOptions.openToInferTree();
                Output out = step.openOutput()) {
            if (species.treeForEachFamily().isPresent()) {
                Log.info("Each family has a species tree of its own, so there is none to check.");
                SpeciesTreeResults.leaveOut(out);
            } else {
                SpeciesTreeResults results = new SpeciesTreeResults(out);
                GeneTreeSample sample = sample(species);
                SpeciesPhylogeny phylogeny = new SpeciesPhylogeny(sample.trees(), seed.value());
                species.sharedFile()
                        .ifPresentOrElse(
                                given -> check(given, phylogeny, results), () -> infer(sample, phylogeny, results));
                Log.info((species.hasTree() ? "Checked the species tree against " : "Inferred the species tree from ")
                        + Log.count(sample.trees().size(), "family", "families") + ".");
            }
            out.commit();
        }
    }

    private GeneTreeSample sample(Species species) {
        List<Path> alignments = families.alignments();
        List<FamilyFiles> open = new ArrayList<>();
        try {
            FileKind kind = !alignments.isEmpty()
                    ? FileKind.SEQUENCES
                    : geneTrees.isEmpty() ? FileKind.MATRICES : FileKind.TREES;
            Stream.of(alignments, distances, geneTrees)
                    .flatMap(List::stream)
                    .forEach(path -> open.add(StepOptions.openFamilies(path, kind)));
            return GeneTreeSample.read(
                    open.stream().map(files -> new Part(files, kind, models)).toList(),
                    species,
                    step.threads(),
                    families::invalid);
        } finally {
            open.forEach(FamilyFiles::close);
        }
    }

    private void infer(GeneTreeSample sample, SpeciesPhylogeny phylogeny, SpeciesTreeResults results) {
        List<String> outgroup = speciesOptions.outgroup();
        if (sample.species().size() < 2) {
            throw new InputException("The families have fewer than two species. Check the table of genes.");
        }
        SpeciesTreeFile.checkOutgroup(outgroup, sample.species());
        Rooted rooted = phylogeny.infer(sample.species());
        List<String> astray =
                sample.species().stream().filter(name -> !phylogeny.knows(name)).toList();
        if (!astray.isEmpty() && sample.species().size() > 2) {
            Log.warn("These species share no family with another, and hang from the root of the species tree: "
                    + String.join(", ", astray) + ".");
        }
        if (outgroup.isEmpty()) {
            TreeRemarks.logRoot(rooted);
        } else {
            Set<String> keys =
                    outgroup.stream().map(name -> Names.key(name.strip())).collect(Collectors.toSet());
            boolean judged = !Double.isNaN(rooted.rootSupport().applyAsDouble(1));
            rooted = rooted.movedTo(phylogeny.withOutgroup(rooted.tree(), name -> keys.contains(Names.key(name))));
            if (judged && Double.isNaN(rooted.rootSupport().applyAsDouble(1))) {
                Log.warn("No branch of the inferred tree parts " + String.join(", ", outgroup) + " from the other"
                        + " species. They were moved together, as --root-with asks: check that they belong together.");
            }
        }
        List<Optional<BranchEvidence>> evidence = phylogeny.judge(rooted.tree());
        TreeRemarks.logDoubts(rooted.tree(), evidence);
        // Distances and trees that are given may be in any unit.
        if (!families.alignments().isEmpty() && sample.species().size() > 2) {
            TreeRemarks.logLongBranches(rooted.tree());
        }
        results.writeInferred(rooted, evidence);
    }

    /** A hybrid is checked in the first of its places. */
    private static void check(SpeciesTreeFile whole, SpeciesPhylogeny phylogeny, SpeciesTreeResults results) {
        Optional<Tree> withHybrids = Optional.of(whole.tree())
                .filter(tree -> !Hybrids.in(tree).isEmpty())
                .map(tree -> SpeciesBranches.of(tree).asWritten());
        SpeciesTreeFile given =
                withHybrids.map(tree -> whole.with(Hybrids.once(tree))).orElse(whole);
        Rooted best = phylogeny.root(given.tree());
        Rooted rooted = given.whyUnrooted().isPresent() ? best : best.movedTo(given.tree());
        TreeRemarks.ofRooting(given, best).ifPresent(Log::warn);
        if (given.whyUnrooted().isEmpty() && phylogeny.contradictsRoot(given.tree(), best)) {
            Log.warn(TreeRemarks.ofWrongRoot(given, best));
        }
        Tree tree = rooted.tree();
        List<Optional<BranchEvidence>> evidence = phylogeny.judge(tree);
        IntFunction<String> names = SpeciesTreeResults.branchNames(tree);
        // The two branches of a root are one, and so are those that only species without genes part.
        Set<BranchEvidence> told = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int v = 1; v < tree.size(); v++) {
            Optional<BranchEvidence> against = evidence.get(v).filter(BranchEvidence::isContradicted);
            if (against.isPresent() && told.add(against.get())) {
                Log.warn(TreeRemarks.ofConflict(given, names.apply(v), tree, v, against.get()));
            }
        }
        results.writeGiven(rooted, withHybrids, evidence);
    }
}
