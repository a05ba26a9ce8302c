package org.bestmatch.cli.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.cli.option.DataOptions;
import org.bestmatch.cli.option.FamilyOptions;
import org.bestmatch.cli.option.PairOptions;
import org.bestmatch.cli.option.PreviousOption;
import org.bestmatch.cli.option.QuartetOptions;
import org.bestmatch.cli.option.RatesOptions;
import org.bestmatch.cli.option.Species;
import org.bestmatch.cli.option.SpeciesOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.cli.sample.GeneTreeSample;
import org.bestmatch.cli.sample.SharedModel;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.genetree.distance.SpecialPairs;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Findings;
import org.bestmatch.infer.Inference;
import org.bestmatch.infer.Reconciler;
import org.bestmatch.io.config.AllowedRange;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.HistoryFile;
import org.bestmatch.io.result.MatchTables;
import org.bestmatch.io.result.PairChoice;
import org.bestmatch.io.result.QuartetTable;
import org.bestmatch.io.result.RatesTable;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.orthology.match.BestHits;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.paper.Baselines;
import org.bestmatch.paper.QuartetMethod;
import org.bestmatch.paper.QuartetMethod.Verdicts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step {@code best-matches}. */
@Command(
        description = {
            "Reconcile gene trees with the species tree, and read the orthologs and best matches from them.",
            "A best match is a gene's closest relative in another species. Writes best-matches.tsv and orthologs.tsv, and what"
                    + " the steps groups, pairs, explain and report read. Without --quartets it does the earlier steps in memory, with"
                    + " the same result."
        },
        footer = {
            "",
            "Examples:",
            "  bestmatch best-matches --alignments families/ --genes genes.tsv \\",
            "    --species-tree species.nwk --out matches",
            "  bestmatch best-matches --gene-trees trees/ --genes genes.tsv --out exact"
        })
public final class BestMatchesCommand implements Runnable {
    /** The values of {@code --method}. The first stands for the default method too. */
    enum Method {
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
            description =
                    "quartet (the default) goes by --outgroups. best-hit and nj-midpoint are the paper's baselines.")
    private Method method = Method.QUARTET;

    @Option(
            names = "--epsilon",
            order = 26,
            paramLabel = "X",
            description = "Best hits are within 1 + X times the nearest distance. Default: 0 for best-hit, and 0.5"
                    + " where root or closest has no outgroup.")
    private @Nullable Double epsilon;

    @Mixin
    private PairOptions pairs;

    @Option(names = "--no-pairs", order = 84, description = "Write no pairs. The step pairs gives any of them later.")
    private boolean noPairs;

    @Mixin
    private QuartetOptions quartetOptions;

    @Mixin
    private RatesOptions rates;

    @Mixin
    private PreviousOption previous;

    @Mixin
    private FamilyOptions families;

    @Mixin
    private StepOptions step;

    private final AtomicBoolean warnedOfSpecies = new AtomicBoolean();

    @Override
    public void run() {
        if (noPairs) {
            step.refuse("with --no-pairs", "--pairs-of", "--pairs-among", "--compress-pairs");
        }
        if (geneTrees != null) {
            step.refuse("with --gene-trees", "--alignments", "--distances", "--quartets", "--method", "--epsilon");
            rates.refuseFile(step, "with --gene-trees");
            pairs.check(false);
            fromTrees(geneTrees);
        } else {
            fromData();
        }
    }

    private void fromTrees(Path path) {
        try (FamilyFiles trees = StepOptions.openFamilies(path, FileKind.TREES);
                Species species = speciesOptions.open()) {
            write(
                    trees.names(),
                    species,
                    new SharedModel(Reconciler.of(Seeds.DEFAULT), List.of()),
                    pairs.choice(!noPairs, species.branches()),
                    job -> {
                        GeneTree tree = species.geneTree(job, trees.source(job.family()));
                        Inference exact = new Inference(tree.matches(), tree::tree);
                        return Findings.of(exact, Optional.empty(), SpecialPairs.NONE, toReconcile(exact, species));
                    });
        }
    }

