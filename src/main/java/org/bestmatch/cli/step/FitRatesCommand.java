package org.bestmatch.cli.step;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bestmatch.cli.option.DataOptions;
import org.bestmatch.cli.option.ModelOptions;
import org.bestmatch.cli.option.RatesOptions;
import org.bestmatch.cli.option.SampleOptions;
import org.bestmatch.cli.option.SeedOption;
import org.bestmatch.cli.option.Species;
import org.bestmatch.cli.option.SpeciesOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.cli.sample.GeneTreeSample;
import org.bestmatch.cli.sample.SharedModel;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.InputException;
import org.bestmatch.infer.Criterion;
import org.bestmatch.infer.Reconciler;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.RatesTable;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step {@code fit-rates}. */
@Command(
        description = {
            "Fit the rates of origin, duplication, transfer and loss on each branch of the species tree.",
            "Writes rates.tsv for --rates, genome-duplications.tsv, and with --positions their positions.tsv. It reads a sample of the families, which depends on their names alone."
                    + " Given --rates, it writes those out for each branch instead."
        },
        footer = {
            "",
            "Example:",
            "  bestmatch fit-rates --alignments families/ --genes genes.tsv \\",
            "    --species-tree species.nwk --out rates"
        })
public final class FitRatesCommand implements Runnable {
    @Mixin
    private SampleOptions families;

    @Option(
            names = "--distances",
            order = 11,
            paramLabel = "PATH",
            description = "A distance matrix for each family, likewise. Default: estimated from the alignments.")
    private List<Path> distances = List.of();

    @Mixin
    private SpeciesOptions speciesOptions;

    @Mixin
    private ModelOptions models;

    @Option(
            names = "--test",
            order = 41,
            paramLabel = "NAME",
            description = "The --test of the step that the rates are for. Default: auto.")
    private Criterion test = Criterion.AUTO;

    @Mixin
    private RatesOptions rates;

    @Mixin
    private SeedOption seed;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        List<Path> alignments = families.alignments();
        int count = Math.max(alignments.size(), distances.size());
        if (count == 0) {
            throw new InputException("There are no families to read. Give --alignments, --distances or both.");
        }
        if (!alignments.isEmpty() && !distances.isEmpty() && alignments.size() != distances.size()) {
            throw new InputException("Give --distances once for each --alignments, in the same order.");
        }
        if (test.needsAlignment() && alignments.isEmpty()) {
            throw new InputException("--test " + EnumNames.of(test) + " reads the columns. Give --alignments.");
        }
        models.check();
        Reconciler method = Reconciler.of(test, models.model(), seed.value());
        List<DataOptions.Opened> parts = new ArrayList<>();
        try (Species species = speciesOptions.openWithTree();
                Output out = step.openOutput()) {
            for (int i = 0; i < count; i++) {
                parts.add(new DataOptions.Opened(
                        open(alignments, i, FileKind.SEQUENCES), open(distances, i, FileKind.MATRICES), models));
            }
            GeneTreeSample.root(species, parts, step.threads());
            OutputStream table = out.file(RatesTable.NAME);
            SharedModel model = SharedModel.learn(method, rates, parts, species, step.threads(), families::invalid);
            RatesTable.write(model.reconciler().rates(), species.branches(), table);
            model.write(species, out);
            out.commit();
        } finally {
            parts.forEach(DataOptions.Opened::close);
        }
    }

    private static Optional<FamilyFiles> open(List<Path> paths, int part, FileKind kind) {
        return StepOptions.openIfGiven(paths.isEmpty() ? null : paths.get(part), kind);
    }
}
