package org.bestmatch.cli.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.Archives;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;

/** A folder for each batch, with an archive of each input and the table of its genes, and the list of the batches. */
public final class BatchFiles {
    private final Output out;
    private final Map<String, FamilyFiles> inputs;
    private final TableWriter list;

    /**
     * A family on its way to a batch.
     *
     * @param length of the alignment, or of the longest sequence
     * @param rows of the table of genes
     */
    public record Member(String name, int genes, List<String> species, int length, long cost, TableRows rows) {
        public static Member of(GeneFamily family, int length, long cost) {
            TableRows rows = new TableRows();
            for (int gene = 0; gene < family.size(); gene++) {
                rows.add(family.genes().get(gene))
                        .add(family.species().get(family.speciesOf(gene)))
                        .end();
            }
            return new Member(family.name(), family.size(), family.species(), length, cost, rows);
        }
    }

    /** Takes the inputs that have a file for each family, by the names that their archives get. */
    public BatchFiles(Output out, Map<String, FamilyFiles> inputs) {
        this.out = out;
        this.inputs = inputs;
        this.list = out.table("batches.tsv", "batch families max_genes max_length");
    }

    public void add(List<Member> members) {
        String batch = String.format(Locale.ROOT, "batch%03d", list.count() + 1);
        int largest = members.stream().mapToInt(Member::genes).max().orElse(0);
        int longest = members.stream().mapToInt(Member::length).max().orElse(0);
        list.append(new TableRows()
                .add(batch)
                .add(members.size())
                .add(largest)
                .add(longest)
                .end());
        try (OutputStream genes = out.file(batch + "/genes.tsv")) {
            TableWriter table = new TableWriter(genes, GeneTable.COLUMNS);
            members.forEach(member -> table.append(member.rows()));
            for (Map.Entry<String, FamilyFiles> input : inputs.entrySet()) {
                try (OutputStream archive = out.file(batch + "/" + input.getKey() + ".tar")) {
                    Map<String, Source> files = new LinkedHashMap<>();
                    // Formats are known by their content, and the ending keeps a name from being taken for clutter.
                    members.forEach(member ->
                            files.put(member.name() + ".txt", input.getValue().source(member.name())));
                    Archives.writeTar(files, archive);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
