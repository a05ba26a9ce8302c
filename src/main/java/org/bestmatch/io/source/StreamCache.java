package org.bestmatch.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what can be read only once, such as a pipe or the entries of a tar archive, so that any thread can read any
 * part later. The first megabytes stay in memory. The rest goes to a file without a name, which no kill can leave
 * behind.
 */
public final class StreamCache implements Closeable {
    private static final int IN_MEMORY = 4 << 20;

    private final byte[] block = new byte[1 << 16];
    private byte[] head = new byte[0];
    private @Nullable FileChannel file;
    private long size;

    /** Returns the folder for temporary files, which on a cluster TMPDIR names. */
    public static Path temporaryFolder() {
        String named = System.getenv("TMPDIR");
        boolean usable = named != null && !named.isEmpty() && Files.isDirectory(Path.of(named));
        return Path.of(usable ? named : System.getProperty("java.io.tmpdir"));
    }

    /** Returns the failure to write to that folder, with its fix. */
    public static UncheckedIOException cannotWrite(IOException cause) {
        return new UncheckedIOException(
                "Cannot write a temporary file in " + temporaryFolder() + " (" + cause.getMessage()
                        + "). Set TMPDIR to a folder with room.",
                cause);
    }

    public long size() {
        return size;
    }

    /** Keeps the rest of a stream. An IOException is the stream's; the spool's own are unchecked. */
    Source.Bytes keep(InputStream in) throws IOException {
        long from = size;
        for (int count = in.read(block); count >= 0; count = in.read(block)) {
            append(block, count);
        }
        return range(from, size);
    }

    /** Returns a part of what was appended. */
    public Source.Bytes range(long from, long to) {
        return () -> new Range(from, to);
    }

    public void append(byte[] bytes, int count) {
        int kept = (int) Math.max(0, Math.min(count, IN_MEMORY - size));
        if (kept > 0) {
            if (size + kept > head.length) {
                head = Arrays.copyOf(head, (int) Math.min(IN_MEMORY, 2 * (size + kept)));
            }
            System.arraycopy(bytes, 0, head, (int) size, kept);
        }
        try {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes, kept, count - kept); rest.hasRemaining(); ) {
                file().write(rest);
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
        size += count;
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile(temporaryFolder(), "bestmatch", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Range extends InputStream {
        private long at;
        private final long to;

        Range(long from, long to) {
            this.at = from;
            this.to = to;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (at == to) {
                return length == 0 ? 0 : -1;
            }
            int count = (int) Math.min(length, to - at);
            if (at < IN_MEMORY) {
                count = (int) Math.min(count, IN_MEMORY - at);
                System.arraycopy(head, (int) at, bytes, offset, count);
            } else {
                count = file().read(ByteBuffer.wrap(bytes, offset, count), at - IN_MEMORY);
            }
            at += count;
            return count;
        }
    }
}