    private void fromData() {
        if (method != Method.QUARTET) {
            step.refuse("with --method " + EnumNames.of(method), "--quartets");
            rates.refuseFile(step, "with --method " + EnumNames.of(method));
        }
        QuartetMethod asked = quartetOptions.method(data);
        pairs.check(method == Method.QUARTET && asked.isGuided());
        double width = epsilon != null
                ? AllowedRange.NOT_NEGATIVE.check("--epsilon", epsilon)
                : method == Method.BEST_HIT ? 0 : BestHits.BEST_EPSILON;

        try (DataOptions.Opened input = data.open();
                Species species = method == Method.QUARTET ? speciesOptions.openWithTree() : speciesOptions.open();
                FamilyFiles recorded = quartets == null ? null : QuartetTable.open(quartets)) {
            List<FamilyFiles> paths = new ArrayList<>(input.files());
            Optional.ofNullable(recorded).ifPresent(paths::add);
            GeneTreeSample.root(species, List.of(input), step.threads());
            PairChoice choice = pairs.choice(!noPairs, species.branches());
            boolean judges = method == Method.QUARTET && recorded == null;
            SharedModel model = judges
                    ? SharedModel.learn(asked, rates, input, species, step)
                    : recordedModel(asked, input, species, recorded);
            List<String> names = FamilyFiles.namesOf(paths);
            QuartetMethod fitted = asked.with(model.reconciler().with(previous.read(names)));
            // Joining the tree to draw takes half a matrix, and so do recorded verdicts and the answers.
            DataOptions.Appetite appetite = (genes, columns, states, branches) -> Math.max(
                    DistanceMatrix.bytesFor(genes), judges ? asked.bytesFor(genes, columns, states, branches) : 0);
            write(names, species, model, choice, job -> {
                DataOptions.Loaded loaded = input.load(job, species, appetite);
                FamilyData known = loaded.data();
                job.needs(DistanceMatrix.bytesFor(known.family().size())
                        + (choice.wanted() ? BestMatches.bytesFor(known.family()) : 0));
                Inference found = switch (method) {
                    case QUARTET -> infer(fitted, known, species.tree(known.family()), recorded, width);
                    case BEST_HIT -> Baselines.bestHits(known, width);
                    case NJ_MIDPOINT -> Baselines.njMidpoint(known);
                };
                return Findings.of(found, Optional.of(known), loaded.special(), toReconcile(found, species))
                        .in(model.reconciler());
            });
        }
    }

    /** Nothing is fitted for trees that are sampled already, but they are read with the hybrids that they were sampled with. */
    private SharedModel recordedModel(
            QuartetMethod asked, DataOptions.Opened input, Species species, @Nullable FamilyFiles recorded) {
        return SharedModel.ordered(asked.reconciler(), rates, input, species, step.threads())
                .with(Optional.ofNullable(recorded)
                        .flatMap(files -> files.companion(HistoryFile.RATES))
                        .map(table -> RatesTable.read(table, species.branches()))
                        .orElse(Rates.DEFAULT));
    }

    private static Inference infer(
            QuartetMethod quartets,
            FamilyData known,
            SpeciesTree species,
            @Nullable FamilyFiles recorded,
            double epsilon) {
        if (recorded == null) {
            return quartets.isGuided() && quartets.candidateEpsilon().isEmpty()
                    ? quartets.reconciler().infer(known, species)
                    : quartets.infer(known, species, epsilon);
        }
        GeneFamily family = known.family();
        Verdicts verdicts = new Verdicts(
                QuartetTable.read(recorded.source(family.name()), family),
                QuartetTable.guideTree(recorded, family),
                HistoryFile.read(recorded, family, quartets.reconciler().rates().speciesFor(species.whole())));
        return quartets.finish(known, species, verdicts, epsilon);
    }

    /** Some methods need no species tree for their matches, so one that does not fit costs only the family's groups. */
    private Optional<SpeciesBranches> toReconcile(Inference found, Species species) {
        if (found.histories().isPresent() || !species.hasTree()) {
            return Optional.empty();
        }
        try {
            return Optional.of(species.tree(found.family()).whole());
        } catch (InputException e) {
            if (!warnedOfSpecies.getAndSet(true)) {
                Log.warn("Some families get no reconciled tree, and so no groups. " + e.getMessage());
            }
            return Optional.empty();
        }
    }

    private void write(
            List<String> names,
            Species species,
            SharedModel model,
            PairChoice choice,
            Function<FamilyRunner.Job, Findings> find) {
        try (Output out = step.openOutput()) {
            MatchTables tables = new MatchTables(
                    out, choice, geneTrees == null, !model.reconciler().order().isEmpty(), model.branches(species));
            model.write(species, out);
            int done = families.run(step, out, names, job -> tables.render(find.apply(job)), tables::append);
            tables.finish();
            out.commit();
            data.models().log();
            tables.pairs().log(done);
            if (species.branches().isEmpty()) {
                tables.pairs().warnOfNoPairs();
            }
        }
    }
}
