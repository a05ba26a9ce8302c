package org.bestmatch.io.annotation;

import java.util.List;
import org.bestmatch.genome.Locus;

/**
 * The coding part of a transcript.
 *
 * @param names what its protein may be called, the best name first
 * @param aliases all else in the annotation that could identify it or its gene
 * @param geneticCode the table that the annotation names, or 0
 */
public record Transcript(
        List<String> names,
        List<String> aliases,
        Locus locus,
        String product,
        int geneticCode,
        boolean pseudo,
        Exons exons) {

    Transcript inGene(String gene) {
        return new Transcript(names, aliases, locus.inGene(gene), product, geneticCode, pseudo, exons);
    }
}
