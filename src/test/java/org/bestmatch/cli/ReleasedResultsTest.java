package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bestmatch.testing.Release;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 0.2.0 wrote opens whole: rates, sampled trees, groups and the record of a search. A new inference may differ. */
class ReleasedResultsTest {
    private OldFiles old;
    private Workbench bench;

    @BeforeEach
    void copyTheFiles(@TempDir Path folder) {
        bench = new Workbench(folder);
        old = OldFiles.copy(Release.file("0.2.0", "files"), bench);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rates           | fit-rates --alignments @old/alignments SPECIES
            guided-quartets | infer-quartets --alignments @old/alignments SPECIES --rates @old/rates/rates.tsv
            guided-matches  | best-matches --alignments @old/alignments SPECIES --rates @old/rates/rates.tsv
            species-tree    | species-tree --alignments @old/alignments --genes @old/simulated/genes.tsv
            """)
    void aStepKeepsItsFilesAndColumns(String folder, String command) throws IOException {
        old.run(command);

        old.assertSameFilesAndColumns(folder);
    }

    @Test
    void theRatesKeepTheirValues() throws IOException {
        old.run("fit-rates --alignments @old/alignments SPECIES --rates @old/rates/rates.tsv");

        for (String column : List.of("branch", "duplication", "transfer", "loss", "repeat", "transfer_reach")) {
            assertThat(bench.table("new/rates.tsv").column(column))
                    .isEqualTo(bench.table("old/rates/rates.tsv").column(column));
        }
    }

    @Test
    void sampledTreesGiveTheirPairs() throws IOException {
        old.run("best-matches --alignments @old/alignments --quartets @old/guided-quartets SPECIES"
                + " --rates @old/rates/rates.tsv");

        old.assertSameRows("guided-matches", "best-matches.tsv");
        old.assertSameRows("guided-matches", "orthologs.tsv");
    }

    @ParameterizedTest
    @CsvSource({"guided-matches, groups, 0.8", "results, results, 0.75"})
    void reconciledTreesGiveTheirGroupsAndEvents(String results, String written, double occupancy) throws IOException {
        old.run("groups --results @old/" + results + " --save-trees --single-copy-occupancy " + occupancy);

        for (String name : old.filesIn(written)) {
            if (name.matches("(orthogroups|gene-counts|duplications|transfers|groups/.*)\\.tsv")) {
                old.assertSameRows(written, name);
            } else if (name.endsWith(".nhx")) {
                assertThat(bench.at("new/" + name)).hasSameTextualContentAs(bench.at("old/" + written + "/" + name));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"results, 81", "guided-matches, 128", "compressed, 119"})
    void theReportShowsAllOfAFolder(String folder, int orthologs) throws IOException {
        assertThat(old.report(folder)).containsPattern("\\b" + orthologs + "\\s+(pairs of )?ortholog");
    }

    @ParameterizedTest
    @ValueSource(strings = {"results", "guided-matches"})
    void explainGivesAllOrthologsOfAGene(String folder) {
        Table pairs = bench.table("old/" + folder + "/orthologs.tsv");
        String gene = pairs.column("gene").get(0);

        String text =
                bench.succeed("explain " + gene + " --results @old/" + folder).out();

        assertThat(text).contains(pairs.where("gene", gene).column("family")).contains("Groups", "duplication (");
        for (String ortholog : pairs.where("gene", gene).column("ortholog")) {
            assertThat(text).containsPattern(ortholog + " \\(s0\\d\\) +\\* (ortho|xeno)log");
        }
    }

    @Test
    void explainFindsAnUnassignedGene() {
        assertThat(bench.succeed("explain lone --results @old/results").out())
                .contains("no hit to another gene", "a gene without relatives");
    }

    @Test
    void theRecordOfASearchSparesItsSpeciesANewOne() throws IOException {
        Files.move(bench.at("old/added/s05.fa"), bench.at("old/proteomes/s05.fa"));
        bench.succeed("proteomes index --proteomes @old/proteomes --out @index");

        String log = bench.succeed("proteomes plan --index @index --previous @old/results --out @plan")
                .err();

        assertThat(log).doesNotContain("Warning");
        assertThat(Files.readAllLines(bench.at("plan/chunks/chunk0001.fa")))
                .filteredOn(line -> line.startsWith(">"))
                .map(line -> line.substring(1))
                .isEqualTo(
                        bench.table("index/genes.tsv").where("species", "s05").column("safe_name"));
    }
}
