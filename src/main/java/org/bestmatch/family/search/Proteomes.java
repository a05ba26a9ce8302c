package org.bestmatch.family.search;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.common.Checksum;

/** The genes of all species, with their proteins by gene number. */
public record Proteomes(Genes genes, List<String> proteins) {
    public int[] lengths() {
        return proteins.stream().mapToInt(String::length).toArray();
    }

    /** Returns the numbers of the genes of some species. */
    public BitSet genesOf(BitSet species) {
        BitSet numbers = new BitSet();
        species.stream().forEach(one -> numbers.set(genes.firstOf(one), genes.firstOf(one) + genes.countOf(one)));
        return numbers;
    }

    /** Returns a rough distance from each species to each other; see {@link Sketch}. */
    public double[][] distances() {
        List<Sketch> sketches = IntStream.range(0, genes.species().size())
                .parallel()
                .mapToObj(species -> Sketch.of(
                        proteins.subList(genes.firstOf(species), genes.firstOf(species) + genes.countOf(species))))
                .toList();
        return sketches.parallelStream()
                .map(from -> sketches.stream().mapToDouble(from::distanceTo).toArray())
                .toArray(double[][]::new);
    }

    /** Returns a text that changes with any name or residue of a species. */
    public String checksum(int species) {
        int first = genes.firstOf(species);
        return Checksum.of(IntStream.range(first, first + genes.countOf(species))
                .mapToObj(gene -> genes.name(gene) + '\n' + proteins.get(gene) + '\n'));
    }
}
