package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bestmatch.testing.Command;

/** A release's files, in the folder {@code old} of a workbench, beside what today's steps write to {@code new}. */
record OldFiles(Workbench bench) {
    private static final String SPECIES = "--genes @old/simulated/genes.tsv --species-tree @old/simulated/species.nwk";

    static OldFiles copy(Path files, Workbench bench) {
        Command.of("cp", "-R", files, bench.at("old")).succeed();
        return new OldFiles(bench);
    }

    void run(String command) {
        bench.succeed(command.replace("SPECIES", SPECIES) + " --out @new");
    }

    /** Returns the text that the report of a folder shows, once it is found to have all families. */
    String report(String folder) throws IOException {
        run("report --results @old/" + folder);
        String page = Files.readString(bench.at("new/report.html"));
        assertThat(page).contains(bench.table("old/" + folder + "/families.tsv").column("family"));
        return page.replaceAll("(?s)<(script|style).*?</\\1>", "").replaceAll("<[^>]*>", " ");
    }

    List<String> filesIn(String folder) throws IOException {
        Path top = bench.at("old/" + folder);
        try (Stream<Path> files = Files.walk(top)) {
            List<String> names = files.filter(Files::isRegularFile)
                    .map(file -> top.relativize(file).toString())
                    .toList();
            assertThat(names).isNotEmpty();
            return names;
        }
    }

    void assertSameFilesAndColumns(String folder) throws IOException {
        for (String name : filesIn(folder)) {
            assertThat(bench.at("new/" + name)).isNotEmptyFile();
            if (name.endsWith(".tsv")) {
                assertThat(newLines(folder, name))
                        .startsWith(oldLines(folder, name).get(0));
            }
        }
    }

    void assertSameRows(String folder, String name) throws IOException {
        assertThat(newLines(folder, name)).as(name).isEqualTo(oldLines(folder, name));
    }

    List<String> oldLines(String folder, String name) throws IOException {
        return Files.readAllLines(bench.at("old/" + folder + "/" + name));
    }

    /** Returns the lines of a new table, without the columns that were added at the end. */
    List<String> newLines(String folder, String name) throws IOException {
        int columns = oldLines(folder, name).get(0).split("\t").length;
        return Files.readAllLines(bench.at("new/" + name)).stream()
                .map(line -> String.join(
                        "\t", Stream.of(line.split("\t", -1)).limit(columns).toList()))
                .toList();
    }
}
