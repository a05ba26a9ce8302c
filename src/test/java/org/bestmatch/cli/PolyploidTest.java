package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bestmatch.testing.Browser;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WebElement;

/** A simulated clade in which a and b share a triplication, and h is their hybrid. */
class PolyploidTest {
    private static final String INPUT = " --distances @d --genes @s/genes.tsv --species-tree @s/species.nwk";

    private static Workbench bench;
    private static String log;

    @BeforeAll
    static void inferWithAnOrdinaryTree(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        bench.write("dated.nwk", "((a:0.3,b:0.3):0.4,(c:0.5,d:0.5):0.2):0.05;");
        bench.succeed(
                "simulate --families 300 --species-tree @dated.nwk --duplication-rate 0.05 --loss-rate 0.05"
                        + " --genome-triplications a+b@0.4 --retention 0.35 --hybrids h=a:b --chromosomes 3 --inversion-rate 2 --out @s");
        bench.succeed("estimate-distances --gene-trees @s/gene-trees --noise 0.1 --out @d");
        log = bench.succeed("best-matches --positions @s/positions --out @m" + INPUT)
                .err();
        bench.succeed("groups --results @m --out @m");
    }

    @Test
    void bothEventsAreFoundAndTheHybridsGenesGetTheirParents() {
        bench.succeed("score --simulation @s --results @m --out @scores");

        assertThat(bench.table("scores/genome-duplication-scores.tsv").column("verdict"))
                .containsExactly("found", "found");
        assertThat(bench.table("scores/subgenome-scores.tsv").number("share_correct"))
                .isGreaterThan(0.95);
        assertThat(bench.table("scores/summary.tsv")
                        .where("pairs", "all")
                        .where("relation", "ortholog")
                        .number("pooled_f"))
                .isGreaterThan(0.97);
        assertThat(log).contains("Warning: h is a hybrid of a and b", "The genome was triplicated in");
        assertThat(bench.table("m/transfers.tsv").rows()).isEmpty();
    }

    @Test
    void theTablesFollowTheSubgenomes() {
        Table singles = bench.table("m/groups/single-copy.tsv");

        assertThat(singles.where("group", singles.column("group").get(0)).column("species"))
                .containsExactlyInAnyOrder("a", "b", "c", "d", "h", "h");
        assertThat(bench.table("m/groups/cafe.tsv").rows().get(0)).containsKeys("h_from_a", "h_from_b");
        assertThat(bench.table("m/gene-counts.tsv").rows().get(0)).containsOnlyKeys("group", "a", "b", "c", "d", "h");
        assertThat(bench.at("m/orthologs.orthoxml")).content().contains("<species name=\"h_from_a\"");
        assertThat(bench.table("m/duplications.tsv").column("kind")).contains("whole-genome", "tandem", "dispersed");
        assertThat(bench.table("m/orthologs.tsv").column("syntenic")).contains("true", "false");
    }

    @Test
    void theChainOfStepsGivesTheSame() {
        bench.succeed("fit-rates --positions @s/positions --out @r" + INPUT);
        String fitted = " --positions @r/positions.tsv" + INPUT;
        bench.succeed("infer-quartets --rates @r/rates.tsv --out @q" + fitted);
        bench.succeed("best-matches --quartets @q --out @chain" + fitted);

        for (String table : List.of("orthologs.tsv", "trees.tsv", "ancestors.nwk", "genome-duplications.tsv")) {
            assertThat(bench.at("chain/" + table)).hasSameTextualContentAs(bench.at("m/" + table));
        }
    }

    @Test
    void aTreeMayHaveTheHybridTwiceAndGroupsWarnWithoutPositions() {
        String given = " --distances @d --genes @s/genes.tsv --species-tree @s/with-hybrids.nwk";
        bench.succeed("species-tree --out @checked" + given);
        bench.succeed("best-matches --rates default --genome-duplications a+b=triplication --out @given"
                + given.replace("s/with-hybrids", "checked/species-tree"));

        Table events = bench.table("given/genome-duplications.tsv");
        assertThat(events.column("kind")).containsExactly("triplication", "hybrid");
        assertThat(events.column("support")).containsOnly("NA");
        assertThat(events.where("branch", "h").column("parents")).containsExactly("a,b");
        assertThat(bench.table("given/orthologs.tsv").rows().get(0)).doesNotContainKey("syntenic");
        assertThat(bench.succeed("groups --results @given --out @given").err()).contains("Give --positions");
    }

