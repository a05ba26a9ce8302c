package org.bestmatch.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bestmatch.testing.Command.PROJECT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Needs;

/** The commands of docs/tutorial.md, run once. They go through every stage, so other platforms must give their tables. */
final class Tutorial {
    private static final Path FOLDER = PROJECT.resolve("target/tutorial");
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?");
    private static final List<Exchange> EXCHANGES = new ArrayList<>();

    private Tutorial() {}

    /** What the page says that some commands print, and what they printed. */
    record Exchange(String promised, String printed) {}

    static synchronized List<Exchange> follow() throws IOException {
        Stream.of("diamond", "mcl").forEach(Needs::program);
        if (EXCHANGES.isEmpty()) {
            Command.of("rm", "-rf", FOLDER).succeed();
            Files.createDirectories(FOLDER);
            List<Exchange> exchanges = new ArrayList<>();
            for (Matcher block = BLOCK.matcher(Files.readString(Path.of("docs/tutorial.md"))); block.find(); ) {
                Command.Result result = Command.of("bash", "-euo", "pipefail", "-c", block.group(1))
                        .with("PATH", PROJECT.resolve("bin") + File.pathSeparator + System.getenv("PATH"))
                        .in(FOLDER)
                        .succeed();
                exchanges.add(new Exchange(block.group(2) == null ? "" : block.group(2), result.out()));
            }
            EXCHANGES.addAll(exchanges);
        }
        return List.copyOf(EXCHANGES);
    }

    static Path proteomes() throws IOException {
        follow();
        return FOLDER.resolve("proteomes");
    }

    /** The report and the records of a run differ in their paths and versions. */
    static void assertSameResults(Path results) {
        assertThat(results.resolve("orthogroups.tsv")).content().contains("f000009g003");
        Command.of("diff", "-r", "-x", "pipeline_info", "-x", "report.html", FOLDER.resolve("results"), results)
                .succeed();
    }
}
