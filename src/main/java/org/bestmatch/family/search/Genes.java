package org.bestmatch.family.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bestmatch.common.InputException;

/**
 * The genes of all proteomes, numbered by species and then by name. Outside programs know a gene by its number alone,
 * since they would cut or rewrite some names, and since two species may use the same one.
 */
public final class Genes {
    private static final String SAFE_PREFIX = "g";

    private final List<String> species;
    private final List<String> names = new ArrayList<>();
    /** The number of each species' first gene, and at the end the number of genes. */
    private final int[] first;

    private final int[] speciesOf;
    private final Set<String> sharedNames = new HashSet<>();

    /** Takes the distinct gene names of each species, in any order. */
    public Genes(Map<String, ? extends Collection<String>> namesBySpecies) {
        Map<String, Collection<String>> sorted = new TreeMap<>(namesBySpecies);
        species = List.copyOf(sorted.keySet());
        first = new int[species.size() + 1];
        speciesOf = new int[sorted.values().stream().mapToInt(Collection::size).sum()];
        Set<String> seen = new HashSet<>();
        int s = 0;
        for (Collection<String> own : sorted.values()) {
            for (String name : own.stream().sorted().toList()) {
                speciesOf[names.size()] = s;
                names.add(name);
                if (!seen.add(name)) {
                    sharedNames.add(name);
                }
            }
            first[++s] = names.size();
        }
        for (int gene = 0; gene < size(); gene++) {
            if (hasSharedName(gene) && !seen.add(uniqueName(gene))) {
                throw new InputException("Several species have a gene '" + name(gene) + "', and the name '"
                        + uniqueName(gene) + "' that would tell them apart is taken. Rename one of these genes.");
            }
        }
    }

    /** Returns some of the genes, which are numbered in the same order. All species stay. */
    public Genes part(int[] genes) {
        if (genes.length == size()) {
            return this;
        }
        Map<String, List<String>> own = new HashMap<>();
        IntStream.range(0, species.size()).forEach(s -> own.put(species.get(s), new ArrayList<>()));
        IntStream.of(genes)
                .forEach(gene ->
                        Objects.requireNonNull(own.get(speciesName(gene))).add(name(gene)));
        return new Genes(own);
    }

    public int size() {
        return names.size();
    }

    /** Returns the species' names in ascending order. */
    public List<String> species() {
        return species;
    }

    public int speciesOf(int gene) {
        return speciesOf[gene];
    }

    /** Returns the species of some genes. */
    public BitSet speciesOf(BitSet genes) {
        BitSet found = new BitSet();
        genes.stream().forEach(gene -> found.set(speciesOf[gene]));
        return found;
    }

    /** Returns the number of a species' first gene. Those of the next species follow its last. */
    public int firstOf(int species) {
        return first[species];
    }

    public int countOf(int species) {
        return first[species + 1] - first[species];
    }

    public String speciesName(int gene) {
        return species.get(speciesOf[gene]);
    }

    /** Returns the user's name for a gene. */
    public String name(int gene) {
        return names.get(gene);
    }

    /** Returns whether another species has a gene of the same name. */
    public boolean hasSharedName(int gene) {
        return sharedNames.contains(name(gene));
    }

    /** Returns a gene's name in its family: the user's, with the species before it if that is needed. */
    public String uniqueName(int gene) {
        return hasSharedName(gene) ? qualified(speciesName(gene), name(gene)) : name(gene);
    }

    /** Returns {@code SPECIES|NAME}, as one word. */
    public static String qualified(String species, String name) {
        return species.replace(' ', '_') + "|" + name;
    }

    /** Returns the number of a species' gene, or a negative value. */
    public int find(int species, String name) {
        int at = Collections.binarySearch(names.subList(first[species], first[species + 1]), name);
        return at < 0 ? at : first[species] + at;
    }

    /** Returns the name under which outside programs see a gene. */
    public static String safeName(int gene) {
        return SAFE_PREFIX + gene;
    }

    public int ofSafeName(String name) {
        return ofSafeName(name, size());
    }

    /** Returns the number in a safe name, which must be one of so many genes. */
    public static int ofSafeName(String name, int genes) {
        try {
            int gene =
                    name.startsWith(SAFE_PREFIX) ? Integer.parseInt(name, SAFE_PREFIX.length(), name.length(), 10) : -1;
            if (gene >= 0 && gene < genes) {
                return gene;
            }
        } catch (NumberFormatException e) {
            throw notSafe(name);
        }
        throw notSafe(name);
    }

    private static InputException notSafe(String name) {
        return new InputException(
                "'" + name + "' is not the name of a protein in the index. Give files that were made from this index.");
    }
}
