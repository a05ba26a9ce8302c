package org.bestmatch.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bestmatch.testing.Command.PROJECT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bestmatch.pipeline.Trace.Task;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The ways to get the program: the archive, a clone and a git URL. */
@Execution(ExecutionMode.CONCURRENT)
class InstallIT {
    @TempDir
    Path folder;

    @Test
    void theArchiveRunsOfflineAndReadOnlyUnderAPathWithASpace() throws IOException {
        Needs.that(
                Command.of("env", "unshare", "--mount", "--net", "true").run().status() == 0,
                "needs mount and network namespaces");
        Path installed = unpack();
        // A read-only mount, as permissions would not stop root. The home folder is inside it.
        String confined = "mount --bind -o ro \"$HOME\" \"$HOME\" && ! touch \"$HOME/probe\" && exec \"$@\"";

        Command.of("unshare", "--mount", "--net", "sh", "-c", confined, "sh")
                .and(installed.resolve("bin/bestmatch"), "run", "-profile", "test")
                .with("HOME", installed.getParent())
                .with("NXF_OPTS", "-Duser.home=/dev/null")
                .with("NXF_SYNTAX_PARSER", "v2")
                .in(Files.createDirectory(folder.resolve("my project")))
                .succeed();

        Example.assertSameMatchesAndScores(folder.resolve("my project/results"));
    }

    @Test
    void resumeRedoesNothingUntilTheProgramChanges() throws IOException {
        Path installed = unpack();
        Command resume = Command.of(installed.resolve("bin/bestmatch"), "run", "-resume")
                .and(Example.parameters(Example.alignments()))
                .with("BESTMATCH_CACHE", folder.resolve("cache"))
                .in(folder);
        resume.succeed();

        resume.succeed();
        assertThat(Trace.of(folder.resolve("results"))).extracting(Task::status).containsOnly("CACHED");

        Path jarTool = Path.of(System.getProperty("java.home"), "bin/jar");
        Command.of(jarTool, "--update", "--file", installed.resolve("lib/bestmatch.jar"), "pom.xml")
                .succeed();
        resume.succeed();
        assertThat(Trace.of(folder.resolve("results"))).extracting(Task::status).containsOnly("COMPLETED");
    }

    @Test
    void aGitUrlRunsWithNothingBuilt() throws IOException {
        Command.bestmatch("nextflow", "run", "file:" + repository(), "-r", "main", "-profile", "test")
                .with("NXF_HOME", folder.resolve("nextflow"))
                .in(folder)
                .succeed();

        Example.assertSameMatchesAndScores(folder.resolve("results"));
    }

    @Test
    void aFreshCloneScoresRealFamilies() throws IOException {
        Path data = Needs.data("orthobench");
        Path clone = folder.resolve("clone");
        Command.of("git", "clone", repository(), clone).succeed();

        Command.of(clone.resolve("bin/bestmatch"), "run", "--alignments", data.resolve("families"))
                .and("--genes", data.resolve("genes.tsv"), "--species_tree", data.resolve("species.nwk"))
                .and("--reference_trees", data.resolve("reference-trees"), "--outgroups", "closest")
                .in(clone)
                .succeed();

        List<String> summary = Files.readAllLines(clone.resolve("results/summary.tsv"));
        assertThat(summary.get(0)).startsWith("pairs\trelation\tfamilies\tmean_f\t");
        assertThat(summary)
                .filteredOn(row -> row.startsWith("all\tbest-match\t35\t"))
                .singleElement()
                .satisfies(row ->
                        assertThat(Double.parseDouble(row.split("\t")[3])).isGreaterThanOrEqualTo(0.91));
        assertThat(Command.of("git", "status", "--porcelain")
                        .in(clone)
                        .succeed()
                        .out())
                .isEmpty();
    }

    private Path unpack() throws IOException {
        String name = "bestmatch-" + Example.VERSION;
        Path place = Files.createDirectory(folder.resolve("my programs"));
        Command.of("tar", "-xzf", PROJECT.resolve("target/" + name + ".tar.gz"), "-C", place)
                .succeed();
        return place.resolve(name);
    }

    /** A bare repository of the checkout as it is now, committed or not. */
    private Path repository() {
        Needs.program("git");
        Path bare = folder.resolve("bestmatch.git");
        Command.of("git", "init", "--bare", "--initial-branch=main", bare).succeed();
        git(bare).and("add", "--all").succeed();
        git(bare)
                .and("-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false")
                .and("commit", "--message=Snapshot")
                .succeed();
        return bare;
    }

    private static Command git(Path repository) {
        return Command.of("git", "--git-dir", repository, "--work-tree", PROJECT);
    }
}
