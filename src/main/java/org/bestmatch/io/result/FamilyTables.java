package org.bestmatch.io.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bestmatch.common.Names;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.report.FamilyRows;
import org.bestmatch.report.FamilyRows.Counts;
import org.bestmatch.report.FamilyRows.Doubt;
import org.jspecify.annotations.Nullable;

/** Reads the tables of best-matches side by side, one family at a time. */
public final class FamilyTables {
    static final String UNSORTED = "The rows are not sorted by family. Give the table as best-matches wrote it.";

    private final ResultFolder folder;
    private final ReconciledTrees trees;

    public FamilyTables(ResultFolder folder) {
        this.folder = folder;
        this.trees = new ReconciledTrees(folder);
        if (hasPairs() || folder.find(MatchTables.TREES).isEmpty()) {
            folder.require(MatchTables.MATCHES);
            folder.require(MatchTables.ORTHOLOGS);
        }
    }

    public boolean hasPairs() {
        return folder.find(MatchTables.MATCHES).isPresent()
                || folder.find(MatchTables.ORTHOLOGS).isPresent();
    }

    /** Returns whether the run looked for best hits, so that no overruled one means that they all held. */
    public boolean comparesHits() {
        return folder.find(MatchTables.BEST_HITS).isPresent();
    }

    /** Returns the families that hold a gene and few others, or nothing if only the pairs can tell. */
    private Optional<NavigableSet<String>> mayHold(String gene) {
        return GeneIndex.families(folder, gene).or(() -> {
            String written = Names.key(gene).replace("'", "''");
            NavigableSet<String> families = new TreeSet<>();
            boolean known = forEachTree((family, tree) -> {
                if (Names.key(tree).contains(written)) {
                    families.add(family);
                }
            });
            return Optional.of(families).filter(any -> known);
        });
    }

    /** Returns the names of the genes in the trees. */
    public List<String> geneNames() {
        List<String> names = new ArrayList<>();
        forEachTree((family, tree) -> names.addAll(Newick.leafNames(Newick.read(Source.of(family, tree)))));
        return names;
    }

    /** Passes on each family's name and plain tree, and returns whether the folder has that table. */
    private boolean forEachTree(BiConsumer<String, String> action) {
        Optional<Source> found = folder.find(MatchTables.TREES);
        found.ifPresent(source -> {
            try (TableReader table = TableReader.open(source, "family", "tree")) {
                while (table.next()) {
                    action.accept(table.text(table.column("family")), table.text(table.column("tree")));
                }
            }
        });
        return found.isPresent();
    }

    /** For each family in order, starts something to take its rows, fills it and passes it on. */
    public <R extends FamilyRows> void read(Function<String, R> start, Consumer<R> finish) {
        read(folder::find, family -> true, start, finish);
    }

    /** The same for the families that may hold a gene. Their pairs are all that are stored, whichever the tables have. */
    public <R extends FamilyRows> void readAround(String gene, Function<String, R> start, Consumer<R> finish) {
        Optional<NavigableSet<String>> families = mayHold(gene);
        if (families.isEmpty()) {
            read(start, finish);
            return;
        }
        Function<String, Optional<Source>> rows = name -> folder.find(name, "family", families.get());
        Map<String, SplitTable.Stored> stored = new HashMap<>();
        new StoredPairs(folder)
                .forEach(
                        rows,
                        families.get()::contains,
                        own -> stored.put(own.tree().name(), own));
        read(
                name -> !stored.isEmpty()
                                && Set.of(MatchTables.MATCHES, MatchTables.ORTHOLOGS)
                                        .contains(name)
                        ? Optional.empty()
                        : rows.apply(name),
                families.get()::contains,
                family -> {
                    R started = start.apply(family);
                    Optional.ofNullable(stored.get(family)).ifPresent(own -> StoredPairs.pass(own, gene, started));
                    return started;
                },
                finish);
    }

