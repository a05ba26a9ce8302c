package org.bestmatch.orthology.group;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bestmatch.common.Names;

/** All the genes of a run by species, each with a number from 1 on. It takes about 100 bytes a gene. */
public final class GeneRoster {
    private final SortedMap<String, Genome> genomes = new TreeMap<>();
    private int size;

    private record Genome(String species, Map<String, Integer> numbers) {}

    /** Adds a gene unless it is known, as a fused gene is in its second family. */
    public void add(NamedGene gene) {
        genomes.computeIfAbsent(Names.key(gene.species()), key -> new Genome(gene.species(), new LinkedHashMap<>()))
                .numbers()
                .computeIfAbsent(gene.name(), name -> ++size);
    }

    /** Returns the species in the order of their names, each as its first gene spelled it. */
    public List<String> species() {
        return genomes.values().stream().map(Genome::species).toList();
    }

    /** Returns the numbers of a species' genes, by name. */
    public Map<String, Integer> genesOf(String species) {
        return Collections.unmodifiableMap(
                Objects.requireNonNull(genomes.get(Names.key(species))).numbers());
    }

    public int numberOf(NamedGene gene) {
        return Objects.requireNonNull(genesOf(gene.species()).get(gene.name()));
    }
}
