package org.bestmatch.io.order;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.bestmatch.common.Names;
import org.bestmatch.data.order.PlacedGene;
import org.bestmatch.data.order.Position;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;

/** Our own table of where genes lie. That of an index has no families yet. */
public final class PositionTable {
    public static final String NAME = "positions.tsv";
    private static final String NO_FAMILY = "NA";
    private static final String[] COLUMNS = {"gene", "species", "family", "sequence", "start", "end", "strand"};

    private PositionTable() {}

    public static PlacedGene withoutFamily(String gene, String species, Position position) {
        return new PlacedGene(gene, species, NO_FAMILY, position);
    }

    public static boolean hasFamily(PlacedGene gene) {
        return !gene.family().equals(NO_FAMILY);
    }

    /** Writes the table, or none if no gene has a position. */
    public static void write(Collection<PlacedGene> genes, String name, Output out) {
        if (genes.isEmpty()) {
            out.reserve(name);
            return;
        }
        TableWriter table = out.table(name, List.of(COLUMNS));
        TableRows row = new TableRows();
        genes.stream().sorted(PlacedGene.IN_ORDER).forEachOrdered(gene -> {
            Position at = gene.position();
            row.add(gene.name()).add(gene.species()).add(gene.family());
            row.add(at.sequence()).add(at.start()).add(at.end());
            table.append(row.add(at.strand() == '.' ? "NA" : at.strand() == '+' ? "forward" : "reverse")
                    .end());
        });
    }

    /** Returns whether a file has the header of this table. */
    public static boolean isOne(Source source) {
        if (!FileKind.TABLES.fits(source.name())
                && !FileKind.format(source.name()).equals("txt")) {
            return false;
        }
        try (TableReader table =
                TableReader.openWithOptionalHeader(source, columns -> columns.containsAll(Set.of("gene", "species")))) {
            return table.hasHeader();
        }
    }

    public static List<PlacedGene> read(Source source) {
        List<PlacedGene> genes = new ArrayList<>();
        Map<String, String> shared = new HashMap<>();
        try (TableReader table = TableReader.open(source, COLUMNS)) {
            int[] at = Stream.of(COLUMNS).mapToInt(table::column).toArray();
            IntFunction<String> text = column -> shared.computeIfAbsent(table.text(at[column]), same -> same);
            while (table.next()) {
                Position position = new Position(
                        text.apply(3), coordinate(table, at[4]), coordinate(table, at[5]), strand(table, at[6]));
                genes.add(new PlacedGene(table.text(at[0]), text.apply(1), text.apply(2), position));
            }
        }
        return genes;
    }

    private static char strand(TableReader table, int column) {
        return switch (table.textOrEmpty(column).toLowerCase(Locale.ROOT)) {
            case "forward", "+" -> '+';
            case "reverse", "-" -> '-';
            case "", "na", "." -> '.';
            default ->
                throw table.error(Names.quote(table.text(column)) + " is no strand. Give forward, reverse or NA.");
        };
    }

    private static long coordinate(TableReader table, int column) {
        double value = table.number(column);
        if (!(value >= 0)) {
            throw table.error(Names.quote(table.text(column)) + " is no place on a chromosome. Correct it.");
        }
        return (long) value;
    }
}
