package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.bestmatch.testing.Command.Result;
import org.bestmatch.testing.Step;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adding a species that sorts first, so that every gene gets a new number. The hits and clusters are written here. */
class TieredSearchTest {
    private static final String PROTEOME = ">x\nMKWVTFISLLFLFSSAYSRG\n>y\nMEQCWHHPLDNKRIEEFMPQ\n";

    @TempDir
    private Path folder;

    @BeforeEach
    void runOnBeeAndCat() throws IOException {
        write("proteomes/bee.faa", PROTEOME);
        write("proteomes/cat.faa", PROTEOME);
        step("index", "--proteomes", path("proteomes"), "--out", path("index")).expect(0);
        step("plan", "--index", path("index"), "--out", path("plan")).expect(0);
        finish(hit("g0", "g2") + hit("g1", "g3"), "g0\tg2\ng1\tg3\n", List.of());
        keepResults();
        write("proteomes/ant.faa", ">new\nMHHHHCCCCWWWWPPPPLLF\n" + PROTEOME.substring(PROTEOME.indexOf(">y")));
    }

    @Test
    void onlyTheNewSpeciesIsSearchedAndFamiliesKeepTheirIds() throws IOException {
        assertThat(plan().expect(0).err()).doesNotContain("Warning");
        assertThat(names("plan/chunks/chunk0001.fa")).containsExactly(">g0", ">g1");
        finish(hit("g1", "g3"), "g2\tg4\ng3\tg5\n", List.of("--previous", path("old")));

        assertThat(names("triage/chunks/chunk0001.fa")).containsExactly(">g0");
        assertThat(names("triage/proteins.fa")).containsExactly(">g0", ">g2", ">g3");
        // By size, the family that has grown would now be the first.
        Table genes = Table.of(path("families/genes.tsv"));
        assertThat(genes.where("family", "F000001").column("gene")).containsExactly("bee|x", "cat|x");
        assertThat(genes.where("family", "F000002").column("gene")).containsExactly("ant|y", "bee|y", "cat|y");
        assertThat(path("families/family-changes.tsv")).hasContent("previous_family\tfamily\tshared_genes\tchange");
    }

    @Test
    void droppingASpeciesSearchesOnlyTheGenesThatItStoodFor() throws IOException {
        write("proteomes/ant.faa", PROTEOME);
        write("proteomes/dog.faa", PROTEOME);
        step("index", "--proteomes", path("proteomes"), "--out", path("index")).expect(0);
        step("plan", "--index", path("index"), "--out", path("plan")).expect(0);
        // The ant's x stands for all others, and the bee's y.
        finish(
                hit("g0", "g2")
                        + hit("g0", "g4")
                        + hit("g0", "g6")
                        + hit("g3", "g1")
                        + hit("g3", "g5")
                        + hit("g3", "g7"),
                "g0\tg2\tg4\tg6\ng1\tg3\tg5\tg7\n",
                List.of());
        keepResults();
        Files.delete(path("proteomes/ant.faa"));
        PathUtils.deleteDirectory(path("triage"));

        assertThat(plan().expect(0).err()).doesNotContain("Warning");
        assertThat(names("plan/chunks/chunk0001.fa")).containsExactly(">g0", ">g2", ">g4");

        finish(hit("g0", "g2") + hit("g0", "g4"), "g0\tg2\tg4\ng1\tg3\tg5\n", List.of("--previous", path("old")));
        assertThat(Table.of(path("families/genes.tsv"))
                        .where("family", "F000002")
                        .column("gene"))
                .containsExactly("bee|y", "cat|y", "dog|y");
    }

    @Test
    void aChangedProteomeIsNotTakenForTheOldOne() throws IOException {
        write("proteomes/cat.faa", PROTEOME.replace("MKW", "MRW"));
        assertThat(plan().expect(0).err()).contains("the proteins of cat have changed or gone");
        assertThat(names("plan/chunks/chunk0001.fa")).hasSize(6);
    }

    @Test
    void resultsWithoutARecordAreSearchedAgain() throws IOException {
        Files.delete(path("old/search/species.tsv"));
        assertThat(plan().expect(0).err()).contains("no record of their search");
        assertThat(names("plan/chunks/chunk0001.fa")).hasSize(6);
    }

    @Test
    void aRecordThatWasCutShortLosesNoGenes() throws IOException {
        write(
                "old/search/links.tsv",
                Files.readAllLines(path("old/search/links.tsv")).get(0) + "\n");
        assertThat(plan().expect(0).err()).contains("lacks some of its genes");
        assertThat(names("plan/chunks/chunk0001.fa")).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({
        "genes.tsv, gene species family/x bee OG1, line 2: 'OG1' is not a family ID",
        "genes.tsv, gene species family/x dog F000001, None of these genes is in the proteomes",
        "search/species.tsv, species genes/bee 2, needs a header line with the columns"
    })
    void wrongResultsAreRefusedBeforeTheSearch(String file, String rows, String message) throws IOException {
        write("old/" + file, rows.replace(' ', '\t').replace('/', '\n'));
        assertThat(plan().expect(2).err()).contains(message);
    }

    private void keepResults() throws IOException {
        keep("families/genes.tsv", "old");
        for (String file :
                List.of("plan/species.tsv", "triage/representatives.tsv", "triage/placed.tsv", "graph/links.tsv")) {
            keep(file, "old/search");
        }
    }

    private Result plan() {
        step("index", "--proteomes", path("proteomes"), "--out", path("index")).expect(0);
        return step(
                "plan", "--index", path("index"), "--previous", path("old"), "--core-species=2", "--out", path("plan"));
    }

    private void finish(String hits, String clusters, List<Object> previous) throws IOException {
        List<List<Object>> steps = List.of(
                List.of("triage", "--plan", path("plan"), "--hits", write("cheap.tsv", hits)),
                List.of("graph", "--safe-names", "--hits", path("triage/hits.tsv")),
                List.of(
                        "families",
                        "--graph",
                        path("graph/links.tsv"),
                        "--placed",
                        path("triage/placed.tsv"),
                        "--clusters",
                        write("clusters.txt", clusters)));
        for (List<Object> words : steps) {
            List<Object> all = new ArrayList<>(words);
            all.addAll(
                    List.of("--index", path("index"), "--out", path(words.get(0).toString())));
            all.addAll(words.contains("graph") ? List.of() : previous);
            step(all.toArray()).expect(0);
        }
    }

    private static Result step(Object... words) {
        return Step.run(Stream.concat(Stream.of("proteomes"), Stream.of(words)).toArray());
    }

    private static String hit(String query, String subject) {
        return query + "\t" + subject + "\t45\t1\t20\t1\t20\t1e-9\n";
    }

    private List<String> names(String fasta) throws IOException {
        return Files.readAllLines(path(fasta)).stream()
                .filter(line -> line.startsWith(">"))
                .toList();
    }

    private void keep(String file, String under) throws IOException {
        Files.copy(
                path(file),
                Files.createDirectories(path(under)).resolve(path(file).getFileName()),
                StandardCopyOption.REPLACE_EXISTING);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(path(name).getParent());
        return Files.writeString(path(name), text);
    }

    private Path path(String name) {
        return folder.resolve(name);
    }
}
