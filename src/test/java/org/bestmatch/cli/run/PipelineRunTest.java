package org.bestmatch.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Release;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the user sees of a run, given Nextflow's lines and the tasks' files. The clock is the test's. */
class PipelineRunTest {
    @TempDir
    Path work;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(bytes, true, UTF_8);
    private PipelineRun run;
    private int tasks;

    @BeforeEach
    void startInATerminal() {
        startOn(new Terminal(out, out, 200));
    }

    @Test
    void oneLongTaskShowsItsCountAndTheTimeLeft() throws IOException {
        Path task = submit("A:BEST_MATCHES (1/1)", 10);
        run.update(ofSeconds(15));
        assertThat(screen()).containsExactly("Finding best matches and orthologs      5 s so far");

        Files.writeString(task.resolve(".command.err"), "500 of 4,000 families done\n1,000 of 4,000 families done\n");
        run.update(ofSeconds(70));
        assertThat(screen())
                .containsExactly(
                        "Finding best matches and orthologs      25%, about 3 min left, 1,000 of 4,000 families");

        Files.writeString(task.resolve(".exitcode"), "0");
        run.update(ofSeconds(250));
        run.update(ofSeconds(999));
        assertThat(screen()).containsExactly("Finding best matches and orthologs      4 min");
    }

    @Test
    void workOfAnEarlierRunCountsAsDoneButNotForThePace() throws IOException {
        run.read("[aa/000000] Cached process > A:DIAMOND (1/4)", ofSeconds(0));
        run.read("[aa/000001] Cached process > A:DIAMOND (2/4)", ofSeconds(0));
        Path task = submit("A:DIAMOND (3/4)", 0);
        Files.writeString(
                task.resolve(".command.err"),
                "Processing query block 1, reference block 1/1, shape 2/2, index chunk 1/4.\n");

        run.update(ofSeconds(20));

        assertThat(screen())
                .containsExactly("Searching for similar proteins          56%, about 2 min left, 2 of 4 parts");
    }

    @Test
    void aTaskThatRanOutOfMemoryWaitsForItsNextAttempt() throws IOException {
        fail(submit("A:BEST_MATCHES (1/2)", 0), 3, "Error: The family 'f' needs about 900 MB of memory.\n");
        Path other = submit("A:BEST_MATCHES (2/2)", 1);
        run.update(ofSeconds(5));
        assertThat(screen())
                .containsExactly("Finding best matches and orthologs      5 s so far, 1 to try again with more memory");

        fail(other, 2, "Error: f.fa: There is no sequence.\n");
        run.update(ofSeconds(6));
        assertThat(screen())
                .containsExactly(
                        "Finding best matches and orthologs      a task failed; those that are running will finish");
    }

    @Test
    void aLogGetsAFewPlainLinesOfALongStage() throws IOException {
        startOn(new PlainLines(out, out));
        Path task = submit("A:ALIGN_FAMILIES (1/1)", 0);
        StringBuilder log = new StringBuilder();
        for (int done = 0; done < 100; done++) {
            Files.writeString(task.resolve(".command.err"), log.append(done).append(" of 100 families done\n"));
            run.update(ofSeconds(30L * done));
        }

        assertThat(bytes.toString(UTF_8))
                .doesNotContain("\033")
                .hasLineCount(34)
                .contains("[0:15:00] Aligning the families: 30%, about 35 min left");

        Files.writeString(task.resolve(".command.err"), log.append("99 of 100 families done, still at 'F1'\n"));
        run.update(ofSeconds(3600));
        assertThat(bytes.toString(UTF_8)).endsWith("so far, still at 'F1'\n");
    }

