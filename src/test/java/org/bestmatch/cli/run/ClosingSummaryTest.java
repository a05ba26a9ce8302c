package org.bestmatch.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bestmatch.testing.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClosingSummaryTest {
    @TempDir
    Path folder;

    @Test
    void theWarningsAreThoseOfTheReport() throws IOException {
        Files.writeString(folder.resolve("trees.tsv"), "family\ttree\nf\t(x,y);\n");
        Files.writeString(
                folder.resolve("families.tsv"),
                "family\tgenes\tspecies\tfragments\tsaturated_pairs\tdisjoint_pairs\nf\t2\t1\t1\t1\t0\n");
        Step.succeed("report", "--results", folder, "--out", folder);

        assertThat(ClosingSummary.of(folder.toString())).contains("  2 warnings in the report\n");
    }

    @Test
    void tiedHitsInOneSpeciesAreOverruledOnce() throws IOException {
        Files.writeString(folder.resolve("families.tsv"), "family\tgenes\nf\t4\n");
        Files.writeString(folder.resolve("best-hits.tsv"), """
                family\tgene\tspecies\thit\thit_species
                f\ta1\ta\tb1\tb
                f\ta1\ta\tb2\tb
                f\ta1\ta\tc1\tc
                """);

        assertThat(ClosingSummary.of(folder.toString())).contains("  2 best hits overruled\n");
    }
}
