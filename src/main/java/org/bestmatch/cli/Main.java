package org.bestmatch.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.bestmatch.cli.batch.MemoryGate;
import org.bestmatch.cli.option.EnumConverters;
import org.bestmatch.cli.option.Version;
import org.bestmatch.cli.step.BatchesCommand;
import org.bestmatch.cli.step.BestMatchesCommand;
import org.bestmatch.cli.step.EstimateDistancesCommand;
import org.bestmatch.cli.step.EvolveSequencesCommand;
import org.bestmatch.cli.step.ExplainCommand;
import org.bestmatch.cli.step.FitRatesCommand;
import org.bestmatch.cli.step.GroupsCommand;
import org.bestmatch.cli.step.InferQuartetsCommand;
import org.bestmatch.cli.step.PairsCommand;
import org.bestmatch.cli.step.ReportCommand;
import org.bestmatch.cli.step.ScoreCommand;
import org.bestmatch.cli.step.SimulateCommand;
import org.bestmatch.cli.step.SpeciesTreeCommand;
import org.bestmatch.cli.step.StudyCommand;
import org.bestmatch.cli.step.check.CheckCommand;
import org.bestmatch.cli.step.proteome.ProteomesCommand;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a step by its name, and turns the way it ends into a message and an exit status. */
@Command(
        name = "bestmatch",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        synopsisSubcommandLabel = "STEP ...",
        commandListHeading = "%nSteps:%n",
        description = "Orthologs, orthogroups and gene duplications, from gene trees reconciled with the species tree.",
        footer = {
            "",
            "The whole pipeline:",
            "  run                 Run it with Nextflow; see 'bestmatch run --help'.",
            "  nextflow            Pass any other command to that Nextflow.",
            "",
            "Example:",
            "  bestmatch run -profile test"
        })
public final class Main {
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;
    static final int OUT_OF_MEMORY = 3;

    /** The steps in the order of the help, each with its class. Only the one that runs is loaded. */
    private static final Map<String, Supplier<Class<?>>> STEPS = steps();

    private Main() {}

    private static Map<String, Supplier<Class<?>>> steps() {
        Map<String, Supplier<Class<?>>> steps = new LinkedHashMap<>();
        steps.put("simulate", () -> SimulateCommand.class);
        steps.put("evolve-sequences", () -> EvolveSequencesCommand.class);
        steps.put("estimate-distances", () -> EstimateDistancesCommand.class);
        steps.put("species-tree", () -> SpeciesTreeCommand.class);
        steps.put("fit-rates", () -> FitRatesCommand.class);
        steps.put("infer-quartets", () -> InferQuartetsCommand.class);
        steps.put("best-matches", () -> BestMatchesCommand.class);
        steps.put("groups", () -> GroupsCommand.class);
        steps.put("pairs", () -> PairsCommand.class);
        steps.put("explain", () -> ExplainCommand.class);
        steps.put("score", () -> ScoreCommand.class);
        steps.put("report", () -> ReportCommand.class);
        steps.put("study", () -> StudyCommand.class);
        steps.put("check", () -> CheckCommand.class);
        steps.put("proteomes", () -> ProteomesCommand.class);
        steps.put("batches", () -> BatchesCommand.class);
        steps.put("completion", () -> CompletionCommand.class);
        return steps;
    }

    public static void main(String[] args) {
        // No flag takes these types, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(args));
    }

    /** Runs a command line in this JVM and returns its exit status. */
    public static int run(String... args) {
        try {
            boolean named = args.length > 0 && STEPS.containsKey(args[0]);
            if (named) {
                CommandLine step = step(args[0]);
                step.getCommandSpec().name("bestmatch " + args[0]);
                return execute(step, Arrays.copyOfRange(args, 1, args.length));
            }
            if (args.length > 0 && !args[0].startsWith("-")) {
                throw new InputException(Names.quote(args[0]) + " is not a step."
                        + Names.suggestion(args[0], STEPS.keySet()) + " 'bestmatch --help' lists them.");
            }
            if (args.length == 0) {
                allSteps().usage(System.err);
                return BAD_INPUT;
            }
            return execute(List.of(args).equals(List.of("--version")) ? new CommandLine(new Main()) : allSteps(), args);
        } catch (RuntimeException | OutOfMemoryError e) {
            return report(e);
        }
    }

    /** Returns the program with every step loaded, for help and completion. */
    static CommandLine allSteps() {
        CommandLine program = new CommandLine(new Main());
        for (String name : STEPS.keySet()) {
            program.addSubcommand(name, step(name));
        }
        return program;
    }

    private static CommandLine step(String name) {
        return new CommandLine(Objects.requireNonNull(STEPS.get(name)).get());
    }

    private static int execute(CommandLine command, String[] args) {
        EnumConverters.register(command);
        command.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        // CommandLine.execute would take these handlers as lambdas, which keep picocli's classes out of the class data.
        try {
            return new CommandLine.RunLast().execute(command.parseArgs(args));
        } catch (ParameterException e) {
            return reportUsage(e);
        } catch (CommandLine.ExecutionException e) {
            return report(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static int reportUsage(ParameterException e) {
        Log.error(String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
        UnmatchedArgumentException.printSuggestions(e, System.err);
        System.err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Throwable failure) {
        for (Throwable e = failure; e != null; e = e.getCause()) {
            if (e instanceof MemoryGate.TooLarge) {
                Log.error(String.valueOf(e.getMessage()));
                return OUT_OF_MEMORY;
            }
            if (e instanceof OutOfMemoryError) {
                Log.error("Out of memory. "
                        + MemoryGate.advice(2 * Runtime.getRuntime().maxMemory()));
                return OUT_OF_MEMORY;
            }
        }
        if (failure instanceof InputException) {
            Log.error(String.valueOf(failure.getMessage()));
            return BAD_INPUT;
        }
        if (failure instanceof UncheckedIOException || failure instanceof IOException) {
            String message = String.valueOf(failure.getMessage());
            Log.error(message.replaceFirst("^java\\.[\\w.]+: (.*)", "Cannot write the results ($1)."));
            return FAILURE;
        }
        Log.error("This is a fault in bestmatch. Please report it with the lines below.");
        failure.printStackTrace();
        return FAILURE;
    }
}
