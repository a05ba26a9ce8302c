package org.bestmatch.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.testing.Browser;
import org.bestmatch.testing.Reconciled;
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
    void resultsWithoutHistoriesOpenOnWhatChanged() {
        showReport();
        assertThat(text("#answer")).isEqualTo("1 of 5 best hits (20.0%) were not best matches, in 1 of 3 families.");
        assertThat(browser.script("return echarts.getInstanceByDom($('#pairs')).getOption().series[0].data.join(' ')"))
                .as("column, row, percent, overruled, searches")
                .isEqualTo("1,0,50,1,2 0,1,0,0,3");
        assertThat(texts("#families tbody tr"))
                .containsExactly("F1 1 33.3% 3 2 0 0 1", "F2 0 0.0% 2 2 0 0 0", "F3 0 0.0% 2 1 0 0 0");
        awaitShown("x (ant) in F1");
        assertThat(texts("#drawing .ortholog .name")).containsExactly("y1");
        assertThat(texts("#drawing .hit .name")).containsExactly("y2");
        assertThat(browser.findAll("#drawing .duplication")).hasSize(1);
        assertThat(texts("#answers td")).containsExactly("bee", "y1", "yes, 0.87\nquartets", "yes, 0.87");
        assertThat(text("#reasons")).isEqualTo("Its best hit y2 in bee is no best match.");
        assertThat(browser.findAll("#evolution, #genomes")).isEmpty();
    }

    /** One family, in which a duplication in N1 parts a1 from its best hit b2, and c gave a copy to a. */
    private void writeReconciledResults() throws IOException {
        Files.writeString(folder.resolve("ancestors.nwk"), "((a,b)N1,c)N0;");
        String history = Reconciled.nhx("N0", "(((a1,b1)S@N1=1,b2)D@N1=0.93,(c1,a2)T@c>a=0.6)S@N0=1");
        table("trees.tsv", "family tree reconciled\nF1 (((a1,b1),b2),(c1,a2)); " + history + "\n");
        table(
                "best-matches.tsv",
                "family gene species match match_species support evidence\nF1 a1 a b1 b 0.9 quartets\n");
        table(
                "orthologs.tsv",
                "family gene species ortholog ortholog_species support relation\nF1 a1 a b1 b 0.9 one-to-one\n");
        table("best-hits.tsv", "family gene species hit hit_species\nF1 a1 a b2 b\n");
        table("families.tsv", "family genes species fragments saturated_pairs disjoint_pairs\nF1 5 3 1 0 0\n");
        table("doubtful-genes.tsv", "family gene species fragment saturated_pairs disjoint_pairs\nF1 b2 b true 0 0\n");
        table("genes.tsv", "gene species description\nc1 c kinase" + MARKUP + "\n");
    }

    @Test
    void theTreeOfHundredsOfSpeciesIsDrawnACladeAtATime() throws IOException {
        Path made = folder.resolve("made");
        Step.succeed("simulate", "--species=223", "--families=2", "--shared-species-tree", "--out", made);
        Step.succeed(
                "best-matches",
                "--gene-trees",
                made.resolve("gene-trees"),
                "--genes",
                made.resolve("genes.tsv"),
                "--species-tree",
                made.resolve("species.nwk"),
                "--no-pairs",
                "--out",
                folder);
        showReport();
        String names = "#species-tree text[font-style]";
        List<String> whole = texts(names);
        assertThat(whole).hasSize(40);
        assertThat(whole.stream()
                        .mapToInt(name -> name.endsWith(" more") ? 1 + Integer.parseInt(name.split(" ")[2]) : 1)
                        .sum())
                .isEqualTo(223);

        String folded = text(".folded-clade");
        browser.find(".folded-clade").click();
        assertThat(texts(names)).doesNotContain(folded).anyMatch(name -> name.startsWith(folded.split(" ")[0]));

        browser.script("$('#clade-of').selectedIndex = 223; $('#clade-of').onchange()");
        assertThat(texts(names)).contains("s223");
        assertThat(text("#branch")).startsWith("s223 has");

        browser.find("#whole-tree").click();
        assertThat(texts(names)).isEqualTo(whole);
    }

    @Test
    void opensOnTheSpeciesTreeAndGivesTheReasonsOfExplain() throws IOException {
        writeReconciledResults();
        showReport();
        assertThat(browser.find("section").getDomAttribute("id")).isEqualTo("evolution");
        assertThat(text("#event-totals"))
                .isEqualTo("The families show 1 duplication and 1 transfer with support ≥ 0.5."
                        + " The most genes, 1, were duplicated in N1 (the ancestor of a and b).");
        assertThat(browser.findAll("#species-tree circle").stream().map(disc -> disc.getDomAttribute("class")))
                .containsExactly("duplication", "loss", "transfer");
        assertThat(texts("#species tbody tr"))
                .containsExactly("a 2 100.0% 100.0%", "b 2 100.0% 100.0%", "c 1 100.0% 100.0%");
        awaitShown("a1 (a) in F1");
        assertThat(texts("#drawing .duplication text, #drawing .transfer text")).containsExactly("0.93", "0.60");
        assertThat(Step.succeed("explain", "a1", "--results", folder).out())
                .contains("a duplication in N1")
                .contains("    " + text("#reasons .reason") + "\n");
        assertThat(browser.script("return $('#warnings td:last-child').textContent"))
                .isEqualTo("b2");
        browser.screenshot("run-report");
    }

    @Test
    void anEventWithLittleSupportIsCountedApart() throws IOException {
        writeReconciledResults();
        table("trees.tsv", Files.readString(folder.resolve("trees.tsv")).replace("=0.6", "=0.4"));
        showReport();
        assertThat(text("#event-totals")).startsWith("The families show 1 duplication and 0 transfers with support");
        assertThat(text("#other-events"))
                .startsWith("Not shown: 1 such event with less support. The best trees imply 1 loss;");
        assertThat(browser.findAll("#species-tree circle.transfer")).isEmpty();
    }

    @Test
    void aViewHasALinkAndItsTreeCanBeSaved() throws IOException {
        writeReconciledResults();
        showReport();
        search("KINASE", "c1 (c) in F1");
        assertThat(text("#description")).isEqualTo("kinase" + MARKUP);
        assertThat(texts("#answers a")).as("the orthologs in its tree").containsExactly("a1", "b1", "b2");
        assertThat(browser.script("return location.hash")).isEqualTo("#gene=c1&species=c&family=F1");
        Files.copy(folder.resolve("report.html"), folder.resolve("copy.html"));
        browser.show(folder.resolve("copy.html"));
        browser.script("location.hash = '#gene=c1'");
        awaitShown("c1 (c) in F1");

        String saved = "let blob; URL.createObjectURL = (made) => (blob = made);"
                + " HTMLAnchorElement.prototype.click = () => {}; $(arguments[0]).click(); return await blob.text();";
        assertThat(browser.script(saved, "#gene-tree .save-newick"))
                .isEqualTo("(((a1:0.1,b1:0.1):0.1,b2:0.1):0.1,(c1:0.1,a2:0.1):0.1);\n");
        assertThat(browser.script(saved, "#evolution .save-newick")).isEqualTo("((a,b)N1,c)N0;\n");
        assertThat((String) browser.script(saved, "#gene-tree .save-svg"))
                .startsWith("<svg xmlns=\"http://www.w3.org/2000/svg\"")
                .contains(">b2<", "&lt;/script&gt;");
    }

    @Test
    void nothingSticksOutOfAPhonesScreen() throws IOException {
        writeReconciledResults();
        showReport();
        awaitShown("a1 (a) in F1");
        assertThat(
                        browser.script(
                                "document.documentElement.style.width = '340px'; drawSpeciesTree(); redrawGene();"
                                        + " dispatchEvent(new Event('resize'));"
                                        + " return [$('main'), $('#species-tree')].map((part) => part.scrollWidth - part.clientWidth).join()"))
                .isEqualTo("0,0");
    }

    @Test
    void theMethodsParagraphHasTheModelTheRatesAndTheSeed() throws IOException {
        writeReconciledResults();
        table("trees.tsv", Files.readString(folder.resolve("trees.tsv")).replace(":origin", ":groups=1:origin"));
        table("parameters.tsv", "parameter value\nseed 7\nmodel wag\nspecies_tree s.nwk\n");
        table("versions.tsv", "program version\nbestmatch 9.9\nmafft 7.505\n");
        table(
                "rates.tsv",
                "branch duplication transfer loss\n* 0.0123 0.001 0.05\nN0 0.9 0 0\nN1 0.4 0 0\na 0.1 0 0\n");
        showReport();
        assertThat(text("#paragraph"))
                .contains(
                        "Proteins were aligned progressively",
                        "DNA were aligned with MAFFT 7.505 (Katoh",
                        "bestmatch 9.9",
                        "the seed 7",
                        "derived from WAG",
                        "probability 0.012",
                        "to N1 (0.4)")
                .doesNotContain("[", "DIAMOND");
        assertThat(texts("#references li")).hasSize(3);
    }

    @Test
    void theSearchFindsAnyGene() throws IOException {
        table("unassigned.tsv", "gene species reason\n" + MARKUP + " ant alone\n");
        showReport();
        search("Y2", "y2 (bee) in F1");
        assertThat(texts("#answers td")).containsExactly("ant", "x", "yes, 1.00\nonly-candidate", "no");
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
            NamedGene gene = new NamedGene("a" + i, "ant");
            family.match(gene, new NamedGene("b" + i, "bee"), 0.5, "quartets");
            if (i == 17_000) {
                family.overruledHit(gene, new NamedGene("decoy", "bee"));
            }
            report.add(family);
        }
        String page = report.html(new RunContext(
                true, true, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
                List.of(), Map.of()));
        browser.show(Files.writeString(folder.resolve("full.html"), page));

        awaitShown("a17000 (ant) in F17000");
        search("b15000", "b15000 in F15000");
        assertThat(text("#verdict")).contains("not drawn");
        assertThat(text("#left-out")).contains("counted but not drawn", "does not know 1,002 genes");
        assertThat(browser.findAll("#families tbody tr")).hasSize(10);

        browser.find("#search").clear();
        browser.find("#search").sendKeys("b19999");
        browser.script("await suggest();");
        assertThat(text("#suggestions")).contains("on this page", "bestmatch explain");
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
