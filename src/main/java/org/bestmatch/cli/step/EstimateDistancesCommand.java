package org.bestmatch.cli.step;

import java.nio.file.Path;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.cli.option.FamilyOptions;
import org.bestmatch.cli.option.ModelOptions;
import org.bestmatch.cli.option.SeedOption;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.TreeDistances;
import org.bestmatch.io.config.AllowedRange;
import org.bestmatch.io.matrix.Matrices;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.Newick;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step {@code estimate-distances}. */
@Command(
        description = {
            "Estimate the distances between the genes of each family.",
            "Writes a square matrix as FAMILY.tsv. Gaps and ambiguity codes are missing data."
        },
        footer = {
            "",
            "Examples:",
            "  bestmatch estimate-distances --alignments families/ --out distances",
            "  bestmatch estimate-distances --gene-trees trees/ --noise 0.5 --out noisy"
        })
public final class EstimateDistancesCommand implements Runnable {
    @Option(
            names = "--alignments",
            order = 10,
            paramLabel = "PATH",
            description = "An alignment for each family: a file, a folder or an archive.")
    private @Nullable Path alignments;

    @Mixin
    private ModelOptions models;

    @Option(
            names = "--gene-trees",
            order = 40,
            paramLabel = "PATH",
            description = "Instead, a Newick tree for each family, whose path lengths are the distances.")
    private @Nullable Path geneTrees;

    @Option(
            names = "--noise",
            order = 41,
            paramLabel = "SD",
            description = "Multiply path lengths by draws from Normal(1, SD), keeping the triangle inequality.")
    private double noise;

    @Option(
            names = "--bias",
            order = 42,
            paramLabel = "WEIGHT",
            description = "Mix path lengths with those of a random tree, which gets this weight, from 0 to 1.")
    private double bias;

    @Mixin
    private SeedOption seed;

    @Mixin
    private FamilyOptions families;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        try (FamilyFiles files = open();
                Output out = step.openOutput()) {
            Output.PerFamily matrices = out.families("", ".tsv", files.names());
            int done = families.run(step, out, files.names(), job -> {
                Source source = files.source(job.family());
                DistanceMatrix matrix = alignments != null ? ofAlignment(source, job) : ofTree(source, job);
                matrices.write(job.family(), file -> Matrices.write(matrix, file));
            });
            out.commit();
            models.log();
            Log.info("Wrote the distances of " + Log.count(done, "family", "families") + ".");
        }
    }

    private FamilyFiles open() {
        models.check();
        AllowedRange.NOT_NEGATIVE.check("--noise", noise);
        AllowedRange.SHARE.check("--bias", bias);
        if (alignments != null && geneTrees == null) {
            step.refuse("with --alignments", "--noise", "--bias");
            return StepOptions.openFamilies(alignments, FileKind.SEQUENCES);
        }
        if (geneTrees != null && alignments == null) {
            step.refuse("with --gene-trees", "--gamma");
            return StepOptions.openFamilies(geneTrees, FileKind.TREES);
        }
        throw new InputException("Give either --alignments or --gene-trees.");
    }

    private DistanceMatrix ofAlignment(Source source, FamilyRunner.Job job) {
        Alignment alignment = models.read(source);
        job.needs(
                DistanceMatrix.bytesFor(alignment.size()) + Alignment.bytesFor(alignment.size(), alignment.columns()));
        return models.estimate(alignment).distances();
    }

    private DistanceMatrix ofTree(Source source, FamilyRunner.Job job) {
        Tree tree = Newick.read(source);
        try {
            int genes = GeneFamily.checkSize(tree.leaves().length);
            job.needs(DistanceMatrix.bytesFor(genes) * (noise > 0 || bias > 0 ? 3 : 1));
            return TreeDistances.of(tree, noise, bias, job.family(), seed.value());
        } catch (InputException e) {
            throw e.at(source.name());
        }
    }
}
