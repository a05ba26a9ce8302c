package org.bestmatch.alignment;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.sequence.Blosum62;

/**
 * Finds places where two proteins surely align: a word that each has once, amid residues that are much alike. An aligner
 * then works only between those, which takes a fraction of the time. Each holder of a word is compared with the next alone,
 * so the work is about linear in the residues.
 */
final class Anchors {
    private static final int WORD = 4;

    /** The residues on each side of a word that are scored with it. */
    private static final int FLANK = 12;

    /** The least BLOSUM62 score of that window: about 40% identity, which unrelated windows all but never reach. */
    private static final int LEAST_SCORE = 52;

    /** A window with fewer kinds of identical residues is of low complexity, and would fit as well when shifted. */
    private static final int FEWEST_KINDS = 7;

    /** Anchors of one pair that are nearer to each other than this save MAFFT nothing. */
    private static final int SPACING = 50;

    /** A {@link Profile} has next to no cost for each anchor, and so takes more. */
    private static final int CHAIN_SPACING = 16;

    // A word's place is packed as word, protein and position, in 20, 20 and 23 bits.
    private static final int POSITION_BITS = 23;
    private static final int PROTEIN_BITS = 20;

    /** A word at a position of one protein, and at one of a later protein. All count from 0. */
    record Anchor(int one, int other, int inOne, int inOther, int score) {
        /** Returns a line for MAFFT's {@code --anchors}, which counts from 1. */
        String line() {
            return (one + 1) + " " + (other + 1) + " " + (inOne + 1) + " " + (inOne + WORD) + " " + (inOther + 1) + " "
                    + (inOther + WORD) + " " + score + "\n";
        }
    }

    private Anchors() {}

    static List<Anchor> of(List<String> proteins) {
        return of(proteins, SPACING);
    }

    private static List<Anchor> of(List<String> proteins, int spacing) {
        byte[][] states = proteins.stream().map(Anchors::states).toArray(byte[][]::new);
        long[] places = places(states);
        List<Anchor> found = new ArrayList<>();
        long last = -1;
        for (int i = 0; i < places.length; i++) {
            boolean repeated = (i > 0 && holder(places[i - 1]) == holder(places[i]))
                    || (i + 1 < places.length && holder(places[i + 1]) == holder(places[i]));
            if (repeated) {
                continue;
            }
            if (last >= 0 && word(last) == word(places[i])) {
                int score =
                        score(states[protein(last)], position(last), states[protein(places[i])], position(places[i]));
                if (score >= LEAST_SCORE) {
                    found.add(
                            new Anchor(protein(last), protein(places[i]), position(last), position(places[i]), score));
                }
            }
            last = places[i];
        }
        return thinned(found, spacing);
    }

    /** Returns those anchors of two proteins that lie in the same order in both, and have the highest sum of scores. */
    static List<Anchor> chain(String one, String other) {
        List<Anchor> anchors = of(List.of(one, other), CHAIN_SPACING);
        // Each chain is known by the number of its first anchor, and the empty one by the number after the last.
        int none = anchors.size();
        int[] sum = new int[none + 1];
        int[] next = new int[none];
        int first = none;
        for (int i = none - 1; i >= 0; i--) {
            next[i] = none;
            for (int j = i + 1; j < none; j++) {
                if (anchors.get(j).inOther() > anchors.get(i).inOther() && sum[j] > sum[next[i]]) {
                    next[i] = j;
                }
            }
            sum[i] = sum[next[i]] + anchors.get(i).score();
            first = sum[i] > sum[first] ? i : first;
        }
        return IntStream.iterate(first, i -> i < none, i -> next[i])
                .mapToObj(anchors::get)
                .toList();
    }

    /** Keeps the best anchor of each pair in each stretch. */
    private static List<Anchor> thinned(List<Anchor> all, int spacing) {
        Comparator<Anchor> byStretch = Comparator.comparingInt(Anchor::one)
                .thenComparingInt(Anchor::other)
                .thenComparingInt(anchor -> anchor.inOne() / spacing);
        all.sort(byStretch.thenComparingInt(anchor -> -anchor.score()));
        List<Anchor> kept = new ArrayList<>();
        for (Anchor anchor : all) {
            if (kept.isEmpty() || byStretch.compare(kept.get(kept.size() - 1), anchor) != 0) {
                kept.add(anchor);
            }
        }
        return kept;
    }

    /** Returns the places of all words that have a whole window around them, sorted. */
    private static long[] places(byte[][] proteins) {
        long[] places = new long
                [Arrays.stream(proteins).mapToInt(states -> states.length).sum()];
        int count = 0;
        for (int protein = 0; protein < proteins.length; protein++) {
            byte[] states = proteins[protein];
            for (int start = FLANK; start + WORD + FLANK <= states.length && start < 1 << POSITION_BITS; start++) {
                long word = 0;
                for (int i = start; i < start + WORD; i++) {
                    word = word << 5 | states[i];
                }
                places[count++] = (word << PROTEIN_BITS | protein) << POSITION_BITS | start;
            }
        }
        Arrays.sort(places, 0, count);
        return Arrays.copyOf(places, count);
    }

    private static int score(byte[] one, int inOne, byte[] other, int inOther) {
        int score = 0;
        int kinds = 0;
        for (int offset = -FLANK; offset < WORD + FLANK; offset++) {
            int a = one[inOne + offset];
            int b = other[inOther + offset];
            if (Math.max(a, b) < Alphabet.PROTEIN.missing()) {
                score += Blosum62.score(a, b);
                kinds |= a == b ? 1 << a : 0;
            }
        }
        return Integer.bitCount(kinds) < FEWEST_KINDS ? 0 : score;
    }

    static byte[] states(String protein) {
        byte[] states = protein.getBytes(US_ASCII);
        for (int i = 0; i < states.length; i++) {
            states[i] = Alphabet.PROTEIN.state(states[i]);
        }
        return states;
    }

    private static long holder(long place) {
        return place >> POSITION_BITS;
    }

    private static long word(long place) {
        return holder(place) >> PROTEIN_BITS;
    }

    private static int protein(long place) {
        return (int) (holder(place) & (1 << PROTEIN_BITS) - 1);
    }

    private static int position(long place) {
        return (int) (place & (1 << POSITION_BITS) - 1);
    }
}
