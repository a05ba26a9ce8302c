package org.bestmatch.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.bestmatch.common.InputException;

/**
 * A cursor over the lines of a {@link Source} that are not blank. It takes LF, CRLF and CR and drops byte-order marks.
 * The readers of this package parse each line in place, as bytes.
 */
public final class LineReader implements Closeable {
    /** The longest line in bytes. A tree of 50,000 leaves on one line takes about 3 MB. */
    static final int MAX_LINE = 32 << 20;

    /** Holds the current line, from {@link #start} up to {@link #end}. */
    public byte[] buffer = new byte[8192];

    public int start;
    public int end;

    private final Source source;
    private final InputStream in;
    private int unread;
    private int filled;
    private boolean exhausted;
    private long number;
    private boolean afterBlank;
    private int mark = -1;
    private int lengthAtMark;
    private int unreadAtMark;
    private long numberAtMark;

    /** Takes the text of a source, or the rest of it. */
    public LineReader(Source source, InputStream in) {
        this.source = source;
        this.in = in;
    }

    /** Moves to the next line that is not blank, and returns whether there is one. */
    public boolean next() {
        afterBlank = false;
        while (advance()) {
            for (int i = start; i < end; i++) {
                if (!isSpace(buffer[i])) {
                    return true;
                }
            }
            afterBlank = true;
        }
        return false;
    }

    /** Returns the current line without its line end. */
    public String text() {
        return Encoding.decode(buffer, start, end);
    }

    /** Returns the number of the current line, counting from 1. */
    public long number() {
        return number;
    }

    /** Returns an error about the current line. */
    public InputException error(String message) {
        return error(number, message);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    public InputException error(long line, String message) {
        return new InputException(message).at(source.name() + ", line " + line);
    }

    public Source source() {
        return source;
    }

    /** Returns whether a blank line came just before the current one. */
    public boolean followsBlank() {
        return afterBlank;
    }

    /** Remembers the current line, so that a reader can look ahead even in a pipe. */
    public void mark() {
        mark = start;
        lengthAtMark = end - start;
        unreadAtMark = unread - start;
        numberAtMark = number;
    }

    /** Goes back to the mark and forgets it. */
    public void reset() {
        start = mark;
        end = mark + lengthAtMark;
        unread = mark + unreadAtMark;
        number = numberAtMark;
        mark = -1;
    }

    /** Returns the next line without moving, or the empty string at the end. */
    public String peek() {
        mark();
        String line = next() ? text() : "";
        reset();
        return line;
    }

    /** Returns the first position from here on in the current line that holds no space, or its end. */
    public int skipSpaces(int from) {
        int at = from;
        while (at < end && isSpace(buffer[at])) {
            at++;
        }
        return at;
    }

    /** Returns the first position from here on in the current line that holds a space, or its end. */
    public int skipWord(int from) {
        int at = from;
        while (at < end && !isSpace(buffer[at])) {
            at++;
        }
        return at;
    }

    public static boolean isSpace(byte b) {
        return b >= 0 && b <= ' ';
    }

    private boolean advance() {
        int length = 0;
        while (true) {
            int stop = lineEnd(unread + length);
            length = stop - unread;
            // One byte more must be in sight, to tell CR from CRLF.
            if (stop + 1 < filled || exhausted) {
                break;
            }
            fill();
        }
        if (unread == filled) {
            start = unread;
            end = unread;
            return false;
        }
        number++;
        start = unread;
        end = start + length;
        boolean crlf = end + 1 < filled && buffer[end] == '\r' && buffer[end + 1] == '\n';
        unread = Math.min(filled, end + (crlf ? 2 : 1));
        // Files joined with cat have marks in the middle too.
        while (end - start >= 3
                && buffer[start] == (byte) 0xEF
                && buffer[start + 1] == (byte) 0xBB
                && buffer[start + 2] == (byte) 0xBF) {
            start += 3;
        }
        return true;
    }

    private int lineEnd(int from) {
        byte[] bytes = buffer;
        for (int i = from; i < filled; i++) {
            byte b = bytes[i];
            if (b <= '\r') {
                if (b == '\n' || b == '\r') {
                    return i;
                }
                if (b == 0) {
                    throw error(
                            number + 1,
                            "This is not text. Save a spreadsheet or a document as plain text, and unpack an archive.");
                }
            }
        }
        return filled;
    }

    private void fill() {
        if (filled == buffer.length) {
            int keep = mark >= 0 ? mark : unread;
            if (filled - keep >= MAX_LINE) {
                throw error(number + 1, "The line is longer than the limit of " + (MAX_LINE >> 20) + " MB. Wrap it.");
            }
            System.arraycopy(buffer, keep, buffer, 0, filled - keep);
            filled -= keep;
            unread -= keep;
            mark = Math.min(mark, 0);
            if (buffer.length < MAX_LINE && (filled > buffer.length / 2 || buffer.length < 1 << 16)) {
                buffer = Arrays.copyOf(buffer, 2 * buffer.length);
            }
        }
        try {
            int count = in.read(buffer, filled, buffer.length - filled);
            exhausted = count < 0;
            filled += Math.max(0, count);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }
}
