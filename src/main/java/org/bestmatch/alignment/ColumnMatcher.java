package org.bestmatch.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.alignment.Profile.Match;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.sequence.Blosum62;

/**
 * Finds the best matches between the columns of two profiles by dynamic programming, with MAFFT's scores (Katoh et al. 2002):
 * BLOSUM62 less its mean, and a cost for a gap whatever its length. Time and memory are bounded for proteins of any length.
 */
final class ColumnMatcher {
    /** A table has at most this many cells, of four bytes each. */
    private static final int MOST_CELLS = 25_000_000;

    /** Below this many cells, {@link Anchors} save little. */
    private static final int CELLS_TO_ANCHOR = 40_000;

    /** Sparser anchors may join different copies of a repeat, and are used only where a whole table would be too slow. */
    private static final int RESIDUES_FOR_AN_ANCHOR = 48;

    private static final int CELLS_TO_TRUST = 4_000_000;

    /** A column that fewer have is an insertion. It is matched with nothing, and the likelihood will not read it. */
    private static final double LEAST_OCCUPANCY = 0.05;

    private static final int MEAN_SCORE = -1;
    private static final double GAP_COST = 11;

    // A match scores a share times a score, each as a whole number of these parts.
    private static final int SHARE_PARTS = 64;
    private static final int SCORE_PARTS = 16;

    private static final int NO_PATH = Integer.MIN_VALUE / 2;
    private static final int AMINO_ACIDS = Alphabet.PROTEIN.size();
    private static final float[][] SCORES = scores();

    private final Side one;
    private final Side other;

    /** The score of each amino acid against each column of the other profile. */
    private final int[][] against;

    private final int[] scoresOfRow;
    private final List<Match> matches = new ArrayList<>();

    /** The columns that take part, from 1 on. Before and after them stands an empty one, where every path begins and ends. */
    private static final class Side {
        private final Profile profile;
        private final int[] column;

        /** Each end of a gap costs the product of these for the two columns there. So a gap is cheap where gaps are. */
        private final int[] edge;

        Side(Profile profile, double gapCost) {
            this.profile = profile;
            int[] kept = IntStream.range(0, profile.width())
                    .filter(at -> profile.occupancy(at) >= LEAST_OCCUPANCY)
                    .toArray();
            column = new int[kept.length + 2];
            edge = new int[column.length];
            double full = Math.sqrt(gapCost / 2 * SHARE_PARTS * SCORE_PARTS);
            for (int i = 1; i <= kept.length; i++) {
                column[i] = kept[i - 1];
                edge[i] = (int) Math.round(full * profile.occupancy(column[i]));
            }
        }

        int end() {
            return column.length - 1;
        }

        int parts(int i, int state) {
            return i == end() ? 0 : (int) (SHARE_PARTS * profile.share(column[i], state) + 0.5f);
        }

        byte[] consensus() {
            byte[] states = new byte[end() - 1];
            for (int i = 0; i < states.length; i++) {
                for (byte state = 1; state < Profile.STATES; state++) {
                    if (profile.share(column[i + 1], state) > profile.share(column[i + 1], states[i])) {
                        states[i] = state;
                    }
                }
            }
            return states;
        }
    }

    private ColumnMatcher(Profile one, Profile other, int bonus, double gapCost) {
        this.one = new Side(one, gapCost);
        this.other = new Side(other, gapCost);
        against = new int[AMINO_ACIDS][this.other.end() + 1];
        scoresOfRow = new int[this.other.end() + 1];
        float[] sums = new float[AMINO_ACIDS];
        for (int j = 1; j < this.other.end(); j++) {
            Arrays.fill(sums, 0);
            for (int b = 0; b < AMINO_ACIDS; b++) {
                float share = other.share(this.other.column[j], b);
                for (int a = 0; share > 0 && a < AMINO_ACIDS; a++) {
                    sums[a] += share * (SCORES[b][a] + SCORE_PARTS * bonus);
                }
            }
            for (int a = 0; a < AMINO_ACIDS; a++) {
                against[a][j] = (int) sums[a];
            }
        }
    }

    /** Returns the matches in order. It is quicker if the first profile is the smaller. */
    static List<Match> match(Profile one, Profile other) {
        return new ColumnMatcher(one, other, -MEAN_SCORE, GAP_COST).throughAnchors();
    }

    /** The same for a short protein, which would scatter over a long profile if chance matches and jumps were as cheap. */
    static List<Match> matchPiece(Profile piece, Profile other) {
        return new ColumnMatcher(piece, other, 0, 2 * GAP_COST).throughAnchors();
    }

