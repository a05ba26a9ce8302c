package org.bestmatch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bestmatch.cli.Workbench.SPECIES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.bestmatch.cli.batch.BatchPlan;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Step;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps together: one result, however the work is cut up. */
class StepsTest {
    private Workbench bench;

    @BeforeEach
    void simulate(@TempDir Path folder) {
        bench = new Workbench(folder).simulated();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--outgroups guided",
                "--test four-point",
                "--test weighted-mapping",
                "--candidate-epsilon 0.3",
                "--outgroups root --max-outgroups 2",
                "--outgroups closest --unresolved abstain",
                "--outgroups root --test mapping --unresolved omit"
            })
    void theChainAndOneStepGiveIdenticalFiles(String flags) {
        bench.succeed("estimate-distances --alignments @a --out @d");
        bench.succeed("infer-quartets --distances @d --alignments @a --out @q.tar.gz " + flags + SPECIES);
        bench.succeed("best-matches --distances @d --alignments @a --quartets @q.tar.gz --out @chain" + SPECIES);
        bench.succeed("best-matches --alignments @a --threads 1 --out @once " + flags + SPECIES);
        bench.assertSame("chain", "once");
        assertThat(bench.table("once/best-matches.tsv").column("evidence")).contains("quartets");
    }

    @Test
    void batchesMergeIntoTheSameFiles() {
        bench.succeed("best-matches --alignments @a --out @once" + SPECIES);
        bench.succeed("batches split --alignments @a --batches 3 --out @b" + SPECIES);
        bench.succeed("fit-rates --alignments @b/batch003/alignments.tar --alignments @b/batch001/alignments.tar"
                + " --alignments @b/batch002/alignments.tar --out @r" + SPECIES);
        for (String batch : bench.table("b/batches.tsv").column("batch")) {
            bench.succeed(
                    "best-matches --alignments @b/X/alignments.tar --genes @b/X/genes.tsv --species-tree @b/X/species-tree.tar --rates @r/rates.tsv --out @X"
                            .replace("X", batch));
        }
        bench.succeed("batches merge @batch003 @batch001 @batch002 --out @merged");
        bench.assertSame("once", "merged");
        assertThat(bench.run("batches merge @batch001 @once --out @twice")
                        .expect(2)
                        .err())
                .contains("in two batches");
    }

    @Test
    void aLargeFamilyGetsABatchOfItsOwn() {
        assertThat(BatchPlan.ends(new long[] {100, 10, 10, 10, 10}, 3)).containsExactly(1, 3, 5);
        assertThat(BatchPlan.ends(new long[] {1, 1, 100}, 5)).containsExactly(1, 2, 3);
    }

    @Test
    void theOrderOfRecordsMakesNoDifference() throws IOException {
        for (String name : bench.at("a").toFile().list()) {
            List<String> records = new ArrayList<>(
                    List.of(Files.readString(bench.at("a/" + name)).split("(?=>)")));
            Collections.shuffle(records, new Random(1));
            bench.write("shuffled/" + name, String.join("", records));
        }
        bench.succeed("best-matches --alignments @a --out @one" + SPECIES);
        bench.succeed("best-matches --alignments @shuffled --out @other" + SPECIES);
        bench.assertSame("one", "other");
    }

    @Test
    void aSimulatedFamilyDependsOnItsNumberAlone() {
        bench.succeed("simulate --families 2 --first-family 4 --species 4,9 --duplication-rate 1.2 --out @part");
        assertThat(bench.at("part/histories/f000005.nhx")).hasSameBinaryContentAs(bench.at("s/histories/f000005.nhx"));
    }

    @Test
    void minSupportOnlyLeavesOutRows() {
        bench.succeed("best-matches --alignments @a --out @all" + SPECIES);
        bench.succeed("best-matches --alignments @a --min-support 0.95 --out @sure" + SPECIES);
        List<Map<String, String>> all = bench.table("all/best-matches.tsv").rows();
        assertThat(bench.table("sure/best-matches.tsv").rows())
                .hasSizeLessThan(all.size())
                .isEqualTo(all.stream()
                        .filter(row -> Double.parseDouble(row.get("support")) >= 0.95)
                        .toList());
    }

    @Test
    void stepsWorkInAPipe() {
        String distances =
                bench.succeed("estimate-distances --alignments @a --out -").out();
        Command.Result piped = Step.runWithInput(
                distances.getBytes(UTF_8), bench.words("best-matches --distances - --out -" + SPECIES));
        bench.succeed("estimate-distances --alignments @a --out @d");
        bench.succeed("best-matches --distances @d --out @m" + SPECIES);
        assertThat(bench.at("m/best-matches.tsv")).hasContent(piped.expect(0).out());
    }

    @Test
    void genomesHoldEveryGeneOnce() throws IOException {
        bench.succeed("evolve-sequences --gene-trees @s/gene-trees --by-species --genes @s/genes.tsv --out @genomes");
        Table genes = bench.table("s/genes.tsv");
        for (String species : Set.copyOf(genes.column("species"))) {
            assertThat(Files.readAllLines(bench.at("genomes/" + species + ".fa")))
                    .filteredOn(line -> line.startsWith(">"))
                    .map(line -> line.substring(1))
                    .isEqualTo(genes.where("species", species).column("gene"));
        }
    }

    @Test
    void numbersAreWrittenTheSameInAnyLocale() {
        bench.succeed("estimate-distances --alignments @a --out @plain");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            bench.succeed("estimate-distances --alignments @a --model LG --out @turkish");
        } finally {
            Locale.setDefault(before);
        }
        bench.assertSame("plain", "turkish");
    }

    @Test
    void completionKnowsTheFlags() {
        assertThat(bench.succeed("completion").out()).contains("best-matches", "--min-support");
    }
}
