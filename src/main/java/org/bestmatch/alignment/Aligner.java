package org.bestmatch.alignment;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bestmatch.alignment.Kinship.Order;
import org.bestmatch.data.sequence.Alphabet;

/**
 * Aligns a family. Each distinct sequence is aligned once and in sorted order, so the result depends neither on names nor
 * on the order in a file. Threads may share this.
 */
public final class Aligner {
    /** The share of words that two proteins of about 55% identity have in common. Any method aligns those alike. */
    private static final double CLOSE = 0.05;

    /** The same at about 75% identity. A protein with such a relative tells MAFFT little more about the distant ones. */
    private static final double REDUNDANT = 0.25;

    /** With more founders than this, the deep branches between paralogs hang on the alignment. */
    private static final int FEW_FOUNDERS = 4;

    /** With more than this, a guide tree from shared words is too rough, and MAFFT takes a second pass. */
    private static final int FOUNDERS_FOR_ONE_PASS = 8;

    /** MAFFT's time grows with the square of the proteins. Above this many, it never gets the redundant ones. */
    private static final int MANY = 200;

    /** An earlier alignment takes up to this many distant proteins for each of its own. More would reshape it. */
    private static final double DISTANT_FOR_EACH_KEPT = 0.25;

    private final Strategy strategy;
    private final Mafft mafft;

    /** How hard to try. */
    public enum Strategy {
        /** MAFFT aligns the distant proteins between {@link Anchors}, and close ones join their {@link Profile}. */
        ADAPTIVE,
        /** MAFFT's FFT-NS-2: progressive alignment, twice. */
        FAST,
        /** MAFFT's {@code --auto}: L-INS-i for small families, and quicker methods as they grow. */
        ACCURATE
    }

    public Aligner(Strategy strategy) {
        this.strategy = strategy;
        mafft = Mafft.onPath(strategy == Strategy.ACCURATE);
    }

    /**
     * What the adaptive strategy may know of a family beside its sequences.
     *
     * @param paralogs whether it may have two genes of one species. Only then does much hang on its deep branches.
     * @param earlier gives a protein's row in an earlier alignment. Those rows stand unless many proteins are far from them.
     */
    public record Hints(boolean paralogs, Function<String, Optional<String>> earlier) {}

    /** Returns a row for each gene, of the letters that {@link Residues#plain} leaves. */
    public SortedMap<String, String> align(Alphabet alphabet, Map<String, String> sequences, Hints hints) {
        SortedMap<String, String> rows = new TreeMap<>();
        sequences.forEach((gene, sequence) -> rows.put(gene, Residues.plain(alphabet, sequence)));
        List<String> distinct = rows.values().stream()
                .filter(sequence -> !sequence.isEmpty())
                .distinct()
                .sorted()
                .toList();
        List<String> aligned = strategy == Strategy.ADAPTIVE && alphabet == Alphabet.PROTEIN && distinct.size() > 1
                ? adaptively(distinct, hints)
                : mafft.align(alphabet, distinct, 2, List.of());
        Map<String, String> rowOf = new HashMap<>();
        IntStream.range(0, distinct.size()).forEach(i -> rowOf.put(distinct.get(i), aligned.get(i)));
        String gaps = "-".repeat(aligned.isEmpty() ? 1 : aligned.get(0).length());
        rows.replaceAll((gene, sequence) -> rowOf.getOrDefault(sequence, gaps));
        return rows;
    }

    private List<String> adaptively(List<String> proteins, Hints hints) {
        Kinship kinship = new Kinship(proteins);
        return extended(proteins, kinship, hints.earlier()).orElseGet(() -> anew(proteins, kinship, hints.paralogs()));
    }

    /** Adds the new proteins to an earlier alignment, if there is one and it can take them. */
    private static Optional<List<String>> extended(
            List<String> proteins, Kinship kinship, Function<String, Optional<String>> earlier) {
        List<Optional<String>> kept = proteins.stream().map(earlier).toList();
        BitSet known = new BitSet();
        IntStream.range(0, kept.size()).filter(i -> kept.get(i).isPresent()).forEach(known::set);
        if (known.isEmpty()) {
            return Optional.empty();
        }
        Order close = kinship.order(known, CLOSE);
        int distant = close.founders().cardinality() - known.cardinality();
        if (distant > DISTANT_FOR_EACH_KEPT * known.cardinality()) {
            return Optional.empty();
        }
        Order all = distant == 0 ? close : kinship.order(known, 0);
        return Optional.of(grow(kept.stream().flatMap(Optional::stream).toList(), all, proteins));
    }

    private List<String> anew(List<String> proteins, Kinship kinship, boolean paralogs) {
        Order order = kinship.order(new BitSet(), CLOSE);
        if (paralogs && order.founders().cardinality() > FEW_FOUNDERS) {
            return thoroughly(proteins, kinship);
        }
        List<String> founders = order.foundersAmong(proteins);
        int passes = founders.size() > FOUNDERS_FOR_ONE_PASS ? 2 : 1;
        return grow(mafft.align(Alphabet.PROTEIN, founders, passes, Anchors.of(founders)), order, proteins);
    }

    /** Among distant paralogs, both anchors and fewer proteins give worse trees. */
    private List<String> thoroughly(List<String> proteins, Kinship kinship) {
        if (proteins.size() <= MANY) {
            return mafft.align(Alphabet.PROTEIN, proteins, 2, List.of());
        }
        Order order = kinship.order(new BitSet(), REDUNDANT);
        return grow(mafft.align(Alphabet.PROTEIN, order.foundersAmong(proteins), 2, List.of()), order, proteins);
    }

    private static List<String> grow(List<String> founders, Order order, List<String> proteins) {
        Profile profile = new Profile(founders);
        order.additions().forEach(next -> profile.add(proteins.get(next.protein()), proteins.get(next.host())));
        return proteins.stream().map(profile::rowOf).toList();
    }
}
