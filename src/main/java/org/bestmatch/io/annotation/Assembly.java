package org.bestmatch.io.annotation;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.reference.FastaSequenceIndex;
import htsjdk.samtools.reference.IndexedFastaSequenceFile;
import htsjdk.samtools.seekablestream.SeekablePathStream;
import htsjdk.samtools.seekablestream.SeekableStream;
import htsjdk.samtools.util.SequenceUtil;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bestmatch.common.Names;
import org.bestmatch.io.annotation.Exons.Segment;
import org.bestmatch.io.source.Encoding;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.source.StreamCache;

/**
 * A genome's sequence, read through htsjdk's indexed FASTA, so that no chromosome is held in memory. An index needs
 * even lines and no compression, which downloads do not have. So the bases go to a temporary file without a name.
 */
public final class Assembly implements Closeable {
    /** The most bases that code for one protein. The longest known one takes 135,000. */
    static final int MAX_CODING = 3_000_000;

    private static final int MAX_HEADER = 1 << 16;
    private static final int LINE = 1 << 16;

    private final Source source;
    private final Map<String, Contig> contigs;
    private final IndexedFastaSequenceFile fasta;

    /** A sequence in the temporary file, where it goes by its offset. */
    private static final class Contig {
        final long offset;
        long length;

        Contig(long offset) {
            this.offset = offset;
        }
    }

    private Assembly(Source source, Map<String, Contig> contigs, SeekableStream bases) {
        this.source = source;
        this.contigs = contigs;
        StringBuilder index = new StringBuilder();
        contigs.values().stream()
                .filter(contig -> contig.length > 0)
                .forEach(contig -> index.append(contig.offset + "\t" + contig.length + "\t" + contig.offset + "\t"
                        + LINE + "\t" + (LINE + 1) + "\n"));
        fasta = new IndexedFastaSequenceFile(
                source.name(),
                bases,
                new FastaSequenceIndex(new ByteArrayInputStream(index.toString().getBytes(UTF_8))),
                null);
    }

    /** Reads a FASTA file, or the sequences at the end of a GFF3 file. */
    public static Assembly open(Source source) {
        try {
            Path file = Files.createTempFile(StreamCache.temporaryFolder(), "bestmatch", ".fa");
            SeekableStream bases = new SeekablePathStream(file);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), LINE)) {
                Files.delete(file);
                return new Assembly(source, new Copier(source, out).copy(), bases);
            } catch (RuntimeException | IOException e) {
                bases.close();
                throw e;
            }
        } catch (IOException e) {
            throw StreamCache.cannotWrite(e);
        }
    }

    public boolean has(String contig) {
        return contigs.containsKey(contig);
    }

    /** Returns the bases of a transcript's segments, end to end. */
    public String splice(Transcript transcript, List<Segment> segments) {
        StringBuilder bases = new StringBuilder();
        for (Segment segment : segments) {
            Contig contig = contigs.get(segment.contig());
            if (contig == null || segment.start() > contig.length || segment.end() - segment.start() >= contig.length) {
                throw source.error(Names.quote(transcript.names().get(0)) + " lies past the end of "
                        + Names.quote(segment.contig()) + ". Give the assembly that was annotated.");
            }
            if (bases.length() + (long) segment.end() - segment.start() > MAX_CODING) {
                throw source.error("The coding sequence of "
                        + Names.quote(transcript.names().get(0)) + " is longer than the limit of " + MAX_CODING
                        + " bases. Correct the annotation.");
            }
            // GFF3 lets a feature run past the end of a circular sequence, and on from its start.
            String part = bases(contig, segment.start(), Math.min(segment.end(), contig.length))
                    + (segment.end() > contig.length ? bases(contig, 1, segment.end() - contig.length) : "");
            bases.append(segment.reverse() ? SequenceUtil.reverseComplement(part) : part);
        }
        return bases.toString();
    }

    private String bases(Contig contig, long start, long end) {
        return new String(
                fasta.getSubsequenceAt(Long.toString(contig.offset), start, end).getBases(), US_ASCII);
    }

    @Override
    public void close() {
        try {
            fasta.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Goes byte by byte, as a chromosome on one line is longer than any line that is held in memory. */
    private static final class Copier {
        private final Source source;
        private final OutputStream out;
        private final Map<String, Contig> contigs = new HashMap<>();
        private final ByteArrayOutputStream header = new ByteArrayOutputStream();
        private final byte[] block = new byte[2 * LINE];
        private int size;
        private long written;
        private Contig current = new Contig(-1);
        /** The first byte of the current line, or 0 before it. */
        private byte opener;

        Copier(Source source, OutputStream out) {
            this.source = source;
            this.out = out;
        }

        Map<String, Contig> copy() throws IOException {
            byte[] read = new byte[LINE];
            try (InputStream in = source.openText()) {
                for (int count = in.read(read); count >= 0; count = in.read(read)) {
                    for (int i = 0; i < count; i++) {
                        take(read[i]);
                    }
                    flush();
                }
            } catch (IOException e) {
                throw source.unreadable(e);
            }
            out.flush();
            if (contigs.isEmpty()) {
                throw source.error("The file holds no sequence. Give the genome or the proteins in FASTA format.");
            }
            return contigs;
        }

        private void take(byte b) {
            if (b == '\n' || b == '\r') {
                if (opener == '>') {
                    begin(Encoding.decode(header.toByteArray(), 0, header.size())
                            .strip()
                            .split("\\s", 2)[0]);
                }
                opener = 0;
            } else if (opener == '>') {
                if (header.size() < MAX_HEADER) {
                    header.write(b);
                }
            } else if (b > ' ') {
                opener = opener == 0 ? b : opener;
                if (current.offset >= 0 && opener != '>' && opener != ';' && opener != '#') {
                    block[size++] = (byte) (b >= 'a' ? b - 'a' + 'A' : b);
                    if (++current.length % LINE == 0) {
                        block[size++] = '\n';
                    }
                }
            }
        }

        private void begin(String name) {
            header.reset();
            current = new Contig(written + size);
            if (contigs.put(name, current) != null) {
                throw source.error("The sequence " + Names.quote(name) + " occurs twice. Remove or rename one.");
            }
        }

        private void flush() {
            try {
                out.write(block, 0, size);
            } catch (IOException e) {
                throw StreamCache.cannotWrite(e);
            }
            written += size;
            size = 0;
        }
    }
}
