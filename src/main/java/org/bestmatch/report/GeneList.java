package org.bestmatch.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** The gene names that a page can search: lines of tab-separated names, compressed as they come. */
final class GeneList {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final DeflaterOutputStream out = new DeflaterOutputStream(bytes);
    private long room;
    private long leftOut;

    GeneList(long mostGenes) {
        this.room = mostGenes;
    }

    /** Adds a line and returns whether its names fitted. If they did not, the line is empty. */
    boolean add(List<String> names) {
        boolean fits = names.size() <= room;
        room -= fits ? names.size() : 0;
        leftOut += fits ? 0 : names.size();
        try {
            out.write(((fits ? String.join("\t", names) : "") + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return fits;
    }

    long leftOut() {
        return leftOut;
    }

    /** Ends the list and returns it in zlib's format. */
    byte[] finish() {
        try {
            out.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
