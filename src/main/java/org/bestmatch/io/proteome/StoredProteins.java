package org.bestmatch.io.proteome;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.bestmatch.common.InputException;
import org.bestmatch.family.search.Genes;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;

/** The proteins of an index by gene number. Each is read from the file when it is asked for, by any thread. */
final class StoredProteins extends AbstractList<String> implements RandomAccess {
    private final Source source;
    private final FileChannel file;

    /** Where the lines of each protein begin, and their bytes. A gene that the file lacks has none. */
    private final long[] starts;

    private final int[] bytes;

    /** The file stays open for as long as the list lives. */
    StoredProteins(Path fasta, Genes genes) {
        source = Source.of(fasta);
        starts = new long[genes.size()];
        bytes = new int[genes.size()];
        try {
            file = FileChannel.open(fasta);
            scan(genes);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private void scan(Genes genes) throws IOException {
        StringBuilder header = new StringBuilder();
        boolean inHeader = false;
        int gene = -1;
        ByteBuffer block = ByteBuffer.allocate(1 << 16);
        for (long at = 0; file.read(block.clear()) > 0; ) {
            for (int i = 0; i < block.position(); i++, at++) {
                byte letter = block.array()[i];
                if (inHeader && letter == '\n') {
                    gene = geneOf(header.toString().strip(), genes);
                    starts[gene] = at + 1;
                    header.setLength(0);
                    inHeader = false;
                } else if (inHeader) {
                    header.append((char) letter);
                } else if (letter == '>') {
                    inHeader = true;
                } else if (gene < 0) {
                    throw source.error("The file is not as 'proteomes index' wrote it. Run that step again.");
                } else {
                    bytes[gene]++;
                }
            }
        }
    }

    private int geneOf(String name, Genes genes) {
        try {
            return genes.ofSafeName(name);
        } catch (InputException e) {
            throw e.at(source.name());
        }
    }

    @Override
    public String get(int gene) {
        ByteBuffer lines = ByteBuffer.allocate(bytes[gene]);
        try {
            while (lines.hasRemaining()) {
                if (file.read(lines, starts[gene] + lines.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
        byte[] letters = lines.array();
        int length = 0;
        for (byte letter : letters) {
            letters[length] = letter;
            length += LineReader.isSpace(letter) ? 0 : 1;
        }
        return new String(letters, 0, length, US_ASCII);
    }

    @Override
    public int size() {
        return starts.length;
    }
}
