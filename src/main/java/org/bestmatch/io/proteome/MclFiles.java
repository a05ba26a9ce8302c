package org.bestmatch.io.proteome;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bestmatch.common.InputException;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.HitGraph;
import org.bestmatch.family.search.Link;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.Cells;
import org.bestmatch.io.table.TableRows;

/**
 * What {@code mcl --abc} reads and writes: a line for each link, and a line for each cluster. Genes go by safe names. The
 * long form of a link, which MCL does not get, goes on with the bit score and the four positions of its hit.
 */
public final class MclFiles {
    private static final int SHORT = 3;
    private static final int LONG = 8;

    private MclFiles() {}

    public static void write(HitGraph graph, List<OutputStream> shortForms, OutputStream longForm) {
        TableRows row = new TableRows();
        graph.forEachLink(link -> {
            if (!link.isDoubtful()) {
                shortForms.forEach(out -> begin(row, link).end().drainTo(out));
            }
            HitTables.addAlignment(begin(row, link), link.hit()).end().drainTo(longForm);
        });
    }

    private static TableRows begin(TableRows row, Link link) {
        return row.add(Genes.safeName(link.gene()))
                .add(Genes.safeName(link.other()))
                .add(link.weight());
    }

    /** Reads links of either form between so many genes. */
    public static void forEachLink(Source source, int genes, Consumer<Link> action) {
        forEachLine(source, cells -> {
            if ((cells.count() != SHORT && cells.count() != LONG)
                    || !(cells.number(2) >= 0)
                    || (cells.count() == LONG && !(cells.number(3) > 0))) {
                throw new InputException("This is not a link. Give a file that 'proteomes graph' wrote.");
            }
            action.accept(new Link(
                    new Hit(
                            Genes.ofSafeName(cells.text(0), genes),
                            Genes.ofSafeName(cells.text(1), genes),
                            cells.count() == LONG ? (float) cells.number(3) : 0,
                            HitTables.span(cells, 4, 5),
                            HitTables.span(cells, 6, 7)),
                    (int) cells.number(2)));
        });
    }

    public static List<int[]> readClusters(Source source, Genes genes) {
        List<int[]> clusters = new ArrayList<>();
        forEachLine(
                source,
                cells -> clusters.add(
                        cells.texts().stream().mapToInt(genes::ofSafeName).toArray()));
        return clusters;
    }

    private static void forEachLine(Source source, Consumer<Cells> action) {
        try (LineReader lines = source.lines()) {
            Cells cells = new Cells(lines);
            while (lines.next()) {
                cells.split(Cells.SPACES);
                try {
                    action.accept(cells);
                } catch (InputException e) {
                    throw lines.error(String.valueOf(e.getMessage()));
                }
            }
        }
    }
}
