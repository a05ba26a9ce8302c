package org.bestmatch.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Needs;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The tiered search with the real programs: three species, and then a fourth in which two genes are fused. */
@Execution(ExecutionMode.CONCURRENT)
class AddedSpeciesIT {
    private static final String RESIDUES = "ARNDCQEGHILKMFPSTWYV";

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    @Test
    void aFinishedRunTakesANewSpeciesWithAFusedGene() throws IOException {
        Stream.of("diamond", "mcl").forEach(Needs::program);
        Path proteomes = Files.createDirectories(folder.resolve("proteomes"));
        String first = changed("A".repeat(200), 1);
        String second = changed("A".repeat(160), 1);
        for (String species : List.of("b", "c", "d")) {
            // DIAMOND takes a file that begins with this peptide for DNA.
            Files.writeString(
                    proteomes.resolve(species + ".faa"),
                    ">%1$s0\nGTGG\n>%1$s1\n%2$s\n>%1$s2\n%3$s\n"
                            .formatted(species, changed(first, 0.1), changed(second, 0.1)));
        }
        Files.writeString(folder.resolve("species.nwk"), "(((a,b),c),d);");
        // Parts so small that each family is clustered in a task of its own.
        Files.writeString(
                folder.resolve("parts.config"),
                "process { withName: 'HIT_GRAPH|BUILD_FAMILIES' { ext.args = '--part-size 4' } }");
        run().and("-c", "parts.config").succeed();
        assertThat(table("pipeline_info/trace.tsv").column("name"))
                .filteredOn(name -> name.contains("MCL"))
                .hasSize(2);
        List<String> before = table("genes.tsv").where("species", "b").column("family");
        assertThat(table("unassigned.tsv").column("gene")).containsExactly("b0", "c0", "d0");

        // A gap that no aligner would leave shows that the earlier alignments are kept.
        Path gaps = folder.resolve("results/search/gaps/batch001.tsv");
        Files.writeString(
                gaps,
                Files.readString(gaps).replaceFirst("\t200\n", "\t199,1,1\n").replace("\t200\n", "\t200,1,0\n"));
        Command.of("rm", "-r", "work").in(folder).succeed();
        Files.writeString(proteomes.resolve("a.faa"), ">a12\n" + changed(first + second, 0.1) + "\n");
        run().and("--previous", "results").with("NXF_SYNTAX_PARSER", "v2").succeed();

        try (Stream<Path> files = Files.walk(folder.resolve("work"))) {
            List<Path> queries = files.filter(file -> file.endsWith("plan/chunks/chunk0001.fa"))
                    .toList();
            assertThat(Files.readAllLines(queries.get(0))).hasSize(2);
        }
        assertThat(table("genes.tsv").where("species", "b").column("family")).isEqualTo(before);
        assertThat(Files.readString(gaps)).contains("\t199,1,1\n");
        assertThat(table("family-changes.tsv").rows()).isEmpty();
        assertThat(table("gene-models.tsv").where("finding", "fused").column("gene"))
                .containsExactly("a12", "a12");
        assertThat(table("orthologs.tsv").rows().stream()
                        .map(row -> Stream.of(row.get("gene"), row.get("ortholog"))
                                .sorted()
                                .collect(Collectors.joining("-"))))
                .containsExactlyInAnyOrder(
                        "a12-b1 a12-c1 a12-d1 b1-c1 b1-d1 c1-d1 a12-b2 a12-c2 a12-d2 b2-c2 b2-d2 c2-d2".split(" "));
    }

    private Command run() {
        return Command.bestmatch("run", "--proteomes", "proteomes", "--species_tree", "species.nwk")
                .in(folder);
    }

    private String changed(String protein, double share) {
        StringBuilder changed = new StringBuilder(protein);
        for (int i = 0; i < protein.length(); i++) {
            if (random.nextDouble() < share) {
                changed.setCharAt(i, RESIDUES.charAt(random.nextInt(RESIDUES.length())));
            }
        }
        return changed.toString();
    }

    private Table table(String name) {
        return Table.of(folder.resolve("results").resolve(name));
    }
}
