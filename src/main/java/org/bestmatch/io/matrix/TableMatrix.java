package org.bestmatch.io.matrix;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.table.Cells;

/**
 * A matrix as a table with the genes in its header and in its first column, as a step, R or a spreadsheet saves it.
 * It may have a title above it, notes below it, and columns without numbers beside it.
 */
final class TableMatrix {
    /** How many lines are searched for the header. */
    private static final int PREAMBLE = 20;

    private final LineReader lines;
    private final Cells cells;
    private final BitSet withNumbers = new BitSet();
    private final BitSet withText = new BitSet();
    private byte separator = Cells.SPACES;
    private boolean triangle = true;

    /** Takes a reader that is on the first line. */
    TableMatrix(LineReader lines) {
        this.lines = lines;
        this.cells = new Cells(lines);
    }

    DistanceMatrix read(IntConsumer beforeRows) {
        findHeader();
        List<String> header = cells.texts();
        if (!nextRow()) {
            throw lines.error("This is not a distance matrix. Give a square table with a header, or PHYLIP format.");
        }
        // R's write.table leaves out the cell above the row names.
        List<String> columns = cells.count() > header.size() ? header : header.subList(1, header.size());
        Set<String> known = new HashSet<>(columns);
        MatrixRows rows = new MatrixRows(lines, columns.size(), beforeRows);
        do {
            boolean note = rows.count() > 0 && !known.contains(cells.text(0)) && !hasNumber();
            if (!note && !(cells.text(0).equals(header.get(0)) && cells.texts().equals(header))) {
                addRow(rows);
            }
        } while (nextRow());
        keepGenes(rows, columns);
        return rows.build(triangle);
    }

    private void addRow(MatrixRows rows) {
        if (cells.count() - 1 > rows.size() || cells.isEmpty(0)) {
            throw lines.error("The row must have a gene's name and " + rows.size()
                    + " distances. Check its separators and the header.");
        }
        double[] row = rows.add(cells.text(0));
        for (int y = 0; y < row.length; y++) {
            row[y] = cells.number(y + 1);
            if (!Double.isNaN(row[y])) {
                withNumbers.set(y);
                triangle &= y < rows.count();
            } else if (!cells.isEmpty(y + 1)) {
                withText.set(y);
            }
        }
    }

    /** Leaves the columns that are genes, in the order of the rows. */
    private void keepGenes(MatrixRows rows, List<String> columns) {
        List<String> genes = rows.genes();
        if (genes.size() == columns.size() && (genes.equals(columns) || areMangledByR(columns, genes))) {
            return;
        }
        Set<String> withRow = new HashSet<>(genes);
        // The last columns of a triangle that was cut short are empty too.
        int[] kept = IntStream.range(0, columns.size())
                .filter(y -> withRow.contains(columns.get(y)) || withNumbers.get(y) || (triangle && !withText.get(y)))
                .toArray();
        List<String> names = IntStream.of(kept).mapToObj(columns::get).toList();
        if (names.size() > genes.size()) {
            String extra = names.stream()
                    .filter(name -> !withRow.contains(name))
                    .findFirst()
                    .orElse(genes.get(0));
            throw lines.error("The matrix ends after " + genes.size() + " of its " + names.size() + " rows, with none"
                    + " for the column " + Names.quote(extra)
                    + ". Check that the file is whole, or remove the column.");
        }
        if (names.size() == genes.size() && (names.equals(genes) || areMangledByR(names, genes))) {
            rows.selectColumns(kept);
        } else {
            rows.selectColumns(columnOfRows(columns, genes));
            triangle = false;
        }
    }

    /** Moves to the header and splits it. That is the first line which names the gene of the next row. */
    private void findHeader() {
        for (int skipped = 0; skipped < PREAMBLE; skipped++) {
            for (byte candidate : Cells.SEPARATORS) {
                separator = candidate;
                if (isHeaderAfter(skipped)) {
                    IntStream.range(0, skipped).forEach(line -> lines.next());
                    cells.split(separator);
                    return;
                }
            }
        }
        // Whatever is wrong with the table is best told by reading it from its first line of several cells.
        do {
            for (byte candidate : Cells.SEPARATORS) {
                separator = candidate;
                if (cells.split(separator) > 1
                        && (separator == '\t' || !lines.peek().contains("\t"))) {
                    cells.split(separator);
                    return;
                }
            }
        } while (!lines.peek().isEmpty() && lines.next());
        cells.split(separator);
    }

    private boolean isHeaderAfter(int skipped) {
        lines.mark();
        IntStream.range(0, skipped).forEach(line -> lines.next());
        List<String> header = cells.split(separator) > 1 ? cells.texts() : List.of();
        // In a matrix without names, the first row of distances would pass for the header of the others.
        boolean distances = skipped > 0 && hasNumber() && !Double.isNaN(cells.number(cells.isEmpty(0) ? 1 : 0));
        boolean found = !header.isEmpty()
                && !distances
                && nextRow()
                && !cells.isEmpty(0)
                && (cells.count() == 1 || hasNumber())
                && header.stream().anyMatch(column -> isNameOf(column, cells.text(0)));
        lines.reset();
        return found;
    }

    private boolean hasNumber() {
        return IntStream.range(1, cells.count()).anyMatch(cell -> !Double.isNaN(cells.number(cell)));
    }

    private boolean nextRow() {
        while (lines.next()) {
            if (cells.split(separator) > 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean areMangledByR(List<String> columns, List<String> genes) {
        return IntStream.range(0, genes.size()).allMatch(i -> isNameOf(columns.get(i), genes.get(i)));
    }

    /** A data frame's column names have a dot for each odd character, and an X before a digit. */
    private static boolean isNameOf(String column, String gene) {
        if (column.equals(gene)) {
            return true;
        }
        String dotted = gene.replaceAll("[^\\p{L}\\p{N}._]", ".");
        return column.equals(dotted) || column.equals("X" + dotted);
    }

    private int[] columnOfRows(List<String> columns, List<String> genes) {
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, columns.size()).forEach(y -> positions.putIfAbsent(columns.get(y), y));
        int[] columnOf = new int[genes.size()];
        for (int y = 0; y < columnOf.length; y++) {
            Integer position = positions.get(genes.get(y));
            if (position == null) {
                throw lines.source()
                        .error("The gene " + Names.quote(genes.get(y)) + " has a row but no column. Give the header"
                                + " the names of the rows." + Names.suggestion(genes.get(y), columns));
            }
            columnOf[y] = position;
        }
        return columnOf;
    }
}
