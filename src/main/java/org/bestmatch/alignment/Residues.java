package org.bestmatch.alignment;

import org.bestmatch.data.sequence.Alphabet;

/** Sequences in letters that every outside program takes. */
public final class Residues {
    private Residues() {}

    /**
     * Returns a sequence in upper case, without gaps and stops, and with X (in DNA, N) for each rare or ambiguous
     * residue. The later steps treat all those as missing data anyway.
     */
    public static String plain(Alphabet alphabet, String sequence) {
        char unknown = alphabet == Alphabet.DNA ? 'N' : 'X';
        StringBuilder plain = new StringBuilder(sequence.length());
        for (int i = 0; i < sequence.length(); i++) {
            char letter = sequence.charAt(i);
            if (Character.isLetter(letter) || letter == '?') {
                int state = alphabet.state((byte) letter);
                plain.append(state == alphabet.missing() ? unknown : (char) alphabet.letter(state));
            }
        }
        return plain.toString();
    }
}
