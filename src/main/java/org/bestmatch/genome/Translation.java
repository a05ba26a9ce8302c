package org.bestmatch.genome;

/**
 * What a stretch of DNA codes for.
 *
 * @param protein with X for each inner stop and each ambiguous codon
 * @param codons three bases for each residue
 * @param started whether the first codon is a start
 * @param stopped whether the last whole codon is a stop
 * @param even whether no base is left over after that
 */
public record Translation(
        String protein, String codons, int innerStops, boolean started, boolean stopped, boolean even) {
    /** Random DNA has a stop in 21 codons. Selenoproteins and genes with a sequencing error have far fewer. */
    private static final int CODONS_FOR_A_STOP = 100;

    /** Returns whether it has no inner stop, and a start codon or the length speaks for this reading frame. */
    public boolean isOpen() {
        return innerStops == 0 && (started || even);
    }

    /** Returns whether it runs from a start to its last base. A GTF file leaves the stop out. */
    public boolean isWhole() {
        return innerStops == 0 && started && even;
    }

    /** Returns whether there are too many stops for a protein, as in an RNA gene or a shifted frame. */
    public static boolean isBroken(long innerStops, int residues) {
        return innerStops > 1 + residues / CODONS_FOR_A_STOP;
    }
}
