package org.bestmatch.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bestmatch.testing.Command.PROJECT;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.bestmatch.pipeline.Trace.Task;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** That -resume redoes all that has changed, and nothing else. */
@Execution(ExecutionMode.CONCURRENT)
class ResumeIT {
    private static final String FAMILY = ">a_1\nMKLEQFPIMK\n>b_1\nMKLEQFPIML\n>b_2\nMWWEQHHIML\n>c_1\nMKLEHFPCML\n";
    private static final String TREE = "((a,b),c);";

    @TempDir
    Path folder;

    /** After plain Nextflow, where no launcher helps, and from a folder whose name a shell would expand. */
    @ParameterizedTest
    @CsvSource({"v1, --help, 0", "v2, --specis_tree=x, 2"})
    void anotherOptionOfTheSameValueIsRedoneAndACallBetweenLosesNothing(String parser, String between, int status)
            throws IOException {
        Path launch = Files.createDirectory(folder.resolve("grant$2024 [old]"));
        Files.writeString(launch.resolve("f.fa"), FAMILY);
        Files.writeString(launch.resolve("species.nwk"), TREE);

        call(plain(), parser, launch, "--epsilon", "0.99").succeed();
        call(plain(), parser, launch, between).run().expect(status);
        call(Command.bestmatch("run"), parser, launch, "-resume", "--candidate_epsilon", "0.99", "--save_sequences")
                .succeed();

        Path results = launch.resolve("2026.10");
        assertThat(Trace.of(results, "SPLIT_BATCHES")).extracting(Task::status).containsExactly("CACHED");
        assertThat(Trace.of(results, "BEST_MATCHES")).extracting(Task::status).containsExactly("COMPLETED");
        assertThat(Table.of(results.resolve("pipeline_info/trace.tsv")).column("cpus"))
                .containsOnly("1");
        assertThat(Table.of(results.resolve("pipeline_info/trace.tsv")).column("time"))
                .containsOnly("-");
        assertThat(results.resolve("groups/Orthogroup_Sequences/f.N0.1.fa"))
                .content()
                .contains(">a_1\nMKLEQFPIMK\n");
        assertThat(results.resolve("single-copy")).doesNotExist();
        assertThat(launch.resolve("2026.1")).doesNotExist();
    }

    @Test
    void inputByUrlIsFetchedAgainOnceItChanges() throws IOException {
        Path family = Files.writeString(folder.resolve("f.fa"), FAMILY);
        Files.writeString(folder.resolve("species.nwk"), TREE);
        Path launch = Files.createDirectory(folder.resolve("launch"));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.start();
        try {
            String site = "http://127.0.0.1:" + server.getAddress().getPort();
            Command run = Command.bestmatch(
                            "run", "--alignments", site + "/f.fa", "--species_tree", site + "/species.nwk")
                    .and("--method", "best-hit", "-resume")
                    .in(launch);
            assertThat(run.and("--dry_run").succeed().out()).contains("Found 1 family with 4 genes of 3 species.");
            assertThat(launch.resolve("results")).doesNotExist();

            Files.writeString(family, FAMILY.replace("b_1", "b_7"));
            Files.setLastModifiedTime(family, FileTime.fromMillis(1_000_000_000_000L));
            run.and("false").succeed();
        } finally {
            server.stop(0);
        }

        assertThat(Table.of(launch.resolve("results/best-matches.tsv"))
                        .where("gene", "a_1")
                        .column("match"))
                .containsExactly("b_7", "c_1");
    }

    private static Command plain() {
        return Command.bestmatch("nextflow", "run", PROJECT.resolve("main.nf"));
    }

    private Command call(Command engine, String parser, Path launch, Object... more) {
        return engine.and("--alignments", "f.fa")
                .and("--species_tree", "species.nwk", "--outgroups", "root", "--outdir", "2026.10", "--threads", 1)
                .and(more)
                .with("NXF_SYNTAX_PARSER", parser)
                .with("XDG_CACHE_HOME", folder.resolve("cache"))
                .in(launch);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1));
            byte[] content = Files.readAllBytes(file);
            String changed = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                    Files.getLastModifiedTime(file).toInstant().atOffset(ZoneOffset.UTC));
            exchange.getResponseHeaders().add("Last-Modified", changed);
            exchange.sendResponseHeaders(200, content.length);
            exchange.getResponseBody().write(content);
        }
    }
}
