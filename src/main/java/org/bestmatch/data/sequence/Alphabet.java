package org.bestmatch.data.sequence;

import java.util.Arrays;

/** The residues of a sequence. They are the states 0 to {@code size() - 1}; all else is {@link #missing}. */
public enum Alphabet {
    DNA("ACGT"),
    PROTEIN("ARNDCQEGHILKMFPSTWYV");

    private final String residues;

    @SuppressWarnings("ImmutableEnumChecker") // Filled once and never handed out.
    private final byte[] states = new byte[256];

    Alphabet(String residues) {
        this.residues = residues;
        Arrays.fill(states, (byte) residues.length());
        for (byte state = 0; state < residues.length(); state++) {
            char residue = residues.charAt(state);
            accept(residue, state);
            if (residue == 'T' && residues.length() == 4) {
                accept('U', state);
            }
        }
    }

    private void accept(char letter, byte state) {
        states[letter] = state;
        states[Character.toLowerCase(letter)] = state;
    }

    public int size() {
        return residues.length();
    }

    /** Returns the state of gaps and ambiguity codes, which equals {@link #size}. */
    public int missing() {
        return size();
    }

    /** Returns the state of an ASCII letter in either case. In DNA, U is T. */
    public byte state(byte letter) {
        return states[letter & 0xFF];
    }

    /** Returns the ASCII letter of a state, and a gap for the missing state. */
    public byte letter(int state) {
        return (byte) (state == missing() ? '-' : residues.charAt(state));
    }
}
