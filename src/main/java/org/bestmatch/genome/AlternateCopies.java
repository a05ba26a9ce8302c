package org.bestmatch.genome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the genes that an assembly has twice: on an alternate haplotype, on a patch, or in the part of Y that is also
 * on X. They are alleles, not paralogs. A gene that only the alternates have is kept once.
 */
public final class AlternateCopies {
    private static final int WORD = 10;

    /** The share of an allele's words that are in the other allele. It is left by about one change in 20 residues. */
    private static final double SHARED = 0.6;

    private record Gene(Protein protein, Locus locus) {}

    private final Map<String, String> originals = new HashMap<>();

    private AlternateCopies() {}

    /** Takes one protein for each locus, the longest first. Returns the name of each copy, with that of its original. */
    public static Map<String, String> among(List<Protein> proteins) {
        List<Gene> genes = proteins.stream()
                .flatMap(protein ->
                        HeaderClues.locusOf(protein).or(protein::locus).map(locus -> new Gene(protein, locus)).stream())
                .sorted(Comparator.comparing(Gene::locus, Locus.PRIMARY_FIRST))
                .toList();
        AlternateCopies copies = new AlternateCopies();
        copies.findBySequence(genes, copies.findByName(genes));
        copies.originals.replaceAll((copy, original) -> copies.originals.getOrDefault(original, original));
        return copies.originals;
    }

    /** Returns the genes on alternates whose names no other has. */
    private List<Gene> findByName(List<Gene> genes) {
        Map<String, Gene> byName = new HashMap<>();
        List<Gene> unnamed = new ArrayList<>();
        for (Gene gene : genes) {
            Locus locus = gene.locus();
            Optional<Gene> original = firstOf(byName, "#", locus.accession(), gene)
                    .filter(first -> locus.repeats(first.locus()))
                    .or(() -> firstOf(byName, "", locus.symbol(), gene)
                            .filter(first -> locus.repeats(first.locus()))
                            // X and Y also have genes of one name that parted long ago.
                            .filter(first -> locus.isAlternate()
                                    || gene.protein()
                                            .residues()
                                            .equals(first.protein().residues())));
            original.ifPresent(first ->
                    originals.put(gene.protein().name(), first.protein().name()));
            if (original.isEmpty() && locus.isAlternate()) {
                unnamed.add(gene);
            }
        }
        return unnamed;
    }

    private static Optional<Gene> firstOf(Map<String, Gene> byName, String kind, String name, Gene gene) {
        return name.isEmpty() ? Optional.empty() : Optional.ofNullable(byName.putIfAbsent(kind + name, gene));
    }

    /** Each is a copy of the first gene on another contig that has most of its words. */
    private void findBySequence(List<Gene> genes, List<Gene> unnamed) {
        Map<String, List<Gene>> withWord = new HashMap<>();
        Map<String, Integer> wordCount = new HashMap<>();
        for (Gene gene : unnamed) {
            Set<String> words = words(gene);
            wordCount.put(gene.protein().name(), words.size());
            words.forEach(word ->
                    withWord.computeIfAbsent(word, unseen -> new ArrayList<>()).add(gene));
        }
        for (Gene gene : unnamed.isEmpty() ? unnamed : genes) {
            if (originals.containsKey(gene.protein().name())) {
                continue;
            }
            Map<String, Integer> shared = new HashMap<>();
            words(gene).stream()
                    .flatMap(word -> withWord.getOrDefault(word, List.of()).stream())
                    .filter(copy -> Locus.PRIMARY_FIRST.compare(gene.locus(), copy.locus()) < 0)
                    .forEach(copy -> shared.merge(copy.protein().name(), 1, Integer::sum));
            shared.forEach((copy, words) -> {
                if (words >= SHARED * wordCount.getOrDefault(copy, 0)) {
                    originals.putIfAbsent(copy, gene.protein().name());
                }
            });
        }
    }

    private static Set<String> words(Gene gene) {
        String residues = gene.protein().residues();
        Set<String> words = new HashSet<>();
        IntStream.rangeClosed(WORD, residues.length()).forEach(end -> words.add(residues.substring(end - WORD, end)));
        return words;
    }
}
