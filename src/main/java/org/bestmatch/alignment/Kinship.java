package org.bestmatch.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds each protein's nearest relative by the words that they share, and so an order in which to add proteins to an
 * alignment: the nearest first, as in Prim's spanning tree. The work grows with the pairs that share a word.
 */
final class Kinship {
    private static final int WORD = 5;
    private static final int LETTER_BITS = 5;

    private final List<String> proteins;

    /** Each distinct word of each protein, above the protein's number. Sorted, so a word's holders are together. */
    private final long[] held;

    /** For each protein and word, where in {@link #held} the holders of that word begin. */
    private final int[][] words;

    /** A protein, and the one before it that it is nearest to. */
    record Addition(int protein, int host) {}

    /** The founders are aligned first, and the others then added in turn. */
    record Order(BitSet founders, List<Addition> additions) {
        List<String> foundersAmong(List<String> proteins) {
            return founders.stream().mapToObj(proteins::get).toList();
        }
    }

    Kinship(List<String> proteins) {
        this.proteins = proteins;
        long[] all = new long[proteins.stream().mapToInt(String::length).sum()];
        int count = 0;
        for (int protein = 0; protein < proteins.size(); protein++) {
            String letters = proteins.get(protein);
            long word = 0;
            for (int i = 0, known = 0; i < letters.length(); i++) {
                word = (word << LETTER_BITS | (letters.charAt(i) - 'A')) % (1 << (LETTER_BITS * WORD));
                known = letters.charAt(i) == 'X' ? 0 : known + 1;
                if (known >= WORD) {
                    all[count++] = word << Integer.SIZE | protein;
                }
            }
        }
        Arrays.sort(all, 0, count);
        held = IntStream.range(0, count)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToLong(i -> all[i])
                .toArray();
        words = index(held, proteins.size());
    }

    private static int[][] index(long[] held, int proteins) {
        int[] left = new int[proteins];
        for (long word : held) {
            left[(int) word]++;
        }
        int[][] words = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = 0, first = 0; i < held.length; i++) {
            first = isSameWord(held[first], held[i]) ? first : i;
            words[(int) held[i]][--left[(int) held[i]]] = first;
        }
        return words;
    }

    /**
     * Orders the proteins. Whenever none is near enough to those so far, the longest of the rest becomes a founder.
     *
     * @param given proteins that are founders from the start
     * @param least the share of its words that a protein needs to have in common with its host; 0 only if some are given
     */
    Order order(BitSet given, double least) {
        double[] share = new double[words.length];
        int[] host = new int[words.length];
        // A protein that shares no word with any still needs a host if the least share is 0.
        Arrays.fill(host, given.nextSetBit(0));
        BitSet waiting = new BitSet();
        waiting.set(0, words.length);
        waiting.andNot(given);
        given.stream().forEach(founder -> offer(founder, share, host));
        Order order = new Order((BitSet) given.clone(), new ArrayList<>());
        while (!waiting.isEmpty()) {
            int next = waiting.stream()
                    .reduce((a, b) -> share[b] > share[a] ? b : a)
                    .orElseThrow();
            if (share[next] >= least) {
                order.additions().add(new Addition(next, host[next]));
            } else {
                next = waiting.stream().reduce(this::longer).orElseThrow();
                order.founders().set(next);
            }
            waiting.clear(next);
            offer(next, share, host);
        }
        return order;
    }

    /** Makes a protein the host of each other that has no nearer one. */
    private void offer(int protein, double[] share, int[] host) {
        int[] shared = new int[words.length];
        for (int first : words[protein]) {
            for (int i = first; i < held.length && isSameWord(held[first], held[i]); i++) {
                shared[(int) held[i]]++;
            }
        }
        for (int other = 0; other < words.length; other++) {
            if (shared[other] > share[other] * words[other].length) {
                share[other] = (double) shared[other] / words[other].length;
                host[other] = protein;
            }
        }
    }

    private int longer(int one, int other) {
        return proteins.get(other).length() > proteins.get(one).length() ? other : one;
    }

    private static boolean isSameWord(long one, long other) {
        return one >> Integer.SIZE == other >> Integer.SIZE;
    }
}
