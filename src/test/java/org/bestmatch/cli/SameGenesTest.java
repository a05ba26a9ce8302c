package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bestmatch.testing.AnnotatedGenome;
import org.bestmatch.testing.AnnotatedGenome.Style;
import org.bestmatch.testing.Mutator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An annotation gives the same genes, and the right ones, from its proteins, its coding sequences and its genome. */
class SameGenesTest {
    @ParameterizedTest
    @EnumSource
    void fromEveryFile(Style style, @TempDir Path folder) throws IOException {
        Workbench bench = new Workbench(folder);
        for (int seed = 0; seed < 5 * Mutator.EFFORT; seed++) {
            AnnotatedGenome made = new AnnotatedGenome(seed, style);
            bench.write("in/proteins1.fa", made.proteins());
            bench.write("in/coding1.fa", made.codingSequences());
            bench.write("in/genome1.fa", made.genome());
            List<String> forms = List.of("proteins1", "coding1", "genome1");
            for (String form : forms) {
                bench.write("in/" + form + ".gff", made.annotation());
            }
            String log = bench.succeed("proteomes index --proteomes @in --out @index")
                    .err();
            assertThat(log.lines().filter(line -> line.startsWith("Warning")))
                    .allMatch(line -> line.contains("genome1.gff") && line.contains("CDS rows that overlap"));

            List<String> species = bench.table("index/genes.tsv").column("species");
            List<String> lines = Files.readAllLines(bench.at("index/proteins.fa"));
            for (String form : forms) {
                List<String> kept = new ArrayList<>();
                for (int gene = species.indexOf(form); gene <= species.lastIndexOf(form); gene++) {
                    kept.add(lines.get(2 * gene + 1));
                }
                assertThat(kept).as("%s, seed %d", form, seed).containsExactlyInAnyOrderElementsOf(made.genes());
            }
        }
    }
}
