package org.bestmatch.orthology.group;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;

/** A gene by the user's names. Two species may use one name, so it takes both to tell a gene. */
public record NamedGene(String name, String species) implements Comparable<NamedGene> {
    private static final Comparator<NamedGene> ORDER =
            Comparator.comparing(NamedGene::name).thenComparing(NamedGene::species);

    /** Returns a family's genes by their numbers. */
    public static List<NamedGene> allOf(GeneFamily family) {
        return IntStream.range(0, family.size())
                .mapToObj(gene ->
                        new NamedGene(family.genes().get(gene), family.species().get(family.speciesOf(gene))))
                .toList();
    }

    @Override
    public int compareTo(NamedGene other) {
        return ORDER.compare(this, other);
    }
}
