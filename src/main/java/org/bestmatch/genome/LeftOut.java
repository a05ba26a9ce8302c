package org.bestmatch.genome;

/**
 * An entry of a proteome that takes no part in the analysis.
 *
 * @param kept the protein that stands for its gene, or {@code NA}
 */
public record LeftOut(String gene, String species, String reason, String kept, String description) {
    /** The reason of a protein whose gene has a longer one. */
    public static final String ISOFORM = "isoform";

    /** The reason of a protein whose gene the assembly has twice. */
    public static final String ALTERNATE = "copy on an alternate haplotype or patch";

    public static LeftOut notAProtein(String gene, String species, String reason, String description) {
        return new LeftOut(gene, species, reason, "NA", description);
    }

    /** Returns this protein as part of a gene that is another over again. */
    public LeftOut asCopyOf(String original) {
        return new LeftOut(gene, species, ALTERNATE, original, description);
    }
}
