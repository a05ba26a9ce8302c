package org.bestmatch.io.output;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.bestmatch.io.table.TableWriter;

/**
 * The results of a step, which appear at {@link #commit} or not at all. They go to a folder, to an archive if the name
 * ends in {@code .tar.gz}, or to standard output for {@code -}. Standard output gets only what was declared first: one
 * file as it is, or several families as a tar archive.
 *
 * <p>Declare every result before the work starts. That is when a clash with an input or with stale results is refused.
 */
public final class Output implements Closeable {
    private final Path path;
    private final Destination destination;
    private final Staging staging;
    private final List<OutputStream> streams = new ArrayList<>();
    private final List<List<String>> declared = new ArrayList<>();
    private final Set<String> written = new ConcurrentSkipListSet<>();

    private Output(Path path, Destination destination) throws IOException {
        this.path = path;
        this.destination = destination;
        this.staging = new Staging(destination.stagingParent());
    }

    /** Prepares to write to a path, and never over one of the inputs. */
    public static Output open(Path path, Collection<Path> inputs) {
        try {
            return new Output(path, Destination.of(path, new Inputs(inputs)));
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    /** Declares a table and writes its header. */
    public TableWriter table(String name, List<String> columns) {
        return new TableWriter(file(name), columns);
    }

    /** The same, for columns that are separated by spaces. */
    public TableWriter table(String name, String columns) {
        return new TableWriter(file(name), columns);
    }

    /** Declares a file, whose name may have folders in it, and opens it until {@link #commit}. A name that ends in {@code .tsv.gz} or {@code .fa.gz} gets its content compressed. */
    public OutputStream file(String name) {
        reserve(name);
        OutputStream out = create(name, 1 << 16);
        streams.add(out);
        return out;
    }

    /** Declares a file and writes it whole. */
    public void text(String name, String content) {
        try {
            file(name).write(content.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    /** Declares a file that this run may not write, so that one left by an earlier run goes. */
    public void reserve(String name) {
        destination.claim(List.of(name));
        declared.add(List.of(name));
    }

    /**
     * Declares a file for each family.
     *
     * @param folder a subfolder, or the empty string
     * @param extension such as {@code ".nwk"}
     */
    public PerFamily families(String folder, String extension, Collection<String> families) {
        PerFamily files = new PerFamily(folder.isEmpty() ? "" : folder + "/", extension);
        List<String> names = families.stream().map(files::fileOf).toList();
        destination.claim(names);
        destination.refuseOthers(folder, extension, names);
        declared.add(names);
        return files;
    }

    /** Makes the results appear, in place of those of an earlier run. */
    public void commit() {
        try {
            for (OutputStream out : streams) {
                out.close();
            }
            destination.publish(staging, declared, written);
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    /** Discards whatever was not committed. */
    @Override
    public void close() {
        try (staging) {
            for (OutputStream out : streams) {
                out.close();
            }
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    /** A file for each family. Any thread may write one. */
    public final class PerFamily {
        private final String prefix;
        private final String extension;

        private PerFamily(String prefix, String extension) {
            this.prefix = prefix;
            this.extension = extension;
        }

        /** Writes the file of a family. If the content fails, there is no file. */
        public void write(String family, Consumer<OutputStream> content) {
            String name = fileOf(family);
            try (OutputStream out = create(name, 1 << 13)) {
                content.accept(out);
            } catch (IOException e) {
                throw failure(path, e);
            } catch (RuntimeException e) {
                written.remove(name);
                staging.files().resolve(name).toFile().delete();
                throw e;
            }
        }

        /** Writes one line, such as a tree, and its line end. */
        public void writeLine(String family, String line) {
            write(family, out -> {
                try {
                    out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
                } catch (IOException e) {
                    throw failure(path, e);
                }
            });
        }

        private String fileOf(String family) {
            return prefix + family.replace('/', '_').replace('\0', '_') + extension;
        }
    }

    private OutputStream create(String name, int buffer) {
        Path file = staging.files().resolve(name);
        try {
            if (name.contains("/")) {
                Destination.makeParent(file);
            }
            written.add(name);
            OutputStream out = Files.newOutputStream(file);
            return new BufferedOutputStream(
                    name.endsWith(".tsv.gz") || name.endsWith(".fa.gz") ? compressing(out) : out, buffer);
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    private static OutputStream compressing(OutputStream out) throws IOException {
        GzipParameters fast = new GzipParameters();
        fast.setCompressionLevel(Deflater.BEST_SPEED);
        fast.setBufferSize(1 << 16);
        return new GzipCompressorOutputStream(out, fast);
    }

    private static UncheckedIOException failure(Path path, IOException cause) {
        return new UncheckedIOException("Cannot write " + path + " (" + reason(cause) + ").", cause);
    }

    private static String reason(IOException cause) {
        return cause instanceof AccessDeniedException
                ? "no permission for " + cause.getMessage()
                : String.valueOf(cause.getMessage());
    }
}
