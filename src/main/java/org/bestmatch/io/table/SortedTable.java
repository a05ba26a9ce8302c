package org.bestmatch.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;

/** Finds rows in a large table by bisection, where a step wrote it sorted by one column. The table is its own index. */
public final class SortedTable {
    /** Reading so many bytes in a row takes no longer than another jump. */
    private static final int NEAR = 1 << 16;

    private final Path path;
    private final FileChannel file;
    private final int column;

    private SortedTable(Path path, FileChannel file, int column) {
        this.path = path;
        this.file = file;
        this.column = column;
    }

    /**
     * Returns the header and the rows that have one of some values in a column. Where the file is small, compressed, or not as it
     * was written, it is returned whole, and its reader passes over the other rows.
     */
    public static Source rows(Path path, String name, NavigableSet<String> values) {
        Source whole = Source.file(path);
        try (FileChannel file = FileChannel.open(path);
                LineReader lines = whole.lines()) {
            String header = lines.peek();
            byte[] start = (header + "\n").getBytes(UTF_8);
            int column = List.of(header.split("\t")).indexOf(name);
            if (column < 0
                    || file.size() < NEAR
                    || !Arrays.equals(start, Channels.newInputStream(file).readNBytes(start.length))) {
                return whole;
            }
            ByteArrayOutputStream found = new ByteArrayOutputStream();
            found.writeBytes(start);
            for (String value : values) {
                if (!new SortedTable(path, file, column).copy(value, start.length - 1, found)) {
                    return whole;
                }
            }
            return Source.of(path + ", among the rows of " + String.join(", ", values), found.toByteArray());
        } catch (IOException e) {
            throw whole.unreadable(e);
        }
    }

    /** Copies the rows with a value, and returns whether all rows that were seen on the way are in order. */
    private boolean copy(String value, long headerEnd, ByteArrayOutputStream found) throws IOException {
        long from = headerEnd;
        String least = "";
        Optional<String> most = Optional.empty();
        for (long to = file.size(); to - from > NEAR; ) {
            long middle = (from + to) / 2;
            LineReader lines = linesAfter(middle);
            Optional<String> there = lines.next() ? Optional.of(value(lines)) : Optional.empty();
            if (there.isPresent()
                    && (there.get().compareTo(least) < 0 || there.get().compareTo(most.orElse(there.get())) > 0)) {
                return false;
            }
            if (there.isPresent() && there.get().compareTo(value) < 0) {
                from = middle;
                least = there.get();
            } else {
                to = middle;
                most = there;
            }
        }
        for (LineReader lines = linesAfter(from); lines.next() && least.compareTo(value) <= 0; ) {
            String there = value(lines);
            if (there.compareTo(least) < 0) {
                return false;
            }
            least = there;
            if (there.equals(value)) {
                found.write(lines.buffer, lines.start, lines.end - lines.start);
                found.write('\n');
            }
        }
        return true;
    }

    /** Returns the lines that begin after a byte. Closing them would close the file. */
    private LineReader linesAfter(long position) throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(file.position(position)));
        int letter = in.read();
        while (letter >= 0 && letter != '\n') {
            letter = in.read();
        }
        return new LineReader(Source.file(path), in);
    }

    private String value(LineReader lines) {
        Cells cells = new Cells(lines);
        cells.split((byte) '\t');
        return cells.text(column);
    }
}
