package org.bestmatch.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.bestmatch.common.Names;
import org.bestmatch.io.result.GeneIndex;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.Cells;

/** Merges tables that the steps wrote, which are sorted by their first column, without parsing more than that cell. */
public final class TableMerge {
    private static final String BY_FAMILY = "family\t";

    private TableMerge() {}

    /**
     * Writes the rows of all parts in the order of their families.
     *
     * @param mayOverlap whether several parts may have rows of one family
     */
    public static void merge(List<Source> sources, boolean mayOverlap, OutputStream out) {
        List<Part> parts = new ArrayList<>();
        try {
            sources.forEach(source -> parts.add(new Part(source.lines())));
            String header = header(parts);
            out.write((header + "\n").getBytes(UTF_8));
            PriorityQueue<Part> waiting = new PriorityQueue<>(
                    Comparator.<Part, String>comparing(part -> part.family).thenComparing(part -> part.lines.text()));
            parts.stream().filter(part -> part.lines.next()).map(Part::atFamily).forEach(waiting::add);
            for (String previous = ""; !waiting.isEmpty(); ) {
                Part part = waiting.remove();
                int order = part.family.compareTo(previous);
                if (order < 0 || (order == 0 && !mayOverlap && header.startsWith(BY_FAMILY))) {
                    throw part.lines.error("The family " + Names.quote(part.family) + " is out of order, or is in two"
                            + " batches. Give each batch once, as its step wrote it.");
                }
                previous = part.family;
                if (part.copyFamily(out)) {
                    waiting.add(part.atFamily());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            parts.forEach(part -> part.lines.close());
        }
    }

    /** Returns whether a file is a table that batches each have a part of: its first column is the family, or the key of an index. */
    public static boolean isByFamily(Source source) {
        try (LineReader lines = source.lines()) {
            return lines.next() && isByFamily(lines.text());
        }
    }

    private static boolean isByFamily(String header) {
        return header.startsWith(BY_FAMILY) || header.equals(GeneIndex.HEADER);
    }

    /** Writes a small file that all batches share, such as the species tree. */
    public static void copyCommon(List<Source> sources, OutputStream out) {
        String text = textOf(sources.get(0));
        for (Source source : sources) {
            if (!textOf(source).equals(text)) {
                throw source.error("This file is not by family, and differs from "
                        + sources.get(0).name() + ". Give batches that were run with the same settings.");
            }
        }
        try {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String textOf(Source source) {
        StringBuilder text = new StringBuilder();
        try (LineReader lines = source.lines()) {
            while (lines.next()) {
                text.append(lines.text()).append('\n');
            }
        }
        return text.toString();
    }

    private static String header(List<Part> parts) {
        String header = parts.get(0).lines.peek();
        for (Part part : parts) {
            if (!part.lines.next() || !part.lines.text().equals(header) || !isByFamily(header)) {
                throw part.lines.error("The header must begin with 'family', and be that of the other batches.");
            }
        }
        return header;
    }

    private static final class Part {
        final LineReader lines;
        final Cells cells;
        String family = "";

        Part(LineReader lines) {
            this.lines = lines;
            this.cells = new Cells(lines);
        }

        Part atFamily() {
            cells.split((byte) '\t');
            family = cells.text(0);
            return this;
        }

        /** Copies the rows of the current family, and returns whether another follows. */
        boolean copyFamily(OutputStream out) throws IOException {
            byte[] cell = Arrays.copyOfRange(lines.buffer, lines.start, lines.start + cells.width(0) + 1);
            do {
                out.write(lines.buffer, lines.start, lines.end - lines.start);
                out.write('\n');
                if (!lines.next()) {
                    return false;
                }
            } while (Arrays.equals(
                    cell, 0, cell.length, lines.buffer, lines.start, Math.min(lines.end, lines.start + cell.length)));
            return true;
        }
    }
}
