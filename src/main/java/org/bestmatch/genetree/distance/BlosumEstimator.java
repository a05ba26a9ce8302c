package org.bestmatch.genetree.distance;

import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.sequence.Blosum62;

/** The paper's protein distance: 1 - s(a, b) / max(s(a, a), s(b, b)) over the columns with no gap. */
final class BlosumEstimator implements PairEstimator {
    private static final int MISSING = Alphabet.PROTEIN.missing();

    private final Alignment alignment;

    BlosumEstimator(Alignment alignment) {
        this.alignment = alignment;
    }

    @Override
    public void fill(int x, double[] row) {
        byte[] states = alignment.states(x);
        for (int y = 0; y < x; y++) {
            long between = 0;
            long ofX = 0;
            long ofY = 0;
            for (int column = 0; column < states.length; column++) {
                int a = states[column];
                int b = alignment.state(y, column);
                if (a != MISSING && b != MISSING) {
                    between += Blosum62.score(a, b);
                    ofX += Blosum62.score(a, a);
                    ofY += Blosum62.score(b, b);
                }
            }
            row[y] = ofX == 0 ? DISJOINT : 1 - (double) between / Math.max(ofX, ofY);
        }
    }
}
