package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bestmatch.cli.Workbench.SPECIES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check at the start of a run. */
class CheckCommandTest {
    private Workbench bench;

    @BeforeEach
    void writeProteomes(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        bench.write("p/ant.fa", ">a1 gene:A\nMKLEQFPIMKLEQ\n>a2 gene:A\nMKLEQFPI\n>b gene:B\nMWWEELLP\n");
        bench.write("p/bee.fa", ">c\nMKLEQFPIMKLEE\n");
        bench.write("tree.nwk", "(ant,bee);");
    }

    @Test
    void soundProteomesAreCountedAndForecast() {
        String found = bench.succeed("check --proteomes @p --species-tree @tree.nwk --out - -- --min-support=0.5")
                .out();

        assertThat(found.lines()).hasSize(4).startsWith("Found 2 species with 3 genes, and dropped 1 isoform.");
        assertThat(found).containsPattern("\\d+ s of processor time, [\\d.]+ GB of memory.* \\d+ MB of disk");
    }

    @Test
    void pairsThatAreLeftOutTakeNoDisk() throws IOException {
        for (int species = 0; species < 100; species++) {
            bench.write(
                    "many/s" + species + ".fa",
                    IntStream.range(0, 20)
                            .mapToObj(gene -> ">g" + gene + "\nMKLEQFPIMKLEE\n")
                            .collect(Collectors.joining()));
        }
        String check = "check --proteomes @many --out -";

        assertThat(bench.succeed(check).out()).containsPattern(" 8\\d MB of disk");
        assertThat(bench.succeed(check + " -- --no-pairs").out()).containsPattern(" \\d(\\.\\d)? MB of disk");
    }

    @Test
    void theFaultsOfAllInputsAndSettingsAreListedTogether() throws IOException {
        bench.write("p/wasp.fa", ">d\nMKLEQFPIMKLEE\n");
        bench.write("hits.tsv", "a1\tc\tmany\n");
        bench.write("trees/f.nwk", "((a1,c);");

        String faults = bench.run(
                        "check --proteomes @p --species-tree @tree.nwk --hits @hits.tsv --reference-trees @trees --out @o -- --method=best-hit --min-support=0.5")
                .expect(2)
                .err();

        assertThat(faults.lines().skip(1))
                .satisfiesExactly(
                        line -> assertThat(line).contains("wasp"),
                        line -> assertThat(line).contains("add the species to that tree"),
                        line -> assertThat(line).contains("hits.tsv, line 1"),
                        line -> assertThat(line).contains("f.nwk"),
                        line -> assertThat(line).contains("--min-support needs"));
    }

    @Test
    void everyBadFamilyIsNamedUnlessItWillBeSkipped() throws IOException {
        bench.simulated();
        bench.write("a/f000002.fa", ">x\nACDEF\n>y\nAC\n");
        bench.write("a/f000005.fa", ">stranger\nACDEF\n");
        String check = "check --alignments @a --out -" + SPECIES;

        assertThat(bench.run(check).expect(2).err()).contains("f000002.fa", "'stranger'");
        assertThat(bench.succeed(check + " --skip-invalid").out()).startsWith("Found 4 families");

        bench.write("s/genes.tsv", "gene\tspecies\nx\ta\nx\tb\n");
        assertThat(bench.run(check).expect(2).err()).contains("genes.tsv", "f000002.fa");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --proteomes @p --root-with fly     | 'fly', which is none of the species
            --proteomes @p -- --model=k80      | a family
            --proteomes @p -- --gamma=0        | --gamma
            --proteomes @p -- --no-pairs --pairs-of=ant | with --no-pairs
            --config @settings.yaml            | 'famlies' is not a setting
            --study @settings.yaml             | 'famlies' is not a setting
            """, quoteCharacter = '`')
    void whatALaterStepWouldRefuseIsRefusedNow(String flags, String message) throws IOException {
        bench.write("settings.yaml", "famlies: 3\n");

        assertThat(bench.run("check --out @o " + flags).expect(2).err())
                .contains(message)
                .hasLineCount(1);
    }

    @Test
    void anEmptyFileOfSettingsMeansTheDefaults() throws IOException {
        bench.write("empty.yaml", "");

        assertThat(bench.succeed("check --config @empty.yaml --study @empty.yaml --out -")
                        .out())
                .isEqualTo("The settings are sound.\n");
    }
}
