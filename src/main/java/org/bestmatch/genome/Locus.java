package org.bestmatch.genome;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bestmatch.data.order.Position;

/**
 * Where a protein is coded. What is not known is the empty string.
 *
 * @param gene the same for all proteins of this locus, and for no other
 * @param transcript the annotation's name for the protein, whatever a FASTA file calls it
 * @param accession the gene's number at NCBI, which it keeps on every haplotype
 */
public record Locus(
        String contig, String gene, String transcript, String symbol, String accession, Optional<Position> position) {
    /** The primary assembly first. RefSeq's chromosomes begin with NC_, and its X sorts before its Y. */
    public static final Comparator<Locus> PRIMARY_FIRST = Comparator.comparing(Locus::isAlternate)
            .thenComparing(locus -> !locus.contig().startsWith("NC_"))
            .thenComparing(Locus::contig);

    /** The Genome Reference Consortium's names for alternate loci and patches, as Ensembl and UCSC spell them. */
    private static final Pattern ALTERNATE =
            Pattern.compile("^(?:CHR_)?(?:ALT_|HSCHR(?!.*(?:UNLOC|RANDOM))|HG\\d++_)|MMCHR|_PATCH|_(?:alt|fix)$");

    /** Returns whether the name of its contig shows an alternate haplotype or a patch. */
    public boolean isAlternate() {
        return ALTERNATE.matcher(contig).find();
    }

    /** Returns whether this is another locus over again, given that the two code for the same protein. */
    public boolean repeats(Locus primary) {
        return !contig.equals(primary.contig)
                && (isAlternate()
                        || (!accession.isEmpty() && accession.equals(primary.accession))
                        || (mayRepeat(primary) && !symbol.isEmpty() && symbol.equals(primary.symbol)));
    }

    /** Y shares its ends with X. RefSeq's alternates have the accessions of scaffolds. */
    private boolean mayRepeat(Locus primary) {
        return (isOn("Y") && primary.isOn("X"))
                || ((contig.startsWith("NT_") || contig.startsWith("NW_")) && primary.contig.startsWith("NC_"));
    }

    public Locus inGene(String other) {
        return new Locus(contig, other, transcript, symbol, accession, position);
    }

    private boolean isOn(String chromosome) {
        return contig.equals(chromosome) || contig.equalsIgnoreCase("chr" + chromosome);
    }
}
