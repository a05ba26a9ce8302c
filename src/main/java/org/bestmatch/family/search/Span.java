package org.bestmatch.family.search;

/** A stretch of a protein. Residues count from 1, and both ends belong to it, as in BLAST's tables. */
public record Span(int from, int to) {
    /** Where a hit lies if its table does not say. It is empty. */
    public static final Span UNKNOWN = new Span(1, 0);

    /** Alignments run on past the homologous region by chance, so they may overlap this much and share nothing. */
    public static final int CHANCE_OVERLAP = 30;

    public int length() {
        return to - from + 1;
    }

    /** Returns these residues of a protein, as far as it has them. */
    public String of(String protein) {
        int end = Math.max(0, Math.min(to, protein.length()));
        return protein.substring(Math.max(0, Math.min(from - 1, end)), end);
    }

    public int overlap(Span other) {
        return Math.max(0, Math.min(to, other.to) - Math.max(from, other.from) + 1);
    }

    /** Returns the shortest span that holds both. */
    public Span hull(Span other) {
        return new Span(Math.min(from, other.from), Math.max(to, other.to));
    }

    /** Returns whether the two are different regions of a protein. */
    public boolean isApartFrom(Span other) {
        return overlap(other) <= Math.min(CHANCE_OVERLAP, Math.min(length(), other.length()) / 3);
    }
}
