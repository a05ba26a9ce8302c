package org.bestmatch.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Needs;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What a step leaves when it is killed, fills its disk or lacks memory, and what threads and pipes change. */
@Execution(ExecutionMode.CONCURRENT)
class StepFaultIT {
    @TempDir
    Path folder;

    @Test
    void aStepKilledInMidWriteLeavesTheLastResults() throws IOException {
        simulate(2).succeed();
        String before = Files.readString(folder.resolve("out/genes.tsv"));
        try (Command.Running killed = simulate(900_000).start()) {
            await().atMost(Duration.ofMinutes(5))
                    .until(() -> !Command.of("find", folder, "-name", "f000050.nwk")
                            .run()
                            .out()
                            .isEmpty());
            assertThat(killed.process().isAlive()).isTrue();
        }
        assertThat(folder.resolve("out/genes.tsv")).hasContent(before);
        assertThat(folder.resolve("out/gene-trees").toFile().list()).hasSize(2);

        simulate(2).succeed();
        assertThat(folder.resolve("out").toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    @Test
    void aFullDiskIsNamedAndLeavesNothing() {
        Needs.that(Command.of("env", "unshare", "--mount", "true").run().status() == 0, "needs a mount namespace");
        String onSmallDisk = "mkdir disk && mount -t tmpfs -o size=16k none disk && \"$@\"; echo $?; ls -A disk";
        Command.Result result = Command.of("unshare", "--mount", "sh", "-c", onSmallDisk, "sh")
                .and(Command.PROJECT.resolve("bin/simulate"), "--families", 500, "--out", "disk/out")
                .in(folder)
                .succeed();
        assertThat(result.out()).isEqualTo("1\n");
        assertThat(result.err()).contains("No space left on device").doesNotContain("\tat ");
    }

    @Test
    void aFamilyThatCannotFitTheHeapIsRefusedWithItsNeed() throws IOException {
        Files.writeString(
                folder.resolve("f.nwk"),
                IntStream.range(0, 9000).mapToObj(i -> "g" + i + ":1").collect(Collectors.joining(",", "(", ");")));
        Command.Result result = Command.bestmatch("estimate-distances", "--gene-trees", "f.nwk", "--out", "out")
                .with("BESTMATCH_JAVA_OPTS", "-Xmx64m")
                .in(folder)
                .run();
        assertThat(result.expect(3).err()).contains("'f' needs about 680 MB", "-Xmx");
    }

    @Test
    void theNeedOfASmallFamilyCountsTheBranchesOfALargeSpeciesTree() throws IOException {
        Files.writeString(
                folder.resolve("species.nwk"),
                IntStream.range(0, 1000)
                                .mapToObj(i -> "s" + i)
                                .reduce((tree, leaf) -> "(" + tree + "," + leaf + ")")
                                .orElseThrow()
                        + ";");
        Files.writeString(
                folder.resolve("f.fa"),
                IntStream.range(0, 200)
                        .mapToObj(i -> ">s" + i % 10 + "_" + i + "\nMKWVTFISLL\n")
                        .collect(Collectors.joining()));
        Command.Result result = Command.bestmatch(
                        "best-matches",
                        "--alignments",
                        "f.fa",
                        "--species-tree",
                        "species.nwk",
                        "--rates",
                        "default",
                        "--out",
                        "out")
                .with("BESTMATCH_JAVA_OPTS", "-Xmx64m")
                .in(folder)
                .run();
        assertThat(result.expect(3).err()).containsPattern("'f' needs about 2[12]\\d MB");
    }

    @Test
    void threadsInsideALargeFamilyAndPipesChangeNothing() {
        String script = """
                set -euo pipefail
                "$0" simulate --families 1 --species 150 --seed 3 --out s
                "$0" evolve-sequences --gene-trees s/gene-trees --model jc --length 300 --out a
                species=(--genes s/genes.tsv --species-tree s/species-trees)
                "$0" best-matches --alignments a "${species[@]}" --threads 1 --out one
                mkfifo f000001.fa
                gzip < a/f000001.fa > f000001.fa &
                "$0" best-matches --alignments f000001.fa "${species[@]}" --threads 4 --out four
                diff -r one four
                """;
        Command.of("bash", "-c", script, Command.PROJECT.resolve("bin/bestmatch"))
                .in(folder)
                .succeed();
        assertThat(Table.of(folder.resolve("one/families.tsv")).number("genes")).isGreaterThan(200);
    }

    private Command simulate(int families) {
        return Command.bestmatch("simulate", "--families", families, "--out", "out")
                .in(folder);
    }
}
