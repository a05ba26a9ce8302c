package org.bestmatch.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Needs;
import org.bestmatch.testing.Proteins;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a table of files with isoforms, and with no species tree, to one ortholog for each gene. */
class DownloadsIT {
    @Test
    void aSampleSheetNeedsNoTree(@TempDir Path folder) throws IOException {
        List.of("diamond", "mcl").forEach(Needs::program);
        StringBuilder sheet = new StringBuilder("\uFEFFspecies;fasta;gff\r\n");
        List<String> species = List.of("ant", "bee", "cat");
        Files.createDirectory(folder.resolve("data"));
        for (int s = 0; s < species.size(); s++) {
            StringBuilder fasta = new StringBuilder();
            for (int gene = 1; gene <= 3; gene++) {
                String protein = Proteins.diverged(
                        Proteins.random(gene, 200), List.of(41, 31, 5).get(s));
                for (String isoform : List.of(protein, Proteins.skippingAnExon(protein))) {
                    fasta.append(">g" + gene + ".t" + isoform.length() + "\n"
                            + (s == 0 ? Proteins.codons(isoform) : isoform) + "\n");
                }
            }
            Files.writeString(folder.resolve("data/genome " + s + ".fa"), fasta);
            sheet.append(species.get(s) + ";genome " + s + ".fa;" + (s == 1 ? "other.gff" : "") + "\r\n");
        }
        Files.writeString(folder.resolve("data/other.gff"), "c\t.\tCDS\t1\t9\t.\t+\t0\tID=other\n");
        Files.writeString(folder.resolve("data/samples.csv"), sheet);

        Command.Result run = Command.bestmatch("run", "--input", "data/samples.csv")
                .in(folder)
                .succeed();

        assertThat(run.out() + run.err())
                .containsOnlyOnce("names none of the proteins")
                .contains("Warning: other.gff: This names none of the proteins in genome 1.fa");

        Path results = folder.resolve("results");
        assertThat(Table.of(results.resolve("orthologs.tsv")).rows())
                .hasSize(9)
                .allMatch(row -> row.get("gene").equals(row.get("ortholog"))
                        && row.get("gene").endsWith(".t200"));
        assertThat(Table.of(results.resolve("unassigned.tsv"))
                        .where("reason", "isoform")
                        .column("kept"))
                .hasSize(9)
                .allMatch(kept -> kept.endsWith(".t200"));
        assertThat(Table.of(results.resolve("proteomes.tsv")).column("input"))
                .containsExactly("cds", "proteins", "proteins");
        assertThat(Table.of(results.resolve("species-tree.tsv")).column("species"))
                .contains("ant,bee");
    }
}