    @Test
    void badInputEndsWithItsMessageOnceUnderTheUsersOwnPath() throws IOException {
        for (String tag : List.of("1/2", "2/2")) {
            Path task = submit("A:BEST_MATCHES (" + tag + ")", 0);
            Files.createSymbolicLink(
                    Files.createDirectory(task.resolve("genes")).resolve("my.tsv"),
                    Command.PROJECT.resolve("data/my.tsv"));
            fail(task, 2, "Warning: odd\nError: genes/my.tsv, line 3: The gene 'a\033[2J' has no species. Add it.\n");
        }
        run.read("ERROR ~ Error executing process > 'A:BEST_MATCHES (1/2)'", ofSeconds(1));

        run.end(2, ofSeconds(2));

        assertThat(screen())
                .containsExactly("", "Error: data/my.tsv, line 3: The gene 'a?[2J' has no species. Add it.");
    }

    @Test
    void aTaskThatNeverHadEnoughMemorySaysHowToGiveItMore() throws IOException {
        fail(
                submit("A:ALIGN_FAMILIES (1/1)", 0),
                3,
                "Error: Out of memory in the family 'titin'. Java may use 9 MB. Give it more, as in -Xmx.\n");

        run.end(1, ofSeconds(2));

        assertThat(String.join("\n", screen()))
                .contains("family 'titin'.", "withName: ALIGN_FAMILIES { memory =")
                .doesNotContain("Xmx");
    }

    @Test
    void aFailureOfTheEngineIsGivenInItsOwnFewWords() {
        List.of(
                        "N E X T F L O W  ~  version 25.04.4",
                        "ERROR ~ Error executing process > 'X'",
                        "",
                        "Command executed:",
                        "",
                        "  sbatch .command.run",
                        "",
                        "Command output:",
                        "  invalid partition")
                .forEach(line -> run.read(line, ofSeconds(1)));

        run.end(1, ofSeconds(2));

        assertThat(String.join("\n", screen()))
                .contains("invalid partition")
                .doesNotContain("N E X T", "sbatch")
                .endsWith(".nextflow.log.");
    }

    @Test
    void successEndsWithTheFiguresAndTheReport() {
        run.read("@bestmatch results \"" + Release.file("files/results") + "\"", ofSeconds(1));

        run.end(0, ofSeconds(200));

        assertThat(screen())
                .containsExactly(
                        "",
                        "Finished in 3 min.",
                        "  14 genes placed in 2 families, and 1 in none",
                        "  23 pairs of orthologs",
                        "  0 best hits overruled",
                        "The report is src/test/resources/releases/0.1.0/files/results/report.html");
    }

    @Test
    void aNarrowTerminalBreaksMessagesBetweenWords() {
        startOn(new Terminal(out, out, 20));

        run.read("@bestmatch warning \"Look into a/rather/long/path/to/a/file now.\"", ofSeconds(1));

        assertThat(screen()).containsExactly("Warning: Look into", "  a/rather/long/path/to/a/file", "  now.");
    }

    @Test
    void everyTitleIsThatOfAModule() {
        String processes = Command.of("grep", "-rhE", "^(process|include) ", "modules")
                .succeed()
                .out();

        assertThat(Stage.TITLES.keySet())
                .allSatisfy(name -> assertThat(processes).containsPattern("(process| as) " + name + " "));
    }

    private void startOn(Screen screen) {
        run = new PipelineRun(screen);
        run.read("@bestmatch work \"" + work + "\"", ofSeconds(0));
        screen.clear();
        bytes.reset();
    }

    private Path submit(String name, int second) throws IOException {
        String hash = "3f/%06d".formatted(tasks++);
        Path folder = Files.createDirectories(work.resolve(hash + "abcdef"));
        run.read("[" + hash + "] Submitted process > " + name, ofSeconds(second));
        return folder;
    }

    private static void fail(Path task, int status, String log) throws IOException {
        Files.writeString(task.resolve(".command.err"), log);
        Files.writeString(task.resolve(".exitcode"), status + "\n");
    }

    /** Returns the lines that a terminal would be left with. */
    private List<String> screen() {
        List<String> lines = new ArrayList<>();
        for (String part : bytes.toString(UTF_8).split("(?<=\n|\033\\[K)")) {
            if (part.endsWith("\n")) {
                lines.add(part.stripTrailing());
            } else {
                lines.remove(lines.size() - 1);
            }
        }
        return lines;
    }
}
