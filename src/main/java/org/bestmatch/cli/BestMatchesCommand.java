package org.bestmatch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Words;
import org.bestmatch.distance.SpecialPairs;
import org.bestmatch.family.DistanceMatrix;
import org.bestmatch.family.GeneFamily;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Inference;
import org.bestmatch.infer.QuartetRecipe;
import org.bestmatch.infer.QuartetRecipe.Outgroups;
import org.bestmatch.infer.QuartetRecipe.Verdicts;
import org.bestmatch.io.FamilyFiles;
import org.bestmatch.io.FileKind;
import org.bestmatch.io.MatchTables;
import org.bestmatch.io.MatchTables.Findings;
import org.bestmatch.io.Output;
import org.bestmatch.io.QuartetTable;
import org.bestmatch.match.BestMatches;
import org.bestmatch.match.GeneTree;
import org.bestmatch.match.QuartetMatches;
import org.bestmatch.sequence.Alignment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step {@code best-matches}. */
@Command(
        description = {
            "Find each gene's closest relatives in every other species, and the orthologs.",
            "Writes best-matches.tsv and orthologs.tsv, and three small tables for the report. Without --quartets it"
                    + " does the earlier steps in memory, with the same result."
        },
        footer = {
            "",
            "Examples:",
            "  bestmatch best-matches --alignments families/ --genes genes.tsv \\",
            "    --species-tree species.nwk --out matches",
            "  bestmatch best-matches --gene-trees trees/ --genes genes.tsv --out exact"
        })
final class BestMatchesCommand implements Runnable {
    private enum Method {
        QUARTET,
        BEST_HIT,
        NJ_MIDPOINT
    }

    @Mixin
    private DataOptions data;

    @Option(
            names = "--quartets",
            order = 12,
            paramLabel = "PATH",
            description = "The verdicts that infer-quartets wrote for these families.")
    private @Nullable Path quartets;

    @Option(
            names = "--gene-trees",
            order = 13,
            paramLabel = "PATH",
            description = "Instead of all these, a rooted tree for each family, whose exact best matches are wanted.")
    private @Nullable Path geneTrees;

    @Mixin
    private SpeciesOptions speciesOptions;

    @Option(
            names = "--method",
            order = 25,
            paramLabel = "NAME",
            description = "quartet (the default), best-hit or nj-midpoint.")
    private Method method = Method.QUARTET;

    @Option(
            names = "--epsilon",
            order = 26,
            paramLabel = "X",
            description = "Best hits are within 1 + X times the nearest distance. Default: 0 for best-hit, and 0.5"
                    + " where root or closest has no outgroup.")
    private @Nullable Double epsilon;

    @Option(
            names = "--min-support",
            order = 27,
            paramLabel = "X",
            description = "Leave out the matches and orthologs with less support, from 0 to 1.")
    private double minSupport;

    @Mixin
    private QuartetOptions quartetOptions;

    @Mixin
    private FamilyOptions families;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        Bound.SHARE.check("--min-support", minSupport);
        if (geneTrees != null) {
            step.refuse("with --gene-trees", "--alignments", "--distances", "--quartets", "--method", "--epsilon");
            refuseMinSupportUnless(false);
            fromTrees(geneTrees);
        } else {
            fromData();
        }
    }

    private void fromTrees(Path path) {
        try (FamilyFiles trees = StepOptions.openFamilies(path, FileKind.TREES);
                Species species = speciesOptions.open()) {
            write(trees.names(), job -> {
                GeneTree tree = species.geneTree(job, trees.source(job.family()));
                return new Findings(tree.matches(), tree::tree, Optional.empty(), 0, SpecialPairs.NONE);
            });
        }
    }

    private void fromData() {
        if (method != Method.QUARTET) {
            step.refuse("with --method " + Words.of(method), "--quartets");
        }
        QuartetRecipe recipe = quartetOptions.recipe(data);
        refuseMinSupportUnless(method == Method.QUARTET && recipe.outgroups() == Outgroups.GUIDED);
        double width = epsilon != null
                ? Bound.NOT_NEGATIVE.check("--epsilon", epsilon)
                : method == Method.BEST_HIT ? 0 : QuartetMatches.DEFAULT_EPSILON;
        try (DataOptions.Opened input = data.open();
                Species species = method == Method.QUARTET ? speciesOptions.openWithTree() : speciesOptions.open();
                FamilyFiles recorded = quartets == null ? null : QuartetTable.open(quartets)) {
            List<FamilyFiles> paths = new ArrayList<>(input.files());
            Optional.ofNullable(recorded).ifPresent(paths::add);
            boolean judges = method == Method.QUARTET && recorded == null;
            // Joining the tree to draw takes half a matrix, and so do recorded verdicts and the answers.
            DataOptions.Appetite appetite = (genes, columns, states) ->
                    Math.max(DistanceMatrix.bytesFor(genes), judges ? recipe.bytesFor(genes, columns, states) : 0);
            write(FamilyFiles.namesOf(paths), job -> {
                DataOptions.Loaded loaded = input.load(job, species, appetite);
                FamilyData known = loaded.data();
                job.needs(DistanceMatrix.bytesFor(known.family().size()) + BestMatches.bytesFor(known.family()));
                Inference found = switch (method) {
                    case BEST_HIT -> Inference.bestHits(known, width);
                    case NJ_MIDPOINT -> Inference.njMidpoint(known);
                    case QUARTET -> {
                        SpeciesTree tree = species.tree(known.family());
                        Verdicts verdicts =
                                recorded == null ? recipe.judge(known, tree) : read(recorded, known.family());
                        yield Inference.quartets(known, tree, verdicts, width);
                    }
                };
                int fragments = known.alignment().map(Alignment::fragments).orElse(0);
                return new Findings(
                        found.matches(), found.tree(), Optional.of(known.distances()), fragments, loaded.special());
            });
        }
    }

    private static Verdicts read(FamilyFiles recorded, GeneFamily family) {
        return new Verdicts(
                QuartetTable.read(recorded.source(family.name()), family), QuartetTable.guideTree(recorded, family));
    }

    private void refuseMinSupportUnless(boolean supported) {
        if (minSupport > 0 && !supported) {
            throw new InputException("--min-support needs the supports that only the default method gives. Remove it.");
        }
    }

    private void write(List<String> names, Function<FamilyRunner.Job, Findings> find) {
        try (Output out = step.openOutput()) {
            MatchTables tables = new MatchTables(out, minSupport, geneTrees == null);
            int done = families.run(step, out, names, job -> tables.render(find.apply(job)), tables::append);
            out.commit();
            data.models().log();
            Log.info("Found " + Log.count(tables.matches(), "best match", "best matches") + " and "
                    + Log.count(tables.orthologs(), "ortholog pair", "ortholog pairs") + " in "
                    + Log.count(done, "family", "families") + ".");
            if (minSupport > 0) {
                Log.info(
                        "Left out " + Log.count(tables.filtered(), "match", "matches") + " with less support or none.");
            }
        }
    }
}
