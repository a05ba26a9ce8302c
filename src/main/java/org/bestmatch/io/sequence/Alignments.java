package org.bestmatch.io.sequence;

import static java.nio.charset.StandardCharsets.US_ASCII;

import htsjdk.samtools.util.SequenceUtil;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.jspecify.annotations.Nullable;

/** Reads multiple alignments, and finds their format and their alphabet from the content. */
public final class Alignments {
    /** With fewer letters than this, a protein can look like DNA by chance. */
    private static final int TELLING_LETTERS = 100;

    private Alignments() {}

    /** Reads an alignment in the alphabet that its letters show. */
    public static Alignment read(Source source) {
        return read(source, null);
    }

    /**
     * Reads an alignment.
     *
     * @param expected the alphabet that the user's model is for, which is refused if the letters contradict it
     */
    public static Alignment read(Source source, @Nullable Alphabet expected) {
        return checked(source, readRows(source), expected);
    }

    /** Makes an alignment of rows that a program holds, with the same checks. */
    public static Alignment of(Map<String, String> rows) {
        Source source = Source.of("the alignment", "");
        if (rows.isEmpty()) {
            throw source.error("There is no sequence. Give at least one.");
        }
        Map<String, byte[]> letters = new TreeMap<>();
        rows.forEach((gene, row) -> {
            row.codePoints().filter(c -> !Letters.isAllowed(c)).findFirst().ifPresent(c -> {
                throw source.error(Letters.objection(gene, c));
            });
            letters.put(gene, row.getBytes(US_ASCII));
        });
        return checked(source, letters, null);
    }

    private static Alignment checked(Source source, Map<String, byte[]> rows, @Nullable Alphabet expected) {
        try {
            GeneFamily.checkSize(rows.size());
        } catch (InputException e) {
            throw e.at(source.name());
        }
        checkAligned(source, rows);
        return Alignment.of(alphabet(source, rows.values(), expected), rows);
    }

    /** Returns the letters of each gene in a FASTA, PHYLIP, Clustal or Stockholm file. */
    static Map<String, byte[]> readRows(Source source) {
        try (LineReader lines = source.lines()) {
            return readUnlessFasta(lines).orElseGet(() -> MatchDots.resolveIfPlain(Fasta.read(lines)));
        }
    }

    static Optional<Map<String, byte[]>> readUnlessFasta(LineReader lines) {
        String first = lines.peek().strip();
        if (first.regionMatches(true, 0, "#NEXUS", 0, 6)) {
            throw lines.source().error("Alignments in NEXUS format are not read. Save it as FASTA.");
        }
        if (BlockAlignment.isClustal(first)) {
            return Optional.of(MatchDots.resolveIfPlain(BlockAlignment.readClustal(lines)));
        }
        if (BlockAlignment.isStockholm(first)) {
            return Optional.of(BlockAlignment.readStockholm(lines));
        }
        return PhylipAlignment.isHeader(first)
                ? Optional.of(MatchDots.resolve(PhylipAlignment.read(lines)))
                : Optional.empty();
    }

    private static void checkAligned(Source source, Map<String, byte[]> rows) {
        Map.Entry<String, byte[]> first = rows.entrySet().iterator().next();
        rows.forEach((gene, row) -> {
            if (row.length != first.getValue().length) {
                throw source.error(Names.quote(gene) + " has " + row.length + " columns but "
                        + Names.quote(first.getKey()) + " has " + first.getValue().length
                        + ". Align the sequences, or give unaligned ones to 'bestmatch run --sequences'.");
            }
        });
        if (first.getValue().length == 0) {
            throw source.error("The sequences are empty. Remove the file, or check the step that made it.");
        }
    }

    static Alphabet alphabet(Source source, Collection<byte[]> rows, @Nullable Alphabet expected) {
        long[] counts = new long[128];
        for (byte[] row : rows) {
            for (byte letter : row) {
                counts[letter]++;
            }
        }
        long bases = 0;
        long codes = 0;
        long aminoAcids = 0;
        for (byte letter = 'A'; letter <= 'Z'; letter++) {
            long count = counts[letter] + counts[Character.toLowerCase(letter)];
            if (Alphabet.DNA.state(letter) != Alphabet.DNA.missing()) {
                bases += count;
            } else if (count > 0 && letter != 'N' && letter != 'X') {
                codes += SequenceUtil.isIUPAC(letter) ? count : 0;
                aminoAcids += SequenceUtil.isIUPAC(letter) ? 0 : count;
            }
        }
        long letters = bases + codes + aminoAcids;
        // In proteins, about 25% of the letters spell bases, and 35% spell nothing that DNA may hold.
        boolean mayBeDna = 100 * aminoAcids <= letters;
        boolean dna = mayBeDna && bases >= (letters < TELLING_LETTERS ? 0.75 : 0.5) * (double) letters;
        if (expected == Alphabet.DNA && !mayBeDna) {
            throw source.error("These are proteins, but the model is for DNA. Choose another --model.");
        }
        if (expected == Alphabet.PROTEIN && dna && letters >= TELLING_LETTERS) {
            throw source.error("This is DNA, but the model is for proteins. Choose another --model.");
        }
        if (expected != null) {
            return expected;
        }
        return dna ? Alphabet.DNA : Alphabet.PROTEIN;
    }
}
