package org.bestmatch.io.matrix;

import java.util.function.IntConsumer;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.io.source.Encoding;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.table.Cells;

/**
 * A matrix in PHYLIP format: the number of genes, then a row for each. It is square or a lower triangle, rows may be
 * wrapped, and a name either ends at a space or fills the first ten columns.
 */
final class PhylipMatrix {
    private static final int NAME_WIDTH = 10;

    private final LineReader lines;
    private final Cells cells;
    private final MatrixRows rows;

    private enum Shape {
        SQUARE,
        BELOW_DIAGONAL,
        WITH_DIAGONAL
    }

    /** Takes a reader that is on the first line. */
    PhylipMatrix(LineReader lines, IntConsumer beforeRows) {
        this.lines = lines;
        this.cells = new Cells(lines);
        this.rows = new MatrixRows(lines, Numbers.parse(lines.text().strip()), beforeRows);
    }

    DistanceMatrix read() {
        Shape shape = Shape.SQUARE;
        while (lines.next()) {
            cells.split(Cells.SPACES);
            int nameCells = nameCells(values(shape));
            if (rows.count() == 0 && cells.count() - nameCells < Math.min(2, rows.size()) && !abuts(rows.size())) {
                shape = cells.count() == nameCells ? Shape.BELOW_DIAGONAL : Shape.WITH_DIAGONAL;
            }
            readRow(nameCells, values(shape));
        }
        return rows.build(shape != Shape.SQUARE);
    }

    /** Returns how many values the next row has. */
    private int values(Shape shape) {
        return switch (shape) {
            case SQUARE -> rows.size();
            case BELOW_DIAGONAL -> rows.count();
            case WITH_DIAGONAL -> rows.count() + 1;
        };
    }

    private void readRow(int nameCells, int values) {
        boolean abuts = abuts(values);
        String gene = nameCells > 1 || abuts ? firstColumns() : cells.text(0);
        double[] row = rows.add(gene);
        int filled = 0;
        if (abuts) {
            row[filled++] = Numbers.parse(cells.text(0).substring(NAME_WIDTH));
        }
        for (int cell = nameCells; ; cell = 0) {
            if (filled + cells.count() - cell > values) {
                throw lines.error("The row of " + Names.quote(gene) + " does not have " + values
                        + " distances. Check it, and the number of genes on the first line.");
            }
            for (int i = cell; i < cells.count(); i++) {
                row[filled++] = cells.number(i);
            }
            if (filled == values) {
                return;
            }
            if (!lines.next() || cells.split(Cells.SPACES) == 0 || startsRow()) {
                throw lines.error("The row of " + Names.quote(gene) + " ends after " + filled + " of its " + values
                        + " distances. Check it, and the number of genes on the first line.");
            }
        }
    }

    private boolean startsRow() {
        return cells.offset(0) == 0 && Double.isNaN(cells.number(0));
    }

    /** Returns how many words the name has: more than one only in the strict format, as in "gene 1    0.25". */
    private int nameCells(int values) {
        int inside = 1;
        while (inside < cells.count() && cells.offset(inside) + cells.width(inside) <= NAME_WIDTH) {
            if (cells.text(inside).contains(".") && !Double.isNaN(cells.number(inside))) {
                return 1;
            }
            inside++;
        }
        if (inside == 1
                || cells.count() == values + 1
                || (inside < cells.count() && cells.offset(inside) < NAME_WIDTH)) {
            return 1;
        }
        boolean decimalsFollow = inside < cells.count() && cells.text(inside).contains(".");
        return decimalsFollow || cells.count() == values + inside || Double.isNaN(cells.number(1)) ? inside : 1;
    }

    /** Returns whether a name of ten characters runs into the first value, which the strict format allows. */
    private boolean abuts(int values) {
        return cells.count() == values
                && cells.offset(0) == 0
                && cells.text(0).matches(".{" + NAME_WIDTH + "}\\d{1,3}\\.\\d{3,}");
    }

    private String firstColumns() {
        return Encoding.decode(lines.buffer, lines.start, Math.min(lines.end, lines.start + NAME_WIDTH))
                .strip();
    }
}
