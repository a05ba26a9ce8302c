package org.bestmatch.report.explain;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.report.LoneGene;

/**
 * Where the results have a gene that was asked for.
 *
 * @param gene the gene itself, or the one that stands for it if it is an isoform or a copy
 * @param leftOut why either of the two is in no family
 * @param families several for a fused gene
 */
public record FoundGene(NamedGene gene, List<LoneGene> leftOut, List<GeneAnswers> families) {
    /** What the reasons of unassigned.tsv mean, where their words do not say it. */
    private static final Map<String, String> MEANINGS = Map.of(
            "no hit to another gene",
            "The search found no similar protein. It may be new, short, fast-evolving or a wrong gene model."
                    + " A closer species may give it a relative.",
            "groups only with genes of its own species",
            "The search found similar proteins in its own species alone, so it has paralogs and no ortholog.",
            "its relatives are in a family that is full",
            "The search found a similar protein in another species, but no family took it. If split.tsv lists"
                    + " families, raise --max_family_size.",
            "isoform",
            "Only the longest protein of a gene is compared.",
            "pseudogene",
            "The annotation marks it so.",
            "stop codons within the coding sequence",
            "It is a pseudogene, a wrong gene model, or in another genetic code.");

    /** Returns this gene as the one that stands for another. */
    public FoundGene inPlaceOf(LoneGene other) {
        return new FoundGene(
                gene, Stream.concat(Stream.of(other), leftOut.stream()).toList(), families);
    }

    void addWhyLeftOut(Page page) {
        for (LoneGene alone : leftOut) {
            page.paragraph(Page.named(alone.gene()) + " is in no family: " + alone.reason() + ".");
            Stream.of(alone.description(), MEANINGS.getOrDefault(alone.reason(), ""))
                    .filter(words -> !words.isEmpty())
                    .forEach(page::line);
            if (!alone.isGene()) {
                page.line("Its gene goes by " + alone.kept() + ".");
            }
        }
    }
}
