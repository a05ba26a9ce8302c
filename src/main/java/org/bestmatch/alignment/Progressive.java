package org.bestmatch.alignment;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.bestmatch.data.sequence.Alphabet;

/**
 * Aligns proteins in one progressive pass (Feng and Doolittle 1987): profiles are joined along a {@link GuideTree} by a
 * {@link ColumnMatcher}. This runs inside the step, as starting an outside aligner takes longer than aligning most families.
 */
final class Progressive {
    /** A protein below this share of the median length may be a piece of a gene. */
    private static final double WHOLE = 0.7;

    private Progressive() {}

    /**
     * Returns the row of each protein.
     *
     * @param earlier gives a protein's row in an earlier alignment. Those rows stand if they are at least half of all.
     */
    static List<String> align(List<String> proteins, Function<String, Optional<String>> earlier) {
        List<Optional<String>> known = proteins.stream().map(earlier).toList();
        boolean stand = 2 * known.stream().filter(Optional::isPresent).count() >= proteins.size();
        List<byte[]> states = proteins.stream().map(Progressive::states).toList();
        IdentityHashMap<byte[], Integer> numbers = new IdentityHashMap<>();
        states.forEach(protein -> numbers.put(protein, numbers.size()));
        Function<byte[], Integer> number = protein -> Objects.requireNonNull(numbers.get(protein));

        Function<byte[], Profile> leaf = protein ->
                Profile.of(protein, stand ? known.get(number.apply(protein)).orElse("") : "");
        Profile all = known.stream().allMatch(Optional::isPresent)
                ? states.stream().map(leaf).reduce(Progressive::join).orElseThrow()
                : piecesLast(states, leaf);

        String[] rows = new String[proteins.size()];
        all.forEachRow((protein, columns) -> {
            int at = number.apply(protein);
            byte[] row = new byte[all.width()];
            Arrays.fill(row, (byte) '-');
            for (int i = 0; i < columns.length; i++) {
                row[columns[i]] = (byte) proteins.get(at).charAt(i);
            }
            rows[at] = new String(row, US_ASCII);
        });
        return List.of(rows);
    }

    /** Two pieces of a gene look alike for being short, and would be aligned with each other. So they come last. */
    private static Profile piecesLast(List<byte[]> proteins, Function<byte[], Profile> leaf) {
        int[] lengths = proteins.stream().mapToInt(own -> own.length).sorted().toArray();
        double least = WHOLE * lengths[lengths.length / 2];
        Profile whole = new GuideTree<>(leaf, Progressive::join)
                .fold(proteins.stream().filter(own -> own.length >= least).toList());
        return proteins.stream()
                .filter(own -> own.length < least)
                .map(leaf)
                .reduce(whole, (all, piece) -> join(piece, all, ColumnMatcher::matchPiece));
    }

    private static Profile join(Profile one, Profile other) {
        return one.size() > other.size() ? join(other, one) : join(one, other, ColumnMatcher::match);
    }

    private static Profile join(Profile one, Profile other, BiFunction<Profile, Profile, List<Profile.Match>> matcher) {
        boolean settled = one.hasEarlier() && other.hasEarlier();
        return one.join(other, settled ? one.earlierMatches(other) : matcher.apply(one, other));
    }

    static byte[] states(String protein) {
        byte[] states = protein.getBytes(US_ASCII);
        for (int i = 0; i < states.length; i++) {
            states[i] = Alphabet.PROTEIN.state(states[i]);
        }
        return states;
    }
}
