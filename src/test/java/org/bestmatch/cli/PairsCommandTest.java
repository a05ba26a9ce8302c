package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored pairs, against the tables that a run writes. */
class PairsCommandTest {
    private static final String INPUT =
            "best-matches --alignments @a --genes @s/genes.tsv --species-tree @s/species.nwk --rates default";

    private static Workbench bench;

    /** Short sequences with many copies, so that supports vary and some genes are identical. */
    @BeforeAll
    static void run(@TempDir Path folder) {
        bench = new Workbench(folder);
        bench.succeed("simulate --families 8 --species 6 --shared-species-tree --transfer-rate 0.3 --out @s");
        bench.succeed("evolve-sequences --gene-trees @s/gene-trees --length 40 --scale 0.3 --out @a");
        bench.succeed(INPUT + " --out @full");
        bench.succeed(INPUT + " --no-pairs --out @bare");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --pairs-among s01,s04,s05", " --pairs-of s02", " --min-support 0.9"})
    void aRunWithoutPairsGivesTheSameTablesLater(String flags) {
        bench.succeed(INPUT + flags + " --out @direct");
        bench.succeed("pairs --results @bare" + flags + " --out @later");

        for (String table : List.of("best-matches.tsv", "orthologs.tsv")) {
            assertThat(bench.table("later/" + table).rows())
                    .isNotEmpty()
                    .isEqualTo(bench.table("direct/" + table).rows());
        }
    }

    @Test
    void givenTreesHaveTheSameOrthologsAmongSomeSpeciesAsAmongAll() {
        String given = "best-matches --gene-trees @s/gene-trees --genes @s/genes.tsv";
        bench.succeed(given + " --out @all");
        bench.succeed(given + " --pairs-among s01,s04 --out @two");

        Set<String> two = Set.of("s01", "s04");
        assertThat(bench.table("two/orthologs.tsv").rows())
                .isNotEmpty()
                .isEqualTo(bench.table("all/orthologs.tsv").rows().stream()
                        .filter(row -> two.contains(row.get("species")) && two.contains(row.get("ortholog_species")))
                        .toList());
    }

    @Test
    void explainGivesTheSupportsOfTheTablesWithoutThem() {
        Map<String, String> pair = bench.table("full/orthologs.tsv").rows().stream()
                .filter(row -> row.get("support").matches("0\\.\\d\\d"))
                .findFirst()
                .orElseThrow();

        assertThat(bench.succeed("explain " + pair.get("gene") + " --results @bare")
                        .out()
                        .lines())
                .anyMatch(line -> line.contains(pair.get("ortholog"))
                        && line.contains("yes, " + pair.get("support"))
                        && line.contains(pair.get("relation")));
    }

    @Test
    void explainHasTheOrthologsInEachOfManySpecies(@TempDir Path folder) {
        Workbench many = new Workbench(folder);
        many.succeed("simulate --families 1 --species 70 --shared-species-tree --duplication-rate 0.2 --out @s");
        many.succeed("evolve-sequences --gene-trees @s/gene-trees --length 40 --out @a");
        many.succeed(INPUT + " --out @full");
        Table pairs = many.table("full/orthologs.tsv");
        String gene = pairs.column("gene").get(0);

        List<String> lines = many.succeed("explain " + gene + " --results @full")
                .out()
                .lines()
                .toList();

        assertThat(pairs.where("gene", gene).rows())
                .hasSizeGreaterThan(60)
                .allSatisfy(pair -> assertThat(lines)
                        .anyMatch(line -> line.contains(pair.get("ortholog")) && line.contains(pair.get("relation"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(?m)\\t\\d+,(\\d+,\\d+)|\\\t9999,$1|does not fit this family's tree",
                "(?m) [\\d,]+(\\t[^\\t]+\\t[^\\t]+)$|$1|does not fit this family's tree",
                "(?m)^f000008.*\\n|''|is not this family's",
                "(?s)\\nf.*|''|no rows in splits.tsv"
            })
    void aDamagedStoreIsRefused(String pattern, String replacement, String message) throws IOException {
        bench.write("damaged/trees.tsv", Files.readString(bench.at("bare/trees.tsv")));
        bench.write("damaged/ancestors.nwk", Files.readString(bench.at("bare/ancestors.nwk")));
        bench.write(
                "damaged/splits.tsv",
                Files.readString(bench.at("bare/splits.tsv")).replaceAll(pattern, replacement));

        assertThat(bench.run("pairs --results @damaged --out @never").expect(2).err())
                .contains(message);
        assertThat(bench.at("never/orthologs.tsv")).doesNotExist();
    }
}
