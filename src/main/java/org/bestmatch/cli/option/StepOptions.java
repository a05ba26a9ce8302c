package org.bestmatch.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.io.config.Parameters;
import org.bestmatch.io.config.Settings;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags of every step. */
@Command(versionProvider = Version.class, sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
public final class StepOptions {
    private static final int MAX_THREADS = 1024;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec step;

    @Option(
            names = "--out",
            order = 100,
            required = true,
            paramLabel = "PATH",
            description = "A folder, an archive that ends in .tar.gz, or - for standard output.")
    private Path out;

    @Option(
            names = {"-h", "--help"},
            order = 110,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", order = 111, versionHelp = true, description = "Show the version.")
    boolean version;

    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--threads",
            order = 101,
            paramLabel = "N",
            description = "Threads to use; results do not depend on it. Default: all processors.")
    void setThreads(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new ParameterException(step.commandLine(), "--threads must be from 1 to " + MAX_THREADS + ".");
        }
        this.threads = threads;
        // The pool that works inside a large family reads this at its first use. The calling thread works too.
        System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", Integer.toString(threads - 1));
    }

    public int threads() {
        return threads;
    }

    public Path out() {
        return out;
    }

    /** Opens {@code --out}. Every other path on the command line counts as an input, and is safe from it. */
    public Output openOutput() {
        List<Path> inputs = new ArrayList<>();
        for (ArgSpec argument : step.args()) {
            Object value = argument.getValue();
            if (value != null && !argument.equals(step.findOption("--out"))) {
                for (Object item : value instanceof Collection<?> items ? items : List.of(value)) {
                    if (item instanceof Path path) {
                        inputs.add(path);
                    }
                }
            }
        }
        if (inputs.stream().filter(Source::isStandardStream).count() > 1) {
            throw new InputException("Only one input can be '-'. Give the others as files.");
        }
        return Output.open(out, inputs);
    }

    /** Returns the settings of a file, overridden by the flags of the same names. */
    public Parameters overriding(Settings file) {
        Map<String, List<String>> given = new HashMap<>();
        for (OptionSpec option : step.commandLine().getParseResult().matchedOptions()) {
            Object value = option.getValue();
            List<?> items = value instanceof List<?> many ? many : List.of(String.valueOf(value));
            given.put(option.longestName(), items.stream().map(Object::toString).toList());
        }
        return new Parameters(file, given);
    }

    /** Refuses the flags that would have no effect, since the user surely expects one. */
    public void refuse(String reason, String... flags) {
        for (String flag : flags) {
            if (step.commandLine().getParseResult().hasMatchedOption(flag)) {
                throw new InputException(flag + " has no effect " + reason + ". Remove it.");
            }
        }
    }

    public static Optional<FamilyFiles> openIfGiven(@Nullable Path path, FileKind kind) {
        return Optional.ofNullable(path).map(given -> openFamilies(given, kind));
    }

    /** Lists the families of a PATH, and warns of the files that are not taken for families. */
    public static FamilyFiles openFamilies(Path path, FileKind kind) {
        FamilyFiles files = FamilyFiles.open(path, kind);
        List<String> others = files.passedOver();
        if (!others.isEmpty()) {
            Log.warn("Not read, being a folder or another kind of file: " + others.get(0)
                    + (others.size() > 1 ? " and " + Log.grouped(others.size() - 1) + " more." : "."));
        }
        return files;
    }
}
