package org.bestmatch.data.family;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bestmatch.common.InputException;

/**
 * The genes of one family and the species that they live in. Genes and species are numbered in the order of their
 * names, as the rows of an alignment and of a distance matrix are, so no result depends on the order in a file.
 */
public final class GeneFamily {
    /** The most genes in one family. */
    public static final int MAX_GENES = 60_000;

    private final String name;
    private final List<String> genes;
    private final List<String> species;
    private final int[] speciesOf;
    private final int[][] genesIn;

    private GeneFamily(String name, List<String> genes, List<String> speciesOfGenes) {
        this.name = name;
        this.genes = genes;
        this.species = speciesOfGenes.stream().distinct().sorted().toList();
        this.speciesOf = new int[genes.size()];
        int[] copies = new int[species.size()];
        for (int gene = 0; gene < genes.size(); gene++) {
            speciesOf[gene] = Collections.binarySearch(species, speciesOfGenes.get(gene));
            copies[speciesOf[gene]]++;
        }
        this.genesIn = new int[species.size()][];
        for (int s = 0; s < genesIn.length; s++) {
            genesIn[s] = new int[copies[s]];
        }
        for (int gene = genes.size() - 1; gene >= 0; gene--) {
            genesIn[speciesOf[gene]][--copies[speciesOf[gene]]] = gene;
        }
    }

    /** Makes a family from gene names in any order, and a function from a gene's name to its species' name. */
    public static GeneFamily of(String name, Collection<String> genes, UnaryOperator<String> speciesOfGene) {
        List<String> sorted = genes.stream().sorted().toList();
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).equals(sorted.get(i - 1))) {
                throw new InputException("The gene '" + sorted.get(i) + "' occurs twice. Remove or rename one.");
            }
        }
        return new GeneFamily(name, sorted, sorted.stream().map(speciesOfGene).toList());
    }

    /** Returns a number of genes, unless it is above the limit. */
    public static int checkSize(int genes) {
        if (genes > MAX_GENES) {
            throw new InputException(
                    "The family has " + genes + " genes, and the limit is " + MAX_GENES + ". Split it.");
        }
        return genes;
    }

    /** Returns the family of some of the genes, given in ascending order. */
    public GeneFamily part(int[] some) {
        return new GeneFamily(
                name,
                Arrays.stream(some).mapToObj(genes::get).toList(),
                Arrays.stream(some)
                        .mapToObj(gene -> species.get(speciesOf[gene]))
                        .toList());
    }

    public String name() {
        return name;
    }

    /** Returns the number of genes. */
    public int size() {
        return genes.size();
    }

    /** Returns the gene names in ascending order. */
    public List<String> genes() {
        return genes;
    }

    /** Returns the names of the species that have a gene here, in ascending order. */
    public List<String> species() {
        return species;
    }

    /** Returns the number of the gene with a name, or a negative value if there is none. */
    public int indexOf(String gene) {
        return Collections.binarySearch(genes, gene);
    }

    public int speciesOf(int gene) {
        return speciesOf[gene];
    }

    /** Returns the genes of some species, in ascending order. */
    public int[] genesOf(Predicate<String> some) {
        return IntStream.range(0, size())
                .filter(gene -> some.test(species.get(speciesOf[gene])))
                .toArray();
    }

    /** Returns a copy of the genes of a species, in ascending order. */
    public int[] genesIn(int species) {
        return genesIn[species].clone();
    }
}
