package org.bestmatch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program to run as a process, as in {@code Command.bestmatch("run", "--help").in(folder).succeed()}. */
public final class Command {
    /** The top of the checkout. */
    public static final Path PROJECT = Path.of("").toAbsolutePath();

    /** Far above what any test needs: it only turns a hang into a failure. */
    private static final int MINUTES_TO_GIVE_UP = 15;

    private final ProcessBuilder builder;

    private Command(Stream<?> words) {
        builder = new ProcessBuilder(words.map(Object::toString).toList());
        builder.environment().put("NXF_ANSI_LOG", "false");
        builder.environment().put("NXF_DISABLE_CHECK_LATEST", "true");
        // The tests' steps end before the optimising compiler would pay.
        builder.environment().putIfAbsent("BESTMATCH_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    }

    public static Command of(Object... words) {
        return new Command(Arrays.stream(words));
    }

    /** Calls the checkout's launcher. */
    public static Command bestmatch(Object... words) {
        return of(PROJECT.resolve("bin/bestmatch")).and(words);
    }

    /** Adds more words. */
    public Command and(Object... words) {
        builder.command(
                Stream.concat(builder.command().stream(), Arrays.stream(words).map(Object::toString))
                        .toList());
        return this;
    }

    public Command in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    public Command with(String variable, Object value) {
        builder.environment().put(variable, value.toString());
        return this;
    }

    /** Runs to the end, whatever the exit status. */
    public Result run() {
        try (Running running = start()) {
            return running.finish();
        }
    }

    /** Runs to the end, and fails the test with the output unless the status is 0. */
    public Result succeed() {
        return run().expect(0);
    }

    public Running start() {
        try {
            Path out = Files.createTempFile("bestmatch-test", ".out");
            Path err = Files.createTempFile("bestmatch-test", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            return new Running(process, out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How a process ended. */
    public record Result(int status, String out, String err) {
        /** Both streams, for a program such as Nextflow that does not keep them apart. */
        public String text() {
            return out + err;
        }

        public Result expect(int expected) {
            assertThat(status).as("exit status after%n%s%n", text()).isEqualTo(expected);
            return this;
        }
    }

    /** A started process. Closing it kills it and all that it started. */
    public record Running(Process process, Path out, Path err) implements AutoCloseable {
        public Result finish() {
            try {
                boolean ended = process.waitFor(MINUTES_TO_GIVE_UP, TimeUnit.MINUTES);
                assertThat(ended)
                        .as("ended, after%n%s%n", read(out) + read(err))
                        .isTrue();
                return new Result(process.exitValue(), read(out), read(err));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        }

        @Override
        public void close() {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            descendants.forEach(ProcessHandle::destroyForcibly);
            out.toFile().delete();
            err.toFile().delete();
        }

        private static String read(Path file) {
            try {
                return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
