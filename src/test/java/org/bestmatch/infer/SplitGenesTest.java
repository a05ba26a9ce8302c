package org.bestmatch.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.testing.Families;
import org.bestmatch.testing.Step;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitGenesTest {
    private static final int LENGTH = 600;
    private static final String ONE_COPY = "((a1:0.05,b1:0.05):0.05,(c1:0.05,d1:0.05):0.05)";
    private static final String TWO_COPIES = "(" + ONE_COPY + ":0.2," + ONE_COPY.replace('1', '2') + ":0.2)";

    private final Map<String, String> rows = new TreeMap<>();

    @ParameterizedTest
    @ValueSource(strings = {"quartet", "best-hit", "nj-midpoint"})
    void piecesMakeNoEventAndShareTheirOrthologs(String method, @TempDir Path folder) throws IOException {
        evolve(ONE_COPY);
        cut("b1", 0, 200, 200, 390, 410, LENGTH);
        Path family = Files.writeString(
                folder.resolve("f.fa"),
                rows.keySet().stream()
                        .map(gene -> ">" + gene.charAt(0) + "_" + gene + "\n" + rows.get(gene) + "\n")
                        .collect(Collectors.joining()));
        Path species = Files.writeString(folder.resolve("species.nwk"), "((a,b),(c,d));");
        Path out = folder.resolve("out");
        Step.succeed(
                "best-matches", "--alignments", family, "--species-tree", species, "--method", method, "--out", out);
        Step.succeed("groups", "--results", out, "--out", out);

        assertThat(Table.of(out.resolve("transfers.tsv")).rows()).isEmpty();
        assertThat(Table.of(out.resolve("duplications.tsv")).rows()).isEmpty();
        Table branches = Table.of(out.resolve("groups/branches.tsv"));
        assertThat(branches.column("losses")).containsOnly("0");
        assertThat(branches.where("branch", "b").number("split_genes")).isEqualTo(2);
        if (method.equals("quartet")) {
            assertThat(Table.of(out.resolve("orthologs.tsv")).column("relation"))
                    .hasSize(12)
                    .containsOnly("one-to-one");
        }
    }

    @Test
    void eachParalogGetsItsOwnPieces() {
        evolve(TWO_COPIES);
        cut("b1", 0, 300, 300, LENGTH);
        cut("b2", 0, 300, 300, LENGTH);
        assertThat(joins()).containsExactlyInAnyOrder(List.of("b1.0", "b1.1"), List.of("b2.0", "b2.1"));
    }

    @Test
    void theStartOfOneParalogAndTheEndOfAnotherStayApart() {
        evolve(TWO_COPIES);
        cut("b1", 0, 300);
        cut("b2", 300, LENGTH);
        assertThat(joins()).isEmpty();
    }

    @Test
    void remoteParalogsThatAlignBadlyAreNoPieces() {
        evolve("((a1:0.05,(b1:3,b2:3):0.05):0.05,(c1:0.05,d1:0.05):0.05)");
        cut("b1", 0, 300);
        cut("b2", 300, LENGTH);

        assertThat(joins()).isEmpty();
    }

    @Test
    void piecesMayOverlapWhereTheyAgree() {
        evolve(ONE_COPY);
        cut("b1", 0, 350, 250, LENGTH);
        assertThat(joins()).containsExactly(List.of("b1.0", "b1.1"));
    }

    @Test
    void anEndThatStraysIntoUnrelatedColumnsIsNoOverlap() {
        evolve(ONE_COPY);
        String whole = rows.get("b1");
        cut("b1", 0, 300, 300, LENGTH);
        rows.put("b1.0", whole.substring(0, 220) + "-".repeat(LENGTH - 300) + whole.substring(220, 300));
        assertThat(joins()).containsExactly(List.of("b1.0", "b1.1"));
    }

    @Test
    void genesThatOneSpeciesHasFusedAreNoPieces() {
        evolve(ONE_COPY);
        List.of("b1", "c1", "d1").forEach(gene -> cut(gene, 0, 300, 300, LENGTH));
        assertThat(joins()).isEmpty();
    }

    private void evolve(String tree) {
        Alignment whole = Families.evolved(Families.genes(tree + ";"), SubstitutionModel.jc(), LENGTH)
                .alignment()
                .orElseThrow();
        for (int gene = 0; gene < whole.size(); gene++) {
            StringBuilder row = new StringBuilder();
            for (byte state : whole.states(gene)) {
                row.append("ACGT".charAt(state));
            }
            rows.put(whole.genes().get(gene), row.toString());
        }
    }

    /** Replaces a gene by pieces, each given by its first column and the one after its last. */
    private void cut(String gene, int... ends) {
        String whole = rows.remove(gene);
        for (int i = 0; i < ends.length; i += 2) {
            rows.put(
                    gene + "." + i / 2,
                    "-".repeat(ends[i]) + whole.substring(ends[i], ends[i + 1]) + "-".repeat(LENGTH - ends[i + 1]));
        }
    }

    private Collection<List<String>> joins() {
        Map<String, byte[]> letters = new TreeMap<>();
        rows.forEach((gene, row) -> letters.put(gene, row.getBytes(StandardCharsets.US_ASCII)));
        GeneFamily family = GeneFamily.of("f", rows.keySet(), gene -> gene.substring(0, 1));
        SplitGenes split = SplitGenes.in(family, Alignment.of(Alphabet.DNA, letters));
        return IntStream.range(0, family.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        split::geneOf, Collectors.mapping(family.genes()::get, Collectors.toList())))
                .values()
                .stream()
                .filter(pieces -> pieces.size() > 1)
                .toList();
    }
}