    private <R extends FamilyRows> void read(
            Function<String, Optional<Source>> find,
            Predicate<String> wanted,
            Function<String, R> start,
            Consumer<R> finish) {
        List<Cursor> tables = new ArrayList<>();
        try {
            for (Layout layout : layouts()) {
                find.apply(layout.name())
                        .ifPresent(source ->
                                tables.add(new Cursor(source, layout.columns(), layout.later(), layout.addRow())));
            }
            tables.forEach(Cursor::advance);
            for (Optional<String> name = first(tables); name.isPresent(); name = first(tables)) {
                Optional<R> family = name.filter(wanted).map(start);
                for (Cursor cursor : tables) {
                    for (; name.get().equals(cursor.family); cursor.advance()) {
                        family.ifPresent(rows -> cursor.addRow.accept(cursor, rows));
                    }
                }
                family.ifPresent(finish);
            }
        } finally {
            tables.forEach(cursor -> cursor.table.close());
        }
    }

    private List<Layout> layouts() {
        return List.of(
                new Layout(
                        MatchTables.TREES,
                        "tree",
                        "",
                        (row, family) -> trees.inRow(row.table)
                                .ifPresentOrElse(
                                        family::history,
                                        () -> family.tree(Newick.read(Source.of(row.place(), row.text(0)))))),
                new Layout(
                        MatchTables.MATCHES,
                        "gene species match match_species support evidence",
                        "",
                        (row, family) -> family.match(row.gene(0), row.gene(2), row.support(4), row.text(5))),
                new Layout(
                        MatchTables.ORTHOLOGS,
                        "gene species ortholog ortholog_species support",
                        " relation xenolog",
                        (row, family) -> family.ortholog(
                                row.gene(0), row.gene(2), row.support(4), row.textOrEmpty(5), row.isTrue(6))),
                new Layout(
                        MatchTables.BEST_HITS,
                        "gene species hit hit_species",
                        "",
                        (row, family) -> family.overruledHit(row.gene(0), row.gene(2))),
                new Layout(
                        MatchTables.DOUBTFUL,
                        "gene species fragment saturated_pairs disjoint_pairs",
                        "",
                        (row, family) ->
                                family.doubt(new Doubt(row.gene(0), row.isTrue(2), row.count(3), row.count(4)))),
                new Layout(
                        MatchTables.FAMILIES,
                        "genes species fragments saturated_pairs disjoint_pairs",
                        "",
                        (row, family) -> family.counts(
                                new Counts(row.count(0), row.count(1), row.count(2), row.count(3), row.count(4)))));
    }

    /** How a table is read. The later columns are those that version 0.1.0 did not write. */
    private record Layout(String name, String columns, String later, BiConsumer<Cursor, FamilyRows> addRow) {}

    private static Optional<String> first(List<Cursor> tables) {
        return tables.stream()
                .flatMap(cursor -> Stream.ofNullable(cursor.family))
                .min(Comparator.naturalOrder());
    }

    /** A table's next row. Its cells go by their positions among the columns that were asked for. */
    private static final class Cursor {
        private final Source source;
        private final TableReader table;
        private final int[] columns;
        private final BiConsumer<Cursor, FamilyRows> addRow;
        /** Null after the last row. */
        private @Nullable String family = "";

        Cursor(Source source, String columns, String later, BiConsumer<Cursor, FamilyRows> addRow) {
            this.source = source;
            this.table = TableReader.open(source, (columns + " family").split(" "));
            this.columns = Stream.of((columns + later + " family").split(" "))
                    .mapToInt(table::column)
                    .toArray();
            this.addRow = addRow;
        }

        void advance() {
            String next = table.next() ? text(columns.length - 1) : null;
            if (next != null && family != null && next.compareTo(family) < 0) {
                throw table.error(UNSORTED);
            }
            family = next;
        }

        String text(int cell) {
            return table.text(columns[cell]);
        }

        String textOrEmpty(int cell) {
            return table.textOrEmpty(columns[cell]);
        }

        boolean isTrue(int cell) {
            return textOrEmpty(cell).equalsIgnoreCase("true");
        }

        NamedGene gene(int cell) {
            return new NamedGene(text(cell), text(cell + 1));
        }

        int count(int cell) {
            return table.integer(columns[cell]);
        }

        double support(int cell) {
            return table.probability(columns[cell]);
        }

        String place() {
            return source.name() + ", the tree on line " + table.line();
        }
    }
}
