package org.bestmatch.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bestmatch.alignment.Anchors.Anchor;
import org.bestmatch.alignment.Gotoh.Target;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.sequence.Blosum62;

/**
 * An alignment of distinct proteins that takes one more at a time, and leaves the earlier ones as they are. A protein is
 * scored half against its nearest relative and half against all, and only between its {@link Anchors} to that relative.
 */
final class Profile {
    /** With this added to BLOSUM62, unrelated residues score about 0, as an unknown one does. */
    private static final int OFFSET = 1;

    private static final int STATES = Alphabet.PROTEIN.missing() + 1;
    private static final float[][] SCORES = scores();

    private final Map<String, Column[]> places = new HashMap<>();
    private List<Column> columns = new ArrayList<>();

    private static final class Column {
        /** What each state scores against the column's residues, in all. */
        final float[] scores = new float[STATES];

        int residues;
        int index;
    }

    /** Takes rows of equal length. A column of gaps alone is dropped. */
    Profile(List<String> rows) {
        Column[] all = new Column[rows.get(0).length()];
        Arrays.setAll(all, unused -> new Column());
        for (String row : rows) {
            String protein = row.replace("-", "");
            Column[] own = new Column[protein.length()];
            for (int column = 0, residue = 0; column < all.length; column++) {
                if (row.charAt(column) != '-') {
                    own[residue++] = all[column];
                }
            }
            enter(protein, own);
        }
        Arrays.stream(all).filter(column -> column.residues > 0).forEach(this::append);
    }

    /** Adds a protein, given the one here that it is nearest to. */
    void add(String protein, String host) {
        byte[] states = Anchors.states(protein);
        Column[] ofHost = placesOf(host);
        Gotoh path = new Gotoh(states, target(host));
        for (Anchor anchor : Anchors.chain(host, protein)) {
            path.passThrough(anchor.inOther(), ofHost[anchor.inOne()].index);
        }
        int[] matched = path.finish();

        List<Column> before = columns;
        columns = new ArrayList<>();
        Column[] own = new Column[states.length];
        // Residues before the first match go right beside it.
        int next =
                Arrays.stream(matched).filter(column -> column >= 0).findFirst().orElse(0);
        before.subList(0, next).forEach(this::append);
        for (int residue = 0; residue < own.length; residue++) {
            while (next < matched[residue]) {
                append(before.get(next++));
            }
            own[residue] = matched[residue] < 0 ? new Column() : before.get(next++);
            append(own[residue]);
        }
        before.subList(next, before.size()).forEach(this::append);
        enter(protein, own);
    }

    String rowOf(String protein) {
        char[] row = new char[columns.size()];
        Arrays.fill(row, '-');
        Column[] own = placesOf(protein);
        for (int residue = 0; residue < own.length; residue++) {
            row[own[residue].index] = protein.charAt(residue);
        }
        return new String(row);
    }

    private Target target(String host) {
        String row = rowOf(host);
        byte[] ofHost = Anchors.states(row);
        float each = 0.5f / places.size();
        return new Target() {
            @Override
            public int columns() {
                return ofHost.length;
            }

            @Override
            public float occupancy(int column) {
                return each * columns.get(column).residues + (row.charAt(column) == '-' ? 0 : 0.5f);
            }

            @Override
            public float[] scores(int column) {
                float[] all = columns.get(column).scores;
                float[] nearest = SCORES[ofHost[column]];
                float[] mixed = new float[STATES];
                for (int state = 0; state < STATES; state++) {
                    mixed[state] = each * all[state] + 0.5f * nearest[state];
                }
                return mixed;
            }
        };
    }

    private void enter(String protein, Column[] own) {
        byte[] states = Anchors.states(protein);
        for (int residue = 0; residue < own.length; residue++) {
            float[] scores = own[residue].scores;
            float[] added = SCORES[states[residue]];
            for (int state = 0; state < STATES; state++) {
                scores[state] += added[state];
            }
            own[residue].residues++;
        }
        places.put(protein, own);
    }

    private void append(Column column) {
        column.index = columns.size();
        columns.add(column);
    }

    private Column[] placesOf(String protein) {
        return Objects.requireNonNull(places.get(protein));
    }

    private static float[][] scores() {
        float[][] scores = new float[STATES][STATES];
        for (int a = 0; a < STATES - 1; a++) {
            for (int b = 0; b < STATES - 1; b++) {
                scores[a][b] = Blosum62.score(a, b) + OFFSET;
            }
        }
        return scores;
    }
}
