package org.bestmatch.genome;

import java.util.Comparator;
import java.util.List;
import org.bestmatch.common.Log;

/**
 * One species' proteins as they enter the analysis, and what was done to get them.
 *
 * @param proteins in the order of their names
 * @param file the name of the file that they are from
 * @param genesFrom what told the genes of the proteins, if anything did
 */
public record Proteome(
        String species,
        List<Protein> proteins,
        List<LeftOut> leftOut,
        String file,
        Input input,
        List<String> genesFrom,
        List<String> warnings) {

    /** What a species' FASTA file holds. */
    public enum Input {
        PROTEINS,
        CDS,
        GENOME
    }

    public Proteome {
        proteins = proteins.stream().sorted(Comparator.comparing(Protein::name)).toList();
        leftOut = leftOut.stream().sorted(Comparator.comparing(LeftOut::gene)).toList();
    }

    public Proteome with(List<Protein> others) {
        return new Proteome(species, others, leftOut, file, input, genesFrom, warnings);
    }

    public long residues() {
        return proteins.stream()
                .mapToLong(protein -> protein.residues().length())
                .sum();
    }

    /** Returns a line on what was done. */
    public String summary() {
        return species + ": " + Log.count(proteins.size(), "gene", "genes") + " from " + file
                + (input == Input.PROTEINS ? "" : ", translated")
                + (isoformsDropped() == 0
                        ? ""
                        : "; " + Log.count(isoformsDropped(), "isoform", "isoforms") + " dropped ("
                                + String.join("; ", genesFrom) + ")")
                + (alternateCopies() == 0
                        ? ""
                        : "; " + Log.count(alternateCopies(), "protein", "proteins")
                                + " of alternate haplotypes dropped")
                + (notProteins() == 0 ? "" : "; " + Log.count(notProteins(), "entry is", "entries are") + " no protein")
                + ".";
    }

    public long isoformsDropped() {
        return count(LeftOut.ISOFORM);
    }

    public long alternateCopies() {
        return count(LeftOut.ALTERNATE);
    }

    public long notProteins() {
        return leftOut.size() - isoformsDropped() - alternateCopies();
    }

    private long count(String reason) {
        return leftOut.stream().filter(entry -> entry.reason().equals(reason)).count();
    }
}
