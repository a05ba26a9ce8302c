package org.bestmatch.genome;

import java.util.Optional;

/**
 * An entry of a proteome.
 *
 * @param description the rest of its FASTA header, or its product in the annotation
 * @param codons three bases for each residue where the input was DNA, and else empty
 * @param locus if an annotation has the protein
 */
public record Protein(String name, String description, String residues, String codons, Optional<Locus> locus) {
    public Protein with(String otherResidues, String otherCodons) {
        return new Protein(name, description, otherResidues, otherCodons, locus);
    }
}
