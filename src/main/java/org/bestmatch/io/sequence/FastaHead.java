package org.bestmatch.io.sequence;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.genome.Header;
import org.bestmatch.io.source.Source;

/**
 * What the start of a FASTA file shows. A look at it costs little even if the file is a genome.
 */
public record FastaHead(List<Header> headers, Alphabet alphabet) {
    private static final int BYTES = 1 << 16;

    /** Returns nothing for a file that is not FASTA or cannot be read. Whoever reads it all will say why. */
    public static Optional<FastaHead> of(Source source) {
        List<String> lines;
        try (InputStream in = source.openText()) {
            lines = new String(in.readNBytes(BYTES), UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith(";") && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            return Optional.empty();
        }
        if (lines.isEmpty() || !lines.get(0).startsWith(">")) {
            return Optional.empty();
        }
        List<byte[]> letters = lines.stream()
                .filter(line -> !line.startsWith(">"))
                .map(line -> line.getBytes(US_ASCII))
                .toList();
        // A chromosome may begin with far more than this of N.
        boolean masked =
                !letters.isEmpty() && lines.stream().allMatch(line -> line.startsWith(">") || line.matches("[Nn]++"));
        return Optional.of(new FastaHead(
                lines.stream()
                        .filter(line -> line.startsWith(">"))
                        .map(line -> line.substring(1).strip().split("\\s", 2))
                        .map(words -> new Header(words[0], words.length > 1 ? words[1] : ""))
                        .toList(),
                masked ? Alphabet.DNA : Sequences.alphabetOf(source, letters)));
    }

    public List<String> names() {
        return headers.stream().map(Header::name).toList();
    }
}
