package org.bestmatch.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bestmatch.report.FamilyResult.Gene;
import org.bestmatch.testing.Browser;
import org.bestmatch.testing.Step;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class RunReportTest {
    private static final String MARKUP = "</script><img/src=x>";
    private static Browser browser;

    @TempDir
    private Path folder;

    @BeforeAll
    static void startBrowser(@TempDir Path blank) throws IOException {
        browser = Browser.open(Files.writeString(blank.resolve("blank.html"), ""));
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    /** In F1 the best hit of x is y2, but its best match is y1. In F2 two species share a name. F3 has one species. */
    @BeforeEach
    void writeResults() throws IOException {
        table("best-matches.tsv", """
                family gene species match match_species reciprocal support evidence
                F1 x ant y1 bee true 0.879 quartets
                F1 y1 bee x ant true 1 only-candidate
                F1 y2 bee x ant false 1 only-candidate
                F2 g1 ant g1 bee true 1 only-candidate
                F2 g1 bee g1 ant true 1 only-candidate
                """);
        table("orthologs.tsv", """
                family gene species ortholog ortholog_species support
                F1 x ant y1 bee 0.879
                F2 g1 ant g1 bee 1
                """);
        table("best-hits.tsv", "family gene species hit hit_species\nF1 x ant y2 bee\n");
        table("trees.tsv", """
                family tree
                F1 ((x:0.1,y1:0.9):0.1,y2:0.2);
                F2 (ant|g1:0.1,bee|g1:0.1);
                F3 (p:1,q:1);
                """);
        table("families.tsv", """
                family genes species fragments saturated_pairs disjoint_pairs
                F1 3 2 1 0 0
                F2 2 2 0 0 0
                F3 2 1 0 1 0
                """);
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void opensOnWhatChanged() {
        showReport();
        assertThat(text("#answer")).isEqualTo("1 of 5 best hits (20.0%) were not best matches, in 1 of 3 families.");
        assertThat(browser.script("return echarts.getInstanceByDom($('#pairs')).getOption().series[0].data.join(' ')"))
                .as("column, row, percent, overruled, searches")
                .isEqualTo("1,0,50,1,2 0,1,0,0,3");
        assertThat(texts("#families tbody tr"))
                .containsExactly("F1 1 33.3% 3 2 1 0 0", "F2 0 0.0% 2 2 0 0 0", "F3 0 0.0% 2 1 0 1 0");
        awaitShown("x (ant) in F1");
        assertThat(texts("#drawing .ortholog .name")).containsExactly("y1");
        assertThat(texts("#drawing .hit .name")).containsExactly("y2");
        assertThat(browser.findAll("#drawing .duplication")).hasSize(1);
        assertThat(texts("#answers td")).containsExactly("bee", "y1", "0.87", "yes, 0.87", "quartets", "y2");
        browser.screenshot("run-report");
    }

    @Test
    void theSearchFindsAnyGene() throws IOException {
        table("unassigned.tsv", "gene species reason\n" + MARKUP + " ant alone\n");
        showReport();
        search("Y2", "y2 (bee) in F1");
        assertThat(texts("#answers td")).contains("no: not reciprocal");
        search("g1", "g1 (ant) in F2");
        assertThat(texts("#drawing .leaf text:has(.name)")).containsExactly("g1ant", "g1bee");
        search("q", "q in F3");
        search("<img", MARKUP);
        assertThat(text("#verdict")).isEqualTo("This gene of ant is in no family: alone.");
    }

    @Test
    void listsWarningsAndMethodsAsText() throws IOException {
        table("skipped.tsv", "family reason step\n" + MARKUP + " ragged align\n");
        table("split.tsv", "family cluster_genes\nF1 9000\n");
        table("parameters.tsv", "parameter value\ngenes " + MARKUP + "\n");
        table("versions.tsv", "program version\nmafft 7.505\n");
        showReport();
        assertThat(texts("#warnings strong"))
                .containsExactly(
                        "1 family was skipped.",
                        "1 family is cut from larger clusters.",
                        "1 fragment in 1 family.",
                        "1 saturated pair in 1 family.");
        assertThat(texts("#methods td")).containsExactly("mafft", "7.505", "genes", MARKUP);
        assertThat(browser.findAll("img")).isEmpty();
    }

    @Test
    void twoTablesAreEnough() throws IOException {
        for (String name : List.of("best-hits.tsv", "trees.tsv", "families.tsv")) {
            Files.delete(folder.resolve(name));
        }
        showReport();
        assertThat(text("#answer")).contains("no best hits to compare");
        search("y1", "y1 (bee) in F1");
        assertThat(texts("#answers td")).contains("x");
    }

    @Test
    void aFullPageDrawsTheChangedFamiliesAndSaysWhatItLeavesOut() throws IOException {
        RunReport report = new RunReport(10_000, 39_000);
        for (int i = 0; i < 20_000; i++) {
            FamilyResult family = report.family("F" + i);
            Gene gene = new Gene("a" + i, "ant");
            family.match(gene, new Gene("b" + i, "bee"), 0.5, "quartets");
            if (i == 17_000) {
                family.overruledHit(gene, new Gene("decoy", "bee"));
            }
            report.add(family);
        }
        String page = report.html(
                new RunReport.Context(true, List.of(), List.of(), List.of(), List.of(), List.of(), List.of()));
        browser.show(Files.writeString(folder.resolve("full.html"), page));

        awaitShown("a17000 (ant) in F17000");
        search("b15000", "b15000 in F15000");
        assertThat(text("#verdict")).contains("not drawn");
        assertThat(text("#left-out")).contains("counted but not drawn", "does not know 1,002 genes");
        assertThat(browser.findAll("#families tbody tr")).hasSize(10);
    }

    @Test
    void unsortedTablesAreRefused() throws IOException {
        table("trees.tsv", "family tree\nF2 (a,b);\nF1 (a,b);\n");
        assertThat(Step.run("report", "--results", folder, "--out", folder)
                        .expect(2)
                        .err())
                .contains("trees.tsv, line 3: The rows are not sorted");
        assertThat(folder.resolve("report.html")).doesNotExist();
    }

    private void table(String name, String rows) throws IOException {
        Files.writeString(folder.resolve(name), rows.replace(' ', '\t'));
    }

    private void showReport() {
        Step.succeed("report", "--results", folder, "--out", folder);
        browser.show(folder.resolve("report.html"));
    }

    private static void search(String query, String heading) {
        browser.find("#search").clear();
        browser.find("#search").sendKeys(query, Keys.ENTER);
        awaitShown(heading);
    }

    /** Families are unpacked in the background. The driver gives up on a script that does not end. */
    private static void awaitShown(String heading) {
        browser.script(
                "while ($('#shown').textContent !== arguments[0]) await new Promise((go) => setTimeout(go, 10));",
                heading);
    }

    private static String text(String selector) {
        return browser.find(selector).getText();
    }

    private static List<String> texts(String selector) {
        return browser.findAll(selector).stream().map(WebElement::getText).toList();
    }
}
