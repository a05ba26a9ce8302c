package org.bestmatch.data.sequence;

/**
 * How much each difference between two residues weighs. Between bases, a transition counts 1 and a transversion 2.
 * Between amino acids the weight is s(a, a) + s(b, b) - 2 s(a, b) in BLOSUM62.
 */
public final class Weights {
    private Weights() {}

    /** Returns the weights by the two states. */
    public static int[][] of(Alphabet alphabet) {
        int[][] weights = new int[alphabet.size()][alphabet.size()];
        for (int a = 0; a < weights.length; a++) {
            for (int b = 0; b < weights.length; b++) {
                weights[a][b] = a == b ? 0 : of(alphabet, a, b);
            }
        }
        return weights;
    }

    private static int of(Alphabet alphabet, int a, int b) {
        return switch (alphabet) {
            case DNA -> a % 2 == b % 2 ? 1 : 2;
            case PROTEIN -> Blosum62.score(a, a) + Blosum62.score(b, b) - 2 * Blosum62.score(a, b);
        };
    }
}
