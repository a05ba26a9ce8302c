package org.bestmatch.io.sequence;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;

/** The sequences of a FASTA file, which need not be aligned. */
public record Sequences(Alphabet alphabet, SortedMap<String, String> byGene) {
    /** Reads a family. A gene that has a placeholder for a sequence is left out with a warning. */
    public static Sequences read(Source source) {
        Map<String, byte[]> letters = Alignments.readRows(source);
        SortedMap<String, String> byGene = new TreeMap<>();
        letters.forEach((gene, sequence) -> {
            if (Placeholders.isOne(sequence)) {
                Log.warn(
                        source.name() + ": Left out " + Names.quote(gene) + ", which has text in place of a sequence.");
            } else {
                byGene.put(gene, new String(sequence, US_ASCII));
            }
        });
        if (byGene.isEmpty()) {
            throw source.error("The file has text in place of every sequence. Remove it.");
        }
        return new Sequences(alphabetOf(source, letters.values()), byGene);
    }

    /** Reads every record as it stands, in the order of the file. Only FASTA has descriptions. */
    public static List<Fasta.Entry> entries(Source source) {
        List<Fasta.Entry> entries = new ArrayList<>();
        try (LineReader lines = source.lines()) {
            Alignments.readUnlessFasta(lines)
                    .ifPresentOrElse(
                            rows -> rows.forEach((gene, row) -> entries.add(new Fasta.Entry(gene, "", row))),
                            () -> Fasta.parse(lines, entries::add));
        }
        return entries;
    }

    /** Returns the alphabet that some ASCII letters show. */
    public static Alphabet alphabetOf(Source source, Collection<byte[]> sequences) {
        return Alignments.alphabet(
                source,
                sequences.stream().filter(row -> !Placeholders.isOne(row)).toList(),
                null);
    }

    public static void write(String gene, String sequence, OutputStream out) {
        Fasta.write(gene, sequence.getBytes(US_ASCII), out);
    }
}