    @Test
    void eventsCanBeForbidden() {
        bench.succeed("fit-rates --genome-duplications h=none,a+b=none --out @forbidden" + INPUT);

        assertThat(bench.table("forbidden/genome-duplications.tsv").column("branch"))
                .doesNotContain(bench.table("m/genome-duplications.tsv")
                        .where("kind", "triplication")
                        .column("branch")
                        .get(0));
        assertThat(bench.table("forbidden/genome-duplications.tsv").column("kind"))
                .doesNotContain("hybrid");
    }

    @Test
    void twoHybridsThatShareAParentAreBothFound() {
        bench.succeed(
                "simulate --families 100 --species-tree @dated.nwk --duplication-rate 0.05 --loss-rate 0.05 --hybrids h=a:b,k=a:c --out @two");
        bench.succeed("estimate-distances --gene-trees @two/gene-trees --noise 0.05 --out @two-d");
        bench.succeed(
                "fit-rates --distances @two-d --genes @two/genes.tsv --species-tree @two/species.nwk --out @both");

        assertThat(bench.table("both/genome-duplications.tsv").rows())
                .extracting(row -> row.get("branch") + "=" + row.get("parents") + " " + row.get("support"))
                .containsExactlyInAnyOrder("h=a,b 1", "k=a,c 1");
    }

    @Test
    void aDiploidCladeShowsNoEvent() {
        bench.succeed(
                "simulate --families 200 --species-tree @dated.nwk --duplication-rate 0.4 --loss-rate 0.4 --chromosomes 3 --out @plain");
        bench.succeed("estimate-distances --gene-trees @plain/gene-trees --noise 0.2 --out @plain-d");
        bench.succeed(
                "fit-rates --distances @plain-d --genes @plain/genes.tsv --species-tree @dated.nwk --positions @plain/positions --out @none");

        assertThat(bench.table("none/genome-duplications.tsv").rows()).isEmpty();
    }

    @Test
    void explainShowsTheParentAndTheNeighbours() {
        Map<String, String> gene = bench.table("m/subgenomes.tsv").rows().get(0);

        assertThat(bench.succeed("explain " + gene.get("gene") + " --results @m")
                        .out())
                .contains("It came from the parent " + gene.get("parent"), "Neighbours", gene.get("family") + " *");
    }

    @Test
    void theReportMarksTheEventsAndDrawsGeneOrder() {
        bench.succeed("report --results @m --out @report");

        try (Browser browser = Browser.open(bench.at("report/report.html"))) {
            assertThat(browser.findAll(".polyploid"))
                    .extracting(WebElement::getText)
                    .contains("h is a hybrid of a and b.");
            assertThat(browser.find(".genome-duplication").getText()).isEqualTo("×3");
            assertThat(browser.script("return startDotPlot().then(() => $('#dot-count').textContent)")
                            .toString())
                    .matches("[\\d,]{3,} pairs of relatives.");
            assertThat(browser.errors()).isEmpty();
            browser.screenshot("polyploids");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--genome-duplications x=duplication | names 'x', which is no branch",
                "--genome-duplications a=hybrid | put it into the species tree twice",
                "--positions @dated.nwk | No species has such a name",
                "--positions @s/positions --method best-hit | --positions has no effect"
            })
    void badFlagsAreRefused(String flags, String message) {
        assertThat(bench.run("best-matches " + flags + " --out @bad" + INPUT)
                        .expect(2)
                        .err())
                .contains(message);
    }

    @Test
    void theCheckRefusesPositionsOfOtherGenes() throws IOException {
        bench.write("other/a.bed", "chr1\t0\t9\tAT1G01010\n");

        assertThat(bench.run("check --positions @other --out @bad" + INPUT)
                        .expect(2)
                        .err())
                .contains("a.bed: No name here is a gene of a");
    }
}
