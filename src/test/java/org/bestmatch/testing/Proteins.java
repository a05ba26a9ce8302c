package org.bestmatch.testing;

import java.util.Random;
import java.util.stream.Collectors;
import org.bestmatch.genome.GeneticCode;

/** Made-up proteins, and DNA that codes for them. */
public final class Proteins {
    private static final String RESIDUES = "ACDEFGHIKLMNPQRSTVWY";
    private static final String CODONS = "GCTTGCGATGAATTTGGACATATTAAACTTATGAACCCACAACGTTCTACTGTATGGTAT";

    private Proteins() {}

    /** Returns the same protein for the same seed. It begins with M. */
    public static String random(int seed, int length) {
        return "M"
                + new Random(seed)
                        .ints(length - 1, 0, RESIDUES.length())
                        .mapToObj(i -> RESIDUES.substring(i, i + 1))
                        .collect(Collectors.joining());
    }

    /** Returns a paralog, in which every so many residues one is another. */
    public static String diverged(String protein, int every) {
        StringBuilder changed = new StringBuilder(protein);
        for (int i = every / 2; i < protein.length(); i += every) {
            changed.setCharAt(i, protein.charAt(i) == 'A' ? 'S' : 'A');
        }
        return changed.toString();
    }

    /** Returns an isoform that lacks its second fifth. */
    public static String skippingAnExon(String protein) {
        return protein.substring(0, protein.length() / 5) + protein.substring(2 * protein.length() / 5);
    }

    /** Returns the protein of a coding sequence. */
    public static String translated(String codons) {
        return GeneticCode.of(1).translate(codons).protein();
    }

    /** Returns its codons in the standard code, without a stop. */
    public static String codons(String protein) {
        return protein.chars()
                .map(RESIDUES::indexOf)
                .mapToObj(i -> CODONS.substring(3 * i, 3 * i + 3))
                .collect(Collectors.joining());
    }
}
