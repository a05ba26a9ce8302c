package org.bestmatch.alignment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.Alphabet;
import org.jspecify.annotations.Nullable;

/**
 * Aligns a family. Each distinct sequence is aligned once and in sorted order, so the result depends neither on names nor
 * on the order in a file. Threads may share this.
 */
public final class Aligner {
    private final Strategy strategy;
    private @Nullable Mafft mafft;

    /** How hard to try. */
    public enum Strategy {
        /** Proteins are aligned by {@link Progressive}, and DNA as with {@link #FAST}. */
        ADAPTIVE,
        /** MAFFT's FFT-NS-2: progressive alignment, twice. */
        FAST,
        /** MAFFT's {@code --auto}: L-INS-i for small families, and quicker methods as they grow. */
        ACCURATE
    }

    public Aligner(Strategy strategy) {
        this.strategy = strategy;
        mafft = strategy == Strategy.ADAPTIVE ? null : Mafft.onPath(strategy == Strategy.ACCURATE);
    }

    /**
     * Returns a row for each gene, of the letters that {@link Residues#plain} leaves.
     *
     * @param earlier gives a protein's row in an earlier alignment, which the adaptive strategy may extend.
     */
    public SortedMap<String, String> align(
            Alphabet alphabet, Map<String, String> sequences, Function<String, Optional<String>> earlier) {
        SortedMap<String, String> rows = new TreeMap<>();
        sequences.forEach((gene, sequence) -> rows.put(gene, Residues.plain(alphabet, sequence)));
        List<String> distinct = rows.values().stream()
                .filter(sequence -> !sequence.isEmpty())
                .distinct()
                .sorted()
                .toList();
        List<String> aligned = align(alphabet, distinct, earlier);
        Map<String, String> rowOf = new HashMap<>();
        IntStream.range(0, distinct.size()).forEach(i -> rowOf.put(distinct.get(i), aligned.get(i)));
        String gaps = "-".repeat(aligned.isEmpty() ? 1 : aligned.get(0).length());
        rows.replaceAll((gene, sequence) -> rowOf.getOrDefault(sequence, gaps));
        return rows;
    }

    private List<String> align(Alphabet alphabet, List<String> distinct, Function<String, Optional<String>> earlier) {
        if (distinct.size() < 2) {
            return distinct;
        }
        return strategy == Strategy.ADAPTIVE && alphabet == Alphabet.PROTEIN
                ? Progressive.align(distinct, earlier)
                : mafft().align(alphabet, distinct);
    }

    private synchronized Mafft mafft() {
        if (mafft == null) {
            mafft = Mafft.onPath(false);
        }
        return mafft;
    }
}
