package org.bestmatch.cli.step;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.cli.option.SeedOption;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.cli.option.Version;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.io.config.AllowedRange;
import org.bestmatch.io.config.Parameters;
import org.bestmatch.io.config.Settings;
import org.bestmatch.io.config.SimulationSettings;
import org.bestmatch.io.config.StudySettings;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.StudyTables;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.paper.study.Outcome;
import org.bestmatch.paper.study.Study;
import org.bestmatch.paper.study.Study.Score;
import org.bestmatch.paper.study.Trial;
import org.bestmatch.report.StudyReport;
import org.bestmatch.simulation.history.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step {@code study}. */
@Command(
        description = {
            "Compare the methods on simulated families.",
            "Writes study.tsv, report.html and scenario-scores.tsv. To change the settings, copy conf/paper.yaml."
        },
        footer = {"", "Example:", "  bestmatch study --study paper --scenarios 50 --out study"})
public final class StudyCommand implements Runnable {
    @Option(names = "--study", order = 10, required = true, paramLabel = "FILE", description = "A YAML file, or paper.")
    private Path settings;

    @Option(names = "--scenarios", order = 11, paramLabel = "N", description = "Their number, in place of the file's.")
    @Nullable
    String scenarios;

    @Option(
            names = "--batch",
            order = 20,
            paramLabel = "K/N",
            description = "Run only the K-th of N shares of the scenarios, and write only their scores.")
    private @Nullable String batch;

    @Option(
            names = "--scores",
            order = 21,
            arity = "1..*",
            paramLabel = "FILE",
            description = "Take the scores from all the batches, and run nothing.")
    private List<Path> batches = List.of();

    @Mixin
    SeedOption seed;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        boolean paper = settings.toString().equals(StudySettings.PAPER);
        Settings file = paper ? StudySettings.paper() : Settings.read(Source.of(settings));
        Parameters given = step.overriding(file);
        Study study = StudySettings.read(file, given.seed(), paper ? null : settings);
        int count = AllowedRange.count(given.get("scenarios"), Simulator.MAX_FAMILY, SimulationSettings.FAMILIES);
        List<Integer> numbers =
                IntStream.rangeClosed(1, count).filter(share()).boxed().toList();
        List<String> names = numbers.stream().map(Simulator::name).toList();
        List<Trial> trials = study.trials();
        try (Output out = step.openOutput()) {
            Optional<OutputStream> summary = batch == null ? Optional.of(out.file("study.tsv")) : Optional.empty();
            TableWriter table = StudyTables.declareScores(out);
            out.reserve("study.tsv");
            out.reserve("report.html");
            List<List<Score>> scores = new ArrayList<>();
            if (batches.isEmpty()) {
                new FamilyRunner(step.threads()).run(names, job -> study.run(numbers.get(job.index())), scores::add);
            } else {
                scores.addAll(
                        StudyTables.readScores(batches.stream().map(Source::of).toList(), names, trials));
            }
            for (int i = 0; i < names.size(); i++) {
                table.append(StudyTables.rows(names.get(i), trials, scores.get(i)));
            }
            summary.ifPresent(stream -> {
                Outcome outcome = Outcome.of(study, scores);
                StudyTables.writeSummary(outcome, stream);
                out.text("report.html", StudyReport.html(outcome, file.yaml(), given.seed(), Version.number()));
            });
            out.commit();
            Log.info(
                    "Scored " + trials.size() + " trials in " + Log.count(names.size(), "scenario", "scenarios") + ".");
        }
    }

    /** Scenarios are dealt out in turn. */
    private IntPredicate share() {
        if (batch == null) {
            return number -> true;
        }
        step.refuse("with --batch", "--scores");
        Matcher parts = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(batch);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new InputException(
                    "--batch: " + Names.quote(batch) + " is not a share. Write 3/8 for the third of 8.");
        }
        int position = Integer.parseInt(parts.group(1)) - 1;
        int shares = Integer.parseInt(parts.group(2));
        return number -> (number - 1) % shares == position;
    }
}
