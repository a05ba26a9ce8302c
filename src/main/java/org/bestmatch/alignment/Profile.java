package org.bestmatch.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.Alphabet;

/** Some aligned proteins, and the weighted share of each residue in each of their columns. */
final class Profile {
    /** The amino acids, and the unknown one. */
    static final int STATES = Alphabet.PROTEIN.missing() + 1;

    private static final int NEW = -1;

    private final List<Row> rows;
    private final float[] shares;

    /** For each column, its number in an earlier alignment, or {@link #NEW}. */
    private final int[] earlier;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(byte[] protein, int[] columns) {}

    /** Two columns that face each other, one of each profile. */
    record Match(int one, int other) {}

    private Profile(List<Row> rows, int width) {
        this.rows = rows;
        shares = new float[width * STATES];
        earlier = new int[width];
        Arrays.fill(earlier, NEW);
    }

    /** Takes a protein's states, and its row in an earlier alignment, which is empty if it had none. */
    static Profile of(byte[] protein, String earlierRow) {
        Row row = new Row(protein, IntStream.range(0, protein.length).toArray());
        Profile profile = new Profile(List.of(row), protein.length);
        for (int i = 0; i < protein.length; i++) {
            profile.shares[i * STATES + protein[i]] = 1;
        }
        for (int column = 0, i = 0; column < earlierRow.length(); column++) {
            if (earlierRow.charAt(column) != '-') {
                profile.earlier[i++] = column;
            }
        }
        return profile;
    }

    int size() {
        return rows.size();
    }

    int width() {
        return earlier.length;
    }

    float share(int column, int state) {
        return shares[column * STATES + state];
    }

    /** Returns the weighted share of the proteins that have a residue in a column. */
    float occupancy(int column) {
        float sum = 0;
        for (int state = 0; state < STATES; state++) {
            sum += share(column, state);
        }
        return sum;
    }

    /** Returns whether some of the proteins are of the earlier alignment. */
    boolean hasEarlier() {
        return Arrays.stream(earlier).anyMatch(column -> column != NEW);
    }

    /** Returns the columns that were one in the earlier alignment. */
    List<Match> earlierMatches(Profile other) {
        List<Match> matches = new ArrayList<>();
        for (int i = 0, j = 0; i < width() && j < other.width(); ) {
            if (earlier[i] == other.earlier[j] && earlier[i] != NEW) {
                matches.add(new Match(i++, j++));
            } else if (earlier[i] <= other.earlier[j]) {
                i++;
            } else {
                j++;
            }
        }
        return matches;
    }

    /** Joins two profiles, given their matches in order. Neither may be used again. */
    Profile join(Profile other, List<Match> matches) {
        int[] mine = new int[width()];
        int[] theirs = new int[other.width()];
        int next = 0;
        for (int i = 0, j = 0, k = 0; k <= matches.size(); k++) {
            Match match = k < matches.size() ? matches.get(k) : new Match(width(), other.width());
            while (i < match.one() || j < match.other()) {
                if (j == match.other() || (i < match.one() && earlier[i] <= other.earlier[j])) {
                    mine[i++] = next++;
                } else {
                    theirs[j++] = next++;
                }
            }
            if (k < matches.size()) {
                mine[i++] = next;
                theirs[j++] = next++;
            }
        }
        Profile joined = new Profile(new ArrayList<>(), next);
        // The proteins of a clade repeat each other, so its weight grows more slowly than their number.
        float weight = (float) (Math.sqrt(size()) / (Math.sqrt(size()) + Math.sqrt(other.size())));
        joined.take(this, mine, weight);
        joined.take(other, theirs, 1 - weight);
        return joined;
    }

    private void take(Profile part, int[] moved, float weight) {
        for (int column = 0; column < moved.length; column++) {
            for (int state = 0; state < STATES; state++) {
                shares[moved[column] * STATES + state] += weight * part.share(column, state);
            }
            earlier[moved[column]] = Math.max(earlier[moved[column]], part.earlier[column]);
        }
        for (Row row : part.rows) {
            int[] columns = row.columns();
            for (int i = 0; i < columns.length; i++) {
                columns[i] = moved[columns[i]];
            }
            rows.add(row);
        }
    }

    /** Passes on each protein's states, as they were given, with the column of each. */
    void forEachRow(BiConsumer<byte[], int[]> action) {
        rows.forEach(row -> action.accept(row.protein(), row.columns()));
    }
}
