package org.bestmatch.io.result;

import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.report.LoneGene;

/** Reads what a results folder says of single genes: their descriptions, and which are in no family. */
public final class GeneTables {
    public static final String GENES = "genes.tsv";

    private static final Set<String> NO_VALUE = Set.of("", "NA");

    private GeneTables() {}

    public static void forEachUnassigned(ResultFolder folder, Consumer<LoneGene> action) {
        folder.find("unassigned.tsv").ifPresent(source -> {
            try (TableReader table = TableReader.open(source, "gene", "species", "reason")) {
                int reason = table.column("reason");
                int kept = table.column("kept");
                int description = table.column("description");
                int gene = table.column("gene");
                int species = table.column("species");
                while (table.next()) {
                    action.accept(new LoneGene(
                            new NamedGene(table.text(gene), table.text(species)),
                            table.textOrEmpty(reason),
                            value(table, kept),
                            value(table, description)));
                }
            }
        });
    }

    /** Passes on the descriptions in a table of genes, and returns whether it has that column. */
    public static boolean forEachDescription(Source genes, BiConsumer<NamedGene, String> action) {
        try (TableReader table = TableReader.openWithOptionalHeader(
                genes, columns -> columns.containsAll(Set.of("gene", "species", "description")))) {
            int gene = table.column("gene");
            int species = table.column("species");
            int description = table.column("description");
            while (table.hasHeader() && table.next()) {
                String text = value(table, description);
                if (!text.isEmpty()) {
                    action.accept(new NamedGene(table.text(gene), table.text(species)), text);
                }
            }
            return table.hasHeader();
        }
    }

    private static String value(TableReader table, int column) {
        String text = table.textOrEmpty(column);
        return NO_VALUE.contains(text) ? "" : text;
    }
}
