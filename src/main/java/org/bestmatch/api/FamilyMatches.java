package org.bestmatch.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Ortholog;

/** The best matches and orthologs of a family, in the order of the rows of best-matches.tsv and orthologs.tsv. */
public record FamilyMatches(List<Match> matches, List<OrthologPair> orthologs) {
    /** A gene by its name, and the species that it lives in. */
    public record Gene(String name, String species) {}

    /**
     * One of the closest relatives that a gene has in another species.
     *
     * @param support the share of the sampled histories in which it is
     */
    public record Match(Gene gene, Gene match, boolean reciprocal, double support) {}

    /** Two genes that no duplication parts in most of the sampled histories. */
    public record OrthologPair(Gene gene, Gene ortholog, double support) {}

    static FamilyMatches of(BestMatches found, List<Ortholog> orthologs) {
        GeneFamily family = found.family();
        List<Gene> genes = IntStream.range(0, family.size())
                .mapToObj(x -> new Gene(family.genes().get(x), family.species().get(family.speciesOf(x))))
                .toList();
        List<Match> matches = new ArrayList<>();
        found.forEach((x, y) ->
                matches.add(new Match(genes.get(x), genes.get(y), found.contains(y, x), found.support(x, y))));
        return new FamilyMatches(
                List.copyOf(matches),
                orthologs.stream()
                        .map(pair ->
                                new OrthologPair(genes.get(pair.gene()), genes.get(pair.ortholog()), pair.support()))
                        .toList());
    }
}
