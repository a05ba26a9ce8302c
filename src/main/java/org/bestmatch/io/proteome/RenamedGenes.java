package org.bestmatch.io.proteome;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bestmatch.family.search.Genes;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.Nhx;
import org.bestmatch.io.result.ReconciledTrees;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;

/** The table of the genes that go by {@code SPECIES|NAME} in their families, because species share the name. */
public final class RenamedGenes {
    private static final String FILE = "renamed.tsv";
    private static final List<String> COLUMNS = List.of("name_in_family", "gene", "species");
    /** The columns of the result tables that hold genes. Each has the species beside it. */
    private static final Set<String> GENE_COLUMNS = Set.of("gene", "match", "ortholog", "hit");

    private final Map<String, String> usersName = new HashMap<>();

    private RenamedGenes() {}

    /** Writes the table if there are such genes, and returns their number. */
    public static int write(Genes genes, Output out) {
        int[] renamed =
                IntStream.range(0, genes.size()).filter(genes::hasSharedName).toArray();
        if (renamed.length == 0) {
            out.reserve(FILE);
            return 0;
        }
        TableWriter table = out.table(FILE, COLUMNS);
        for (int gene : renamed) {
            table.row(genes.uniqueName(gene), genes.name(gene), genes.speciesName(gene));
        }
        return renamed.length;
    }

    public static RenamedGenes read(Source source) {
        RenamedGenes renamed = new RenamedGenes();
        try (TableReader table = TableReader.open(source, COLUMNS.get(0), COLUMNS.get(1))) {
            int inFamily = table.column(COLUMNS.get(0));
            int gene = table.column(COLUMNS.get(1));
            while (table.next()) {
                renamed.usersName.put(table.text(inFamily), table.text(gene));
            }
        }
        return renamed;
    }

    /** Copies a result, with the user's names in its columns of genes. A file that has none stays as it is. */
    public void restore(Source result, OutputStream out) {
        List<String> header;
        try (LineReader lines = result.lines()) {
            header = List.of(lines.peek().split("\t"));
        }
        if (!header.contains("gene") && !header.contains(ReconciledTrees.RECONCILED)) {
            copy(result, out);
            return;
        }
        try (TableReader table = TableReader.open(result, header.get(0))) {
            TableWriter restored = new TableWriter(out, header);
            TableRows row = new TableRows();
            while (table.next()) {
                for (int column = 0; column < header.size(); column++) {
                    row.add(restored(header.get(column), table.textOrEmpty(column)));
                }
                restored.append(row.end());
            }
        }
    }

    /** A plain tree keeps its labels, since only the reconciled one has tags to tell two genes of one name apart. */
    private String restored(String column, String cell) {
        UnaryOperator<String> users = name -> usersName.getOrDefault(name, name);
        if (column.equals(ReconciledTrees.RECONCILED)) {
            return Nhx.renamed(cell, users);
        }
        return GENE_COLUMNS.contains(column) ? users.apply(cell) : cell;
    }

    private static void copy(Source result, OutputStream out) {
        try (InputStream in = result.openStored()) {
            in.transferTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
