package org.bestmatch.cli.option;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.table.TableWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag of a step that reads families, and the loop that obeys it. */
public final class FamilyOptions {
    private static final List<String> SKIPPED_COLUMNS = List.of("family", "reason", "step");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--skip-invalid",
            order = 95,
            description = "Go on past a family with bad input, and list it in skipped.tsv.")
    private boolean skipInvalid;

    /** Runs work that writes its own results, and returns for how many families. */
    public int run(StepOptions step, Output out, List<String> families, Consumer<FamilyRunner.Job> work) {
        Function<FamilyRunner.Job, String> named = job -> {
            work.accept(job);
            return job.family();
        };
        return run(step, out, families, named, family -> {});
    }

    /**
     * Runs the work for each family, as {@link FamilyRunner#run} does, and returns the number of results. Call it after
     * the other results are declared.
     */
    public <R> int run(
            StepOptions step,
            Output out,
            List<String> families,
            Function<FamilyRunner.Job, R> work,
            Consumer<R> inOrder) {
        if (!skipInvalid) {
            out.reserve(FileKind.SKIPPED);
            return new FamilyRunner(step.threads()).run(families, work, inOrder);
        }
        TableWriter skipped = out.table(FileKind.SKIPPED, SKIPPED_COLUMNS);
        String name = command.qualifiedName().replace("bestmatch ", "");
        int results = new FamilyRunner(step.threads(), Runtime.getRuntime().maxMemory(), (family, error) -> {
                    Log.warn("Skipped the family " + Names.quote(family) + ": " + error.getMessage());
                    skipped.row(family, String.valueOf(error.getMessage()), name);
                })
                .run(families, work, inOrder);
        if (skipped.count() > 0) {
            Log.warn("Skipped " + Log.count(skipped.count(), "family", "families") + "; see " + FileKind.SKIPPED + ".");
        }
        return results;
    }
}
