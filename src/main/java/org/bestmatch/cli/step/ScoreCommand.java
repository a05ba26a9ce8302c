package org.bestmatch.cli.step;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.cli.option.FamilyOptions;
import org.bestmatch.cli.option.Species;
import org.bestmatch.cli.option.SpeciesOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.PairTable;
import org.bestmatch.io.result.PolyploidScores;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.io.result.ScoreTables;
import org.bestmatch.io.result.SimulatedTruth;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.simulation.score.Measure;
import org.bestmatch.simulation.score.Measure.Relation;
import org.bestmatch.simulation.score.Measure.Scope;
import org.bestmatch.simulation.score.Scoreboard;
import org.bestmatch.simulation.score.Scorecard;
import org.bestmatch.simulation.score.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step {@code score}. */
@Command(
        description = {
            "Score predicted best matches and orthologs against rooted gene trees.",
            "Writes summary.tsv, scores.tsv with a row for each family, and calibration.tsv on the supports. With"
                    + " --species-tree, the pairs that have an outgroup are also scored apart."
        },
        footer = {
            "",
            "Examples:",
            "  bestmatch score --matches matches/best-matches.tsv --gene-trees trees/ \\",
            "    --genes genes.tsv --species-tree species.nwk --out scores",
            "  bestmatch score --simulation simulated --results results --out scores"
        })
public final class ScoreCommand implements Runnable {
    @Option(
            names = "--matches",
            order = 10,
            paramLabel = "FILE",
            description = "best-matches.tsv or orthologs.tsv, or two columns: a gene and one of its best matches.")
    private @Nullable Path matches;

    @Option(
            names = "--orthologs",
            order = 11,
            paramLabel = "FILE",
            description = "orthologs.tsv, or two columns with a pair of orthologs in either order.")
    private @Nullable Path orthologs;

    @Option(
            names = "--gene-trees",
            order = 12,
            paramLabel = "PATH",
            description = "The true or reference tree of each family: a file, a folder or an archive.")
    private @Nullable Path geneTrees;

    @Option(
            names = "--simulation",
            order = 13,
            paramLabel = "FOLDER",
            description =
                    "What simulate wrote, in place of --gene-trees. Its true events then decide who is an ortholog.")
    private @Nullable Path simulation;

    @Option(
            names = "--results",
            order = 14,
            paramLabel = "FOLDER",
            description = "A run on that simulation. Its orthologs, genome duplications and subgenomes are scored.")
    private @Nullable Path results;

    @Mixin
    private SpeciesOptions speciesOptions;

    @Mixin
    private FamilyOptions families;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        if (simulation == null) {
            step.refuse("without --simulation", "--results");
        } else {
            step.refuse("with --simulation", "--gene-trees", "--genes", "--species-tree", "--root-with");
        }
        Path truth = Optional.ofNullable(simulation)
                .or(() -> Optional.ofNullable(geneTrees))
                .orElseThrow(() -> new InputException("The truth is missing. Give --gene-trees or --simulation."));
        if (matches == null && orthologs == null && results == null) {
            throw new InputException("There is nothing to score. Give --matches, --orthologs or both, or --results.");
        }
        Optional<ResultFolder> run = Optional.ofNullable(results).map(ResultFolder::open);
        Map<Relation, Source> predictions = new EnumMap<>(Relation.class);
        Optional.ofNullable(matches).ifPresent(path -> predictions.put(Relation.BEST_MATCH, Source.of(path)));
        Optional.ofNullable(orthologs).ifPresent(path -> predictions.put(Relation.ORTHOLOG, Source.of(path)));
        run.ifPresent(folder -> predictions.computeIfAbsent(
                Relation.ORTHOLOG,
                absent -> folder.find("orthologs.tsv")
                        .orElseThrow(() ->
                                folder.error("There is no orthologs.tsv here. Give the folder of a finished run."))));
        try (Output out = step.openOutput()) {
            ScoreTables tables = new ScoreTables(out);
            run.ifPresentOrElse(
                    folder -> PolyploidScores.write(out, ResultFolder.open(truth), folder),
                    () -> PolyploidScores.reserve(out));
            Scoreboard board = new Scoreboard();
            List<Scope> scopes = simulation == null ? readTrees(truth, out, board) : readHistories(truth, out, board);
            Set<Relation> relations = EnumSet.noneOf(Relation.class);
            predictions.forEach((relation, source) -> relations.add(PairTable.read(source, relation, board)));
            if (relations.contains(Relation.BEST_MATCH)) {
                relations.add(Relation.RECIPROCAL);
            }
            Summary first = tables.write(
                    board,
                    scopes.stream()
                            .flatMap(scope -> relations.stream().map(relation -> new Measure(relation, scope)))
                            .toList());
            checkCoverage(truth, board, first);
            out.commit();
            Log.info("Scored " + Log.count(first.f().count(), "family", "families")
                    + (first.f().count() == 0
                            ? "."
                            : ": mean F " + Math.rint(1e4 * first.f().mean()) / 1e4 + "."));
        }
    }

    private List<Scope> readHistories(Path folder, Output out, Scoreboard board) {
        if (!Files.isDirectory(folder.resolve("histories"))) {
            throw new InputException(folder + ": There is no histories/ here. Give the folder that simulate wrote.");
        }
        GeneTable genes = GeneTable.read(folder.resolve("genes.tsv"));
        // The subgenomes of a hybrid part at a speciation, but tools differ on whether that makes orthologs.
        board.ignore((gene, other) -> genes.speciesOf(gene).equals(genes.speciesOf(other)));
        try (FamilyFiles histories = StepOptions.openFamilies(folder.resolve("histories"), FileKind.TREES)) {
            Function<FamilyRunner.Job, Optional<Scorecard>> read =
                    job -> SimulatedTruth.read(job.family(), histories.source(job.family()), genes)
                            .map(Scorecard::new);
            families.run(step, out, histories.names(), read, card -> card.ifPresent(board::add));
        }
        return List.of(Scope.ALL);
    }

    private List<Scope> readTrees(Path path, Output out, Scoreboard board) {
        try (FamilyFiles trees = StepOptions.openFamilies(path, FileKind.TREES);
                Species species = speciesOptions.open()) {
            Function<FamilyRunner.Job, Scorecard> read = job -> {
                GeneTree tree = species.geneTree(job, trees.source(job.family()));
                return new Scorecard(new Scorecard.Truth(
                        tree, species.hasTree() ? Optional.of(species.tree(tree.family())) : Optional.empty()));
            };
            families.run(step, out, trees.names(), read, board::add);
            return species.hasTree() ? List.of(Scope.values()) : List.of(Scope.ALL);
        }
    }

    private static void checkCoverage(Path truth, Scoreboard board, Summary summary) {
        if (board.unknownPairs() > 0 && summary.pooled().predicted() == 0) {
            throw new InputException("No predicted gene is in a tree of " + truth
                    + ". Give the trees of these families, with the same gene names.");
        }
        if (board.unknownPairs() > 0) {
            Log.warn("Not scored, having no gene in a tree: " + Log.count(board.unknownPairs(), "pair", "pairs") + ".");
        }
        if (board.strayPairs() > 0) {
            Log.warn("Scored as wrong, having only one gene in a tree: "
                    + Log.count(board.strayPairs(), "pair", "pairs") + ".");
        }
        if (board.untouchedFamilies() > 0) {
            Log.warn("Scored 0, having no predicted pair: " + Log.count(board.untouchedFamilies(), "family", "families")
                    + ".");
        }
    }
}
