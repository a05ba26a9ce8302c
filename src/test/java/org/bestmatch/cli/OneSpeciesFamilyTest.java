package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.bestmatch.testing.Proteins;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OneSpeciesFamilyTest {
    @ParameterizedTest
    @ValueSource(strings = {"auto", "default"})
    void itIsAGroupThatBeganAndGrewInItsSpecies(String rates, @TempDir Path folder) throws IOException {
        Workbench bench = new Workbench(folder);
        String protein = Proteins.random(1, 200);
        bench.write(
                "families/f.fa",
                ">a_1\n%s\n>a_2\n%s\n>a_3\n%s\n"
                        .formatted(protein, Proteins.diverged(protein, 20), Proteins.diverged(protein, 3)));
        bench.write("species.nwk", "((a,b),(c,d));");
        bench.succeed("best-matches --alignments @families --species-tree @species.nwk --out @r --rates " + rates);
        bench.succeed("groups --results @r --out @r");
        bench.succeed("report --results @r --out @r");

        assertThat(bench.table("r/gene-counts.tsv").number("a")).isEqualTo(3);
        assertThat(bench.table("r/duplications.tsv").column("branch")).containsExactly("a", "a");
        assertThat(bench.table("r/groups/totals.tsv")
                        .where("kind", "species-specific")
                        .number("groups"))
                .isOne();
        Table branches = bench.table("r/groups/branches.tsv");
        assertThat(branches.where("branch", "a").number("origins")).isOne();
        assertThat(branches.column("losses")).containsOnly("0");
        assertThat(bench.at("r/report.html")).content().contains("The families show 2 duplications and 0 transfers");
    }
}
