package org.bestmatch.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.bestmatch.common.InputException;
import org.bestmatch.io.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a step by its name, and turns the way it ends into a message and an exit status. */
@Command(
        name = "bestmatch",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "STEP ...",
        commandListHeading = "%nSteps:%n",
        description = "Best matches and orthologs in gene families, from quartets with an outgroup.",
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

    /** Each step is the class named after it, such as BestMatchesCommand. Only the one that runs is loaded. */
    private static final List<String> STEPS = List.of(
            "simulate",
            "evolve-sequences",
            "estimate-distances",
            "infer-quartets",
            "best-matches",
            "score",
            "report",
            "study",
            "proteomes",
            "batches",
            "completion");

    private Main() {}

    public static void main(String[] args) {
        // No flag takes these types, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(args));
    }

    /** Runs a command line in this JVM and returns its exit status. */
    public static int run(String... args) {
        try {
            boolean named = args.length > 0 && STEPS.contains(args[0]);
            if (named) {
                CommandLine step = step(args[0]);
                step.getCommandSpec().name("bestmatch " + args[0]);
                return execute(step, Arrays.copyOfRange(args, 1, args.length));
            }
            if (args.length > 0 && !args[0].startsWith("-")) {
                throw new InputException(Names.quote(args[0]) + " is not a step." + Names.suggestion(args[0], STEPS)
                        + " 'bestmatch --help' lists them.");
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
        for (String name : STEPS) {
            program.addSubcommand(name, step(name));
        }
        return program;
    }

    private static CommandLine step(String name) {
        StringBuilder type = new StringBuilder(Main.class.getPackageName()).append('.');
        for (String word : name.split("-", -1)) {
            type.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
        }
        try {
            return new CommandLine(Class.forName(type + "Command"));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("This build lacks the step " + name + ".", e);
        }
    }

    private static int execute(CommandLine command, String[] args) {
        Choices.register(command);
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

    /** The version of the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        static String number() {
            return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
        }

        @Override
        public String[] getVersion() {
            return new String[] {"bestmatch " + number()};
        }
    }
}
