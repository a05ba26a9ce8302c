package org.bestmatch.io.sequence;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.bestmatch.common.Names;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.io.source.Encoding;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.OrthoFinderResults;
import org.bestmatch.io.source.Source;

/** Sequences in FASTA format, aligned or not. A gene's name is the first word of its header. */
public final class Fasta {
    private Fasta() {}

    /**
     * A record of a file.
     *
     * @param description the header after the name
     * @param letters in ASCII, gaps included
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Entry(String name, String description, byte[] letters) {}

    /** Returns the ASCII letters of each gene, gaps included, in the order of the file. Names must be distinct. */
    static Map<String, byte[]> read(LineReader lines) {
        Map<String, byte[]> sequences = new LinkedHashMap<>();
        parse(lines, entry -> sequences.put(entry.name(), entry.letters()));
        return sequences;
    }

    /** Like {@link #read}, but holds one sequence at a time. */
    public static void forEach(Source source, BiConsumer<String, byte[]> action) {
        try (LineReader lines = source.lines()) {
            parse(lines, entry -> action.accept(entry.name(), entry.letters()));
        }
    }

    static void parse(LineReader lines, Consumer<Entry> action) {
        Map<String, Long> lineOf = new LinkedHashMap<>();
        Letters letters = new Letters();
        String gene = null;
        String description = "";
        while (lines.next()) {
            int first = lines.skipSpaces(lines.start);
            if (lines.buffer[first] == '>') {
                if (gene != null) {
                    action.accept(new Entry(gene, description, letters.take()));
                }
                gene = name(lines, first + 1);
                description = Encoding.decode(lines.buffer, lines.skipWord(lines.skipSpaces(first + 1)), lines.end)
                        .strip();
                Long earlier = lineOf.put(gene, lines.number());
                if (earlier != null) {
                    throw lines.error("The gene " + Names.quote(gene) + " occurs twice, first on line " + earlier + ". "
                            + (OrthoFinderResults.isOrthogroup(lines.source())
                                    ? OrthoFinderResults.SHARED_IDS
                                    : "Remove or rename one. A name ends at the first space."));
                }
            } else if (lines.buffer[first] != ';' && lines.buffer[first] != '#') {
                if (gene == null) {
                    throw lines.error(
                            "This is not FASTA, which begins with '>' and a gene's name, nor PHYLIP, Clustal or Stockholm format. Check the file.");
                }
                letters.append(lines, first, gene);
            }
        }
        if (gene == null) {
            throw lines.source().error("The file holds no sequence. Remove it, or check the step that made it.");
        }
        action.accept(new Entry(gene, description, letters.take()));
    }

    private static String name(LineReader lines, int after) {
        int from = lines.skipSpaces(after);
        int to = lines.skipWord(from);
        if (from == to) {
            throw lines.error("A sequence has no name. Put one after the '>'.");
        }
        return Encoding.decode(lines.buffer, from, to);
    }

    /** Writes an alignment with a line for each row. Missing data becomes gaps. */
    public static void write(Alignment alignment, OutputStream out) {
        for (int gene = 0; gene < alignment.size(); gene++) {
            byte[] row = alignment.states(gene);
            for (int column = 0; column < row.length; column++) {
                row[column] = alignment.alphabet().letter(row[column]);
            }
            write(alignment.genes().get(gene), row, out);
        }
    }

    /** Writes one sequence on one line. Spaces in the name become underscores, as a name ends at a space. */
    public static void write(String gene, byte[] letters, OutputStream out) {
        try {
            out.write(('>' + gene.replace(' ', '_').replace('\t', '_') + '\n').getBytes(StandardCharsets.UTF_8));
            out.write(letters);
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
