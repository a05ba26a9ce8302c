package org.bestmatch.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.alignment.Profile.Match;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.sequence.Blosum62;

/**
 * Finds places where two proteins surely align: a word that each has once, amid residues that are much alike. Aligning only
 * between those takes a fraction of the time.
 */
final class Anchors {
    private static final int WORD = 4;

    /** The residues on each side of a word that are scored with it. */
    private static final int FLANK = 12;

    /** The least BLOSUM62 score of that window: about 40% identity, which unrelated windows all but never reach. */
    private static final int LEAST_SCORE = 52;

    /** A window with fewer kinds of identical residues is of low complexity, and would fit as well when shifted. */
    private static final int FEWEST_KINDS = 7;

    /** Each stretch of this many residues keeps its best anchor. */
    private static final int SPACING = 32;

    private record Anchor(int inOne, int inOther, int score) {}

    private Anchors() {}

    /** Returns the positions of those anchors that lie in the same order in both proteins, and have the highest sum of scores. */
    static List<Match> chain(byte[] one, byte[] other) {
        List<Anchor> anchors = find(one, other);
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
                .map(anchor -> new Match(anchor.inOne() + WORD / 2, anchor.inOther() + WORD / 2))
                .toList();
    }

    private static List<Anchor> find(byte[] one, byte[] other) {
        long[] ofOne = uniqueWords(one);
        long[] ofOther = uniqueWords(other);
        List<Anchor> found = new ArrayList<>();
        for (int i = 0, j = 0; i < ofOne.length && j < ofOther.length; ) {
            int order = Integer.compare(word(ofOne[i]), word(ofOther[j]));
            int score = order == 0 ? score(one, (int) ofOne[i], other, (int) ofOther[j]) : 0;
            if (score >= LEAST_SCORE) {
                found.add(new Anchor((int) ofOne[i], (int) ofOther[j], score));
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        Comparator<Anchor> byStretch = Comparator.comparingInt(anchor -> anchor.inOne() / SPACING);
        found.sort(byStretch.thenComparingInt(anchor -> -anchor.score()));
        return IntStream.range(0, found.size())
                .filter(i -> i == 0 || byStretch.compare(found.get(i - 1), found.get(i)) != 0)
                .mapToObj(found::get)
                .toList();
    }

    /** Returns the words that stand once, with a whole window around them. They are sorted, each above its position. */
    private static long[] uniqueWords(byte[] states) {
        long[] places = new long[Math.max(0, states.length - WORD - 2 * FLANK + 1)];
        for (int k = 0; k < places.length; k++) {
            long word = 0;
            for (int i = 0; i < WORD; i++) {
                word = word * Profile.STATES + states[FLANK + k + i];
            }
            places[k] = word << Integer.SIZE | (FLANK + k);
        }
        Arrays.sort(places);
        return IntStream.range(0, places.length)
                .filter(i -> i == 0 || word(places[i - 1]) != word(places[i]))
                .filter(i -> i + 1 == places.length || word(places[i + 1]) != word(places[i]))
                .mapToLong(i -> places[i])
                .toArray();
    }

    private static int word(long place) {
        return (int) (place >> Integer.SIZE);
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
}
