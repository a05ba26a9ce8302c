package org.bestmatch.io.genome;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.family.search.Genes;
import org.bestmatch.genome.Protein;
import org.bestmatch.genome.Proteome;
import org.bestmatch.io.source.StreamCache;

/** Keeps the sequences of proteomes in a temporary file, so that memory holds little more than their names. */
public final class ProteomeSpool implements Closeable {
    private final StreamCache cache = new StreamCache();

    /** Takes a proteome from any thread. */
    public synchronized Kept keep(Proteome whole) {
        List<Protein> proteins = whole.proteins();
        long[] starts = new long[2 * proteins.size() + 1];
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        starts[0] = cache.size();
        for (int i = 0; i < 2 * proteins.size(); i++) {
            Protein protein = proteins.get(i / 2);
            bytes.writeBytes((i % 2 == 0 ? protein.residues() : protein.codons()).getBytes(UTF_8));
            starts[i + 1] = starts[0] + bytes.size();
        }
        cache.append(bytes.toByteArray(), bytes.size());
        return new Kept(
                whole.with(
                        proteins.stream().map(protein -> protein.with("", "")).toList()),
                starts);
    }

    @Override
    public void close() {
        cache.close();
    }

    /** A proteome whose sequences are in the file. */
    public final class Kept {
        private final Proteome bare;

        /** Where the residues and the codons of each protein begin. */
        private final long[] starts;

        private Kept(Proteome bare, long[] starts) {
            this.bare = bare;
            this.starts = starts;
        }

        public String species() {
            return bare.species();
        }

        public List<String> names() {
            return bare.proteins().stream().map(Protein::name).toList();
        }

        public boolean isTranslated() {
            return bare.input() != Proteome.Input.PROTEINS;
        }

        public String summary() {
            return bare.summary();
        }

        public String residues(int protein) {
            return text(2 * protein);
        }

        public Proteome whole() {
            return bare.with(IntStream.range(0, bare.proteins().size())
                    .mapToObj(i -> bare.proteins().get(i).with(residues(i), text(2 * i + 1)))
                    .toList());
        }

        private String text(int i) {
            try (InputStream in = cache.range(starts[i], starts[i + 1]).open()) {
                return new String(in.readNBytes((int) (starts[i + 1] - starts[i])), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Returns the residues of each gene, given the proteomes in the order of their species. */
    public static List<String> proteins(List<Kept> proteomes, Genes genes) {
        return new AbstractList<>() {
            @Override
            public String get(int gene) {
                int species = genes.speciesOf(gene);
                return proteomes.get(species).residues(gene - genes.firstOf(species));
            }

            @Override
            public int size() {
                return genes.size();
            }
        };
    }
}