    private List<Match> throughAnchors() {
        List<Match> stops = new ArrayList<>(List.of(new Match(0, 0)));
        long cells = (long) one.end() * other.end();
        if (cells > CELLS_TO_ANCHOR) {
            List<Match> anchors = Anchors.chain(one.consensus(), other.consensus());
            if (cells > CELLS_TO_TRUST || anchors.size() * RESIDUES_FOR_AN_ANCHOR >= Math.min(one.end(), other.end())) {
                anchors.forEach(anchor -> stops.add(new Match(anchor.one() + 1, anchor.other() + 1)));
            }
        }
        stops.add(new Match(one.end(), other.end()));
        for (int stop = stops.size() - 1; stop > 0; stop--) {
            between(stops.get(stop - 1), stops.get(stop));
        }
        Collections.reverse(matches);
        return matches;
    }

    /** Adds the matches after one and up to another, from the last to the first. */
    private void between(Match from, Match to) {
        int height = to.one() - from.one() + 1;
        int width = to.other() - from.other() + 1;
        if ((long) height * width > MOST_CELLS && Math.min(height, width) > 2) {
            // Such long stretches without an anchor are repeats or unrelated, and one path is as good as another.
            Match middle = new Match(from.one() + height / 2, from.other() + width / 2);
            between(middle, to);
            between(from, middle);
            return;
        }
        int[][] best = fill(from, height, width);
        for (Match at = to; !at.equals(from); at = before(at, from, best)) {
            if (at.one() < one.end()) {
                matches.add(new Match(one.column[at.one()], other.column[at.other()]));
            }
        }
    }

    /** Returns the score of the best path from the first cell that ends by matching the columns of each cell. */
    private int[][] fill(Match from, int height, int width) {
        int[][] best = new int[height][];
        best[0] = new int[width];
        Arrays.fill(best[0], 1, width, NO_PATH);
        int[] down = new int[width];
        Arrays.fill(down, NO_PATH);
        int[] edges = Arrays.copyOfRange(other.edge, from.other(), from.other() + width);
        for (int row = 1; row < height; row++) {
            int i = from.one() + row;
            best[row] = scores(i, from.other(), from.other() + width);
            addPaths(best[row], best[row - 1], down, edges, one.edge[i - 1], one.edge[i]);
        }
        return best;
    }

    private int[] scores(int i, int from, int to) {
        int[] sums = scoresOfRow;
        Arrays.fill(sums, from, to, 0);
        for (int state = 0; state < AMINO_ACIDS; state++) {
            int parts = one.parts(i, state);
            if (parts > 0) {
                int[] scores = against[state];
                for (int j = from; j < to; j++) {
                    sums[j] += parts * scores[j];
                }
            }
        }
        return Arrays.copyOfRange(sums, from, to);
    }

    /** A cell is reached from the one before it on the diagonal, or by a gap that is open across or down. */
    private static void addPaths(int[] row, int[] above, int[] down, int[] edges, int edgeAbove, int edge) {
        int across = NO_PATH;
        row[0] = NO_PATH;
        for (int j = 1; j < row.length; j++) {
            int diagonal = above[j - 1];
            int upper = edgeAbove * edges[j];
            int left = edge * edges[j - 1];
            row[j] += Math.max(diagonal, Math.max(across - left, down[j] - upper));
            across = Math.max(across, diagonal - upper);
            down[j] = Math.max(down[j], diagonal - left);
        }
    }

    /** Finds the step into a cell again, which is cheaper than to have noted it for all cells. */
    private Match before(Match at, Match from, int[][] best) {
        int i = at.one();
        int j = at.other();
        int row = i - from.one();
        int cell = j - from.other();
        int wanted = best[row][cell];
        for (int state = 0; state < AMINO_ACIDS; state++) {
            wanted -= one.parts(i, state) * against[state][j];
        }
        if (best[row - 1][cell - 1] == wanted) {
            return new Match(i - 1, j - 1);
        }
        for (int gap = 1; ; gap++) {
            if (gap < cell
                    && wanted
                            == best[row - 1][cell - 1 - gap]
                                    - one.edge[i - 1] * other.edge[j - gap]
                                    - one.edge[i] * other.edge[j - 1]) {
                return new Match(i - 1, j - 1 - gap);
            }
            if (gap < row
                    && wanted
                            == best[row - 1 - gap][cell - 1]
                                    - one.edge[i - gap] * other.edge[j - 1]
                                    - one.edge[i - 1] * other.edge[j]) {
                return new Match(i - 1 - gap, j - 1);
            }
        }
    }

    private static float[][] scores() {
        float[][] scores = new float[AMINO_ACIDS][AMINO_ACIDS];
        for (int a = 0; a < AMINO_ACIDS; a++) {
            for (int b = 0; b < AMINO_ACIDS; b++) {
                scores[a][b] = SCORE_PARTS * Blosum62.score(a, b);
            }
        }
        return scores;
    }
}
