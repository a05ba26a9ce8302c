package org.bestmatch.io.proteome;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.bestmatch.family.search.Search;
import org.bestmatch.io.output.Output;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchFilesTest {
    @TempDir
    Path folder;

    @Test
    void searchesShareThePiecesOfTheirTargets() throws IOException {
        List<BitSet> targets = Stream.of(0b000011, 0b001111, 0b111100, 0b011110)
                .map(genes -> BitSet.valueOf(new long[] {genes}))
                .toList();
        List<Search> searches = targets.stream()
                .map(own -> new Search(targets.get(0), own, 5, Search.Mode.CHEAP))
                .toList();
        try (Output out = Output.open(folder, List.of())) {
            SearchFiles.write(Collections.nCopies(6, "MKW"), searches, targets.get(0), mode -> 10, out);
            out.commit();
        }

        assertThat(Table.of(folder.resolve("searches.tsv")).column("targets"))
                .map(files -> String.join("", names(Stream.of(files.split(",")).map(folder::resolve))))
                .containsExactly(">g0>g1", ">g0>g1>g2>g3", ">g2>g3>g4>g5", ">g1>g2>g3>g4");
        try (Stream<Path> pieces = Files.list(folder.resolve("targets"))) {
            assertThat(names(pieces)).hasSize(6).doesNotHaveDuplicates();
        }
    }

    private static List<String> names(Stream<Path> files) {
        return files.flatMap(file -> Assertions.linesOf(file).stream())
                .filter(line -> line.startsWith(">"))
                .toList();
    }
}
