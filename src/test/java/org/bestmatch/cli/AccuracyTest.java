package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bestmatch.testing.Needs;
import org.bestmatch.testing.Step;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Accuracy on the reference data, against the rows of its baselines. bench/accuracy has the whole table. */
class AccuracyTest {
    private static final List<String> PUBLISHED =
            List.of("best-hit", "best-hit-0.5", "nj-midpoint", "qinfer-root", "qinfer-closest");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "exact, qinfer-root, --outgroups root, 0.0018",
        "exact, nj-midpoint, --method nj-midpoint, 0.0018",
        "noise50, best-hit-0.5, --method best-hit --epsilon 0.5, 0.0018",
        "noise50, qinfer-closest, --outgroups closest, 0.01",
        "orthobench, qinfer-closest, --outgroups closest, 0.01"
    })
    void thePublishedMethodsReachTheirRows(String data, String row, String flags, double slack) {
        Table baseline = baselines(data).where("method", row);
        Table summary = run(data, flags);
        assertThat(summary.where("pairs", "all").number("mean_f")).isGreaterThan(baseline.number("mean_f") - slack);
        assertThat(summary.where("pairs", "with-outgroup").number("mean_f"))
                .isGreaterThan(baseline.number("mean_f_with_outgroup") - slack);
    }

    @ParameterizedTest
    @CsvSource({"exact, 0.5, 0.99", "noise50, 0.75, 0.99", "nt200, 0.5, 0.99", "orthobench, 0.5, 0.97"})
    void guidedCutsTheError(String data, double ratio, double precision) {
        Table ours = run(data, "--outgroups guided").where("pairs", "all");
        assertThat(1 - ours.number("mean_f")).isLessThanOrEqualTo(ratio * (1 - best(data, "mean_f")));
        assertThat(ours.number("pooled_f")).isGreaterThanOrEqualTo(best(data, "pooled_f"));
        Table sure = Table.of(folder.resolve("scores/calibration.tsv")).where("min_support", "0.95");
        assertThat(sure.number("precision")).isGreaterThanOrEqualTo(precision);
        assertThat(sure.number("share")).isGreaterThanOrEqualTo(0.5);
    }

    private static Table baselines(String data) {
        return Table.of(Needs.data("baselines.tsv")).where("data", data);
    }

    private static double best(String data, String column) {
        return PUBLISHED.stream()
                .mapToDouble(method -> baselines(data).where("method", method).number(column))
                .max()
                .orElseThrow();
    }

    private Table run(String data, String flags) {
        boolean real = data.equals("orthobench");
        Path home = Needs.data(real ? "orthobench" : "simulated");
        Path trees = home.resolve(real ? "reference-trees" : "gene-trees.tar.xz");
        List<Object> species = List.of(
                "--genes",
                home.resolve("genes.tsv"),
                "--species-tree",
                home.resolve(real ? "species.nwk" : "species-trees.tar.xz"));
        Path input = home.resolve(real ? "families" : data + ".tar.xz");
        if (data.equals("exact")) {
            input = folder.resolve("exact");
            Step.succeed("estimate-distances", "--gene-trees", trees, "--out", input);
        }
        String kind = data.equals("exact") || data.equals("noise50") ? "--distances" : "--alignments";
        step(List.of("best-matches", kind, input, "--out", folder.resolve("m")), species, List.of(flags.split(" ")));
        step(
                List.of("score", "--matches", folder.resolve("m/best-matches.tsv")),
                species,
                List.of("--gene-trees", trees, "--out", folder.resolve("scores")));
        return Table.of(folder.resolve("scores/summary.tsv")).where("relation", "best-match");
    }

    private static void step(List<?>... parts) {
        Step.succeed(Stream.of(parts).flatMap(List::stream).toArray());
    }
}
