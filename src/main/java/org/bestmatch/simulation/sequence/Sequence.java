package org.bestmatch.simulation.sequence;

import java.util.Arrays;

/** The residues of one gene, each with its column in the true alignment. */
final class Sequence {
    static final Sequence EMPTY = new Sequence(new int[0], new byte[0]);

    final int[] columns;
    final byte[] states;

    Sequence(int[] columns, byte[] states) {
        this.columns = columns;
        this.states = states;
    }

    int length() {
        return states.length;
    }

    /** Returns a copy with the sites from one place up to another replaced. */
    Sequence spliced(int from, int to, Sequence insert) {
        int tail = from + insert.length();
        int[] newColumns = Arrays.copyOf(columns, tail + length() - to);
        byte[] newStates = Arrays.copyOf(states, newColumns.length);
        System.arraycopy(insert.columns, 0, newColumns, from, insert.length());
        System.arraycopy(insert.states, 0, newStates, from, insert.length());
        System.arraycopy(columns, to, newColumns, tail, length() - to);
        System.arraycopy(states, to, newStates, tail, length() - to);
        return new Sequence(newColumns, newStates);
    }
}
