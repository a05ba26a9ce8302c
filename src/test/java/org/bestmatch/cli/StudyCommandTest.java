package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.bestmatch.testing.Browser;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small study, whole and in batches, and its page in a browser. */
class StudyCommandTest {
    private static final String SETTINGS = """
            scenarios: 12
            simulation: {species: [4, 12]}
            epsilons: [0, 0.5, 2]
            noise: {random: [0, 0.5], biased: 0.3}
            sequences:
              kinds:
                <img src=x onerror=alert(1)>: {model: jc, length: 100}
                flawed: {model: jc, length: 100, missing: 0.3, fragments: 0.3, wrong_branches: 1}
              scales: [0.5, 1]
              methods: [root, mapping, guided]
              unresolved: [tie, omit]
            """;

    private Workbench bench;

    @BeforeEach
    void run(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        bench.write("study.yaml", SETTINGS);
        bench.succeed("study --study @study.yaml --out @whole");
    }

    @Test
    void batchesGiveTheSameFilesAndMustAllBeThere() {
        bench.succeed("study --study @study.yaml --batch 1/2 --out @one");
        bench.succeed("study --study @study.yaml --batch 2/2 --out @two");
        String merge = "study --study @study.yaml --out @merged --scores @two/scenario-scores.tsv";
        assertThat(bench.run(merge).expect(2).err()).contains("f000001 are missing");
        bench.succeed(merge + " @one/scenario-scores.tsv");
        bench.assertSame("whole", "merged");
    }

    @Test
    void aTrialScoresAsTheStepsDo() {
        bench.succeed("simulate --families 12 --species 4,12 --out @s");
        bench.succeed("estimate-distances --gene-trees @s/gene-trees --noise 0.5 --out @d");
        bench.succeed("best-matches --distances @d --outgroups closest --out @m" + Workbench.SPECIES);
        bench.succeed("score --matches @m/best-matches.tsv --gene-trees @s/gene-trees --out @c" + Workbench.SPECIES);
        Table trial = bench.table("whole/study.tsv")
                .where("data", "random")
                .where("level", "0.5")
                .where("method", "closest");
        assertThat(trial.column("mean_f"))
                .isEqualTo(bench.table("c/summary.tsv")
                        .where("relation", "best-match")
                        .column("mean_f"));
    }

    @Test
    void thePageDrawsEveryPlotAndKeepsNamesAsText() {
        try (Browser browser = Browser.open(bench.at("whole/report.html"))) {
            assertThat(browser.findAll(".chart svg"))
                    .hasSameSizeAs(browser.findAll(".chart"))
                    .hasSize(9);
            assertThat(browser.find("#kinds h3").getText()).isEqualTo("<img src=x onerror=alert(1)>");
            assertThat(browser.findAll("img")).isEmpty();
            browser.find("#noise-kind option[value=biased]").click();
            assertThat(browser.find("#noise-f").getText()).contains("weight of the wrong tree");
            assertThat(browser.errors()).isEmpty();
        }
    }
}
