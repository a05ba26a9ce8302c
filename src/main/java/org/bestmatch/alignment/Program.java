package org.bestmatch.alignment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An outside program that turns one text into another. It runs in a folder of its own, which is then deleted. */
record Program(List<String> command) {
    /** In a command, this names the file that holds the text. The text is on standard input too. */
    static final String INPUT = "input";

    private static final int LINES_OF_LOG = 5;
    private static final int KILLED = 128 + 9;
    /** What MAFFT and its shell say of a child that got no memory. The script then ends as after any other error. */
    private static final Pattern NO_MEMORY =
            Pattern.compile("\\bKilled\\b|(?i:cannot (re)?alloc|allocation error|out of memory)");

    static Optional<Path> onPath(String name) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name).toAbsolutePath())
                .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                .findFirst();
    }

    /** Returns what the program printed. */
    String run(String input) {
        try (Scratch scratch = new Scratch(Files.createTempDirectory("bestmatch"))) {
            return runIn(scratch.folder(), input);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String runIn(Path folder, String input) throws IOException {
        Path output = folder.resolve("output");
        Path log = folder.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(command);
        // MAFFT spends a third of its time on page faults, unless the GNU C library asks for huge pages.
        builder.environment().putIfAbsent("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");
        int status = await(builder.directory(folder.toFile())
                .redirectInput(Files.writeString(folder.resolve(INPUT), input).toFile())
                .redirectOutput(output.toFile())
                .redirectError(log.toFile())
                .start());
        if (status == KILLED) {
            // That is how the kernel and schedulers enforce a limit on memory, and a retry with more may succeed.
            throw new OutOfMemoryError(command.get(0) + " was killed");
        }
        if (status != 0) {
            List<String> lines = Files.readAllLines(log, ISO_8859_1);
            if (lines.stream().anyMatch(NO_MEMORY.asPredicate())) {
                throw new OutOfMemoryError(command.get(0) + " ran out of memory");
            }
            throw new IOException(command.get(0) + " ended with status " + status + ". It said:\n"
                    + String.join("\n", lines.subList(Math.max(0, lines.size() - LINES_OF_LOG), lines.size())));
        }
        return Files.readString(output, ISO_8859_1);
    }

    private static int await(Process process) throws IOException {
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            Thread.currentThread().interrupt();
            throw new IOException("Interrupted.", e);
        }
    }

    private record Scratch(Path folder) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
