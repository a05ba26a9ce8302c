package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bestmatch.common.EnumNames;
import org.bestmatch.testing.Release;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The steps keep the flags of each release, read the files of 0.1.0, and write its formats. Flags, columns and files may be added. */
class ReleasedStepsTest {
    private OldFiles old;
    private Workbench bench;

    @BeforeEach
    void copyTheFiles(@TempDir Path folder) {
        bench = new Workbench(folder);
        old = OldFiles.copy(Release.file("files"), bench);
    }

    @ParameterizedTest
    @MethodSource("org.bestmatch.testing.Release#versions")
    void everyFlagIsTakenAsItWasAndNoOtherIsRequired(String version) {
        CommandLine program = Main.allSteps();
        Table flags = Release.table(version, "flags.tsv");
        for (Map<String, String> row : flags.rows()) {
            CommandLine step = program;
            for (String word : row.get("step").split(" ")) {
                assertThat(step.getSubcommands()).containsKey(word);
                step = step.getSubcommands().get(word);
            }
            OptionSpec flag = step.getCommandSpec().optionsMap().get(row.get("flag"));
            assertThat(flag).as("%s", row).isNotNull();
            assertThat(flag.arity().max() > 0).as("%s", row).hasToString(row.get("takes_value"));
            if (flag.type().isEnum()) {
                for (String choice : row.get("choices").split(",")) {
                    assertThatCode(() -> EnumNames.parse(choice, flag.type(), IllegalArgumentException::new))
                            .doesNotThrowAnyException();
                }
            }
            assertThat(step.getCommandSpec().options().stream()
                            .filter(OptionSpec::required)
                            .map(OptionSpec::longestName))
                    .isSubsetOf(flags.where("step", row.get("step"))
                            .where("required", "true")
                            .column("flag"));
        }
    }

    /** Each folder was written by its command. Only score may add rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulated    | simulate --families 2 --species 4 --shared-species-tree --duplication-rate 1.2 --substitution-rate 0.4 --seed 5
            alignments   | evolve-sequences --gene-trees @old/simulated/gene-trees --model wag --length 80
            proteomes    | evolve-sequences --gene-trees @old/simulated/gene-trees --model wag --length 80 --by-species --genes @old/simulated/genes.tsv
            distances    | estimate-distances --alignments @old/alignments
            quartets     | infer-quartets --distances @old/distances SPECIES --outgroups closest
            matches      | best-matches --distances @old/distances --quartets @old/quartets SPECIES --outgroups closest
            matches      | batches merge @old/matches
            best-hits    | best-matches --distances @old/distances SPECIES --method best-hit
            true-matches | best-matches --gene-trees @old/simulated/gene-trees SPECIES
            scores       | score --matches @old/guided-matches/best-matches.tsv --orthologs @old/guided-matches/orthologs.tsv --gene-trees @old/simulated/gene-trees SPECIES
            study-batch  | study --study @old/study.yaml --batch 1/1
            """)
    void aStepWritesWhatItWrote(String folder, String command) throws IOException {
        old.run(command);

        for (String name : old.filesIn(folder)) {
            if (!name.endsWith(".tsv")) {
                assertThat(bench.at("new/" + name)).hasSameTextualContentAs(bench.at("old/" + folder + "/" + name));
            } else if (folder.equals("scores")) {
                assertThat(old.newLines(folder, name)).containsSubsequence(old.oldLines(folder, name));
            } else {
                old.assertSameRows(folder, name);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"guided-quartets, infer-quartets", "guided-matches, best-matches"})
    void theGuidedMethodKeepsItsFilesAndColumns(String folder, String step) throws IOException {
        old.run(step + " --alignments @old/alignments SPECIES");

        old.assertSameFilesAndColumns(folder);
    }

    @Test
    void recordedGuidedVerdictsGiveTheirMatches() throws IOException {
        old.run("best-matches --alignments @old/alignments --quartets @old/guided-quartets SPECIES");

        old.assertSameRows("guided-matches", "best-matches.tsv");
    }

    @ParameterizedTest
    @CsvSource({"results, 46, 23", "matches, 59, 28", "best-hits, 42, 19", "true-matches, 46, 23"})
    void theReportShowsAllOfAFolder(String folder, int matches, int orthologs) throws IOException {
        assertThat(old.report(folder))
                .containsPattern("\\b" + matches + "\\s+best matches")
                .containsPattern("\\b" + orthologs + "\\s+ortholog");
    }

    @Test
    void storedScoresMakeTheirStudy() {
        old.run("study --study @old/study.yaml --scores @old/study-batch/scenario-scores.tsv");

        assertThat(bench.table("new/study.tsv").column("method")).contains("best-hit", "closest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--index @old/index", "--index @fresh"})
    void anIndexStillServesItsSearch(String index) throws IOException {
        bench.succeed("proteomes index --proteomes @old/proteomes --out @fresh");
        Table genes = bench.table("old/index/genes.tsv");
        List<String> names = genes.column("safe_name");
        bench.write("hits.tsv", names.get(0) + "\t" + names.get(names.size() - 1) + "\t90\n");

        old.run("proteomes graph " + index + " --hits @hits.tsv --safe-names");

        assertThat(bench.at("new/graph.abc")).content().contains(names.get(0), names.get(names.size() - 1));
    }
}
