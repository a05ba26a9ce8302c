package org.bestmatch.io.sequence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.orthology.group.NamedGene;

/** A family's rows of genes.tsv, which keeps what its FASTA headers say after the names. Later steps drop that. */
public final class DescribedGenes {
    private static final String FILE = "genes.tsv";

    private final TableRows rows = new TableRows();
    private boolean described;

    /**
     * Takes the family's file, in any format.
     *
     * @param given the descriptions in the user's table of genes, which come before those of the headers
     */
    public DescribedGenes(GeneFamily family, Source file, Map<NamedGene, String> given) {
        Map<String, String> inHeaders = new HashMap<>();
        try (LineReader lines = file.lines()) {
            if (lines.peek().strip().startsWith(">")) {
                Fasta.parse(lines, entry -> inHeaders.put(entry.name(), entry.description()));
            }
        }
        for (NamedGene gene : NamedGene.allOf(family)) {
            String description = given.getOrDefault(gene, inHeaders.getOrDefault(gene.name(), ""));
            described |= !description.isEmpty();
            rows.row(List.of(gene.name(), gene.species(), family.name(), description));
        }
    }

    /** Writes the table, unless no gene has a description. */
    public static void write(List<DescribedGenes> families, Output out) {
        if (families.stream().anyMatch(family -> family.described)) {
            TableWriter table = out.table(FILE, "gene species family description");
            families.forEach(family -> table.append(family.rows));
        } else {
            out.reserve(FILE);
        }
    }
}
