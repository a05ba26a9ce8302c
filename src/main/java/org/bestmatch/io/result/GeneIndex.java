package org.bestmatch.io.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableWriter;

/** The table that leads from a gene's name to its families at once. It is sorted by a key that a few genes may share. */
public final class GeneIndex {
    private static final String NAME = "gene-index.tsv";
    private static final String KEY = "key";
    public static final String HEADER = KEY + "\tfamily";

    private final TableWriter table;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String key, String family) {}

    GeneIndex(Output out) {
        table = out.table(NAME, List.of(HEADER.split("\t")));
    }

    /** The end of the name, which stays when a species is put before it. */
    private static String key(String gene) {
        String end = gene.substring(gene.lastIndexOf('|') + 1);
        return end.isBlank() ? "|" : Names.key(end);
    }

    /** Takes the families in order. */
    void add(GeneFamily family) {
        family.genes().stream()
                .map(GeneIndex::key)
                .distinct()
                .forEach(key -> entries.add(new Entry(key, family.name())));
    }

    void write() {
        entries.sort(Comparator.comparing(Entry::key));
        entries.forEach(entry -> table.row(entry.key(), entry.family()));
    }

    /** Returns the families that hold a gene and few others, if the folder has an index and that knows the name. */
    static Optional<NavigableSet<String>> families(ResultFolder folder, String gene) {
        NavigableSet<String> families = new TreeSet<>();
        folder.find(NAME, KEY, new TreeSet<>(Set.of(key(gene)))).ifPresent(source -> {
            try (TableReader rows = TableReader.open(source, KEY, "family")) {
                while (rows.next()) {
                    if (rows.text(rows.column(KEY)).equals(key(gene))) {
                        families.add(rows.text(rows.column("family")));
                    }
                }
            }
        });
        return Optional.of(families).filter(found -> !found.isEmpty());
    }
}
