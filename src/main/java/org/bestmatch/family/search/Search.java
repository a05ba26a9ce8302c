package org.bestmatch.family.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Some genes to be searched against others.
 *
 * @param mostHits for each query
 * @param masked whether repeats are hidden from the search, as they should be in all but proteins that have nothing else
 */
public record Search(BitSet queries, BitSet targets, int mostHits, boolean masked) {
    /**
     * A target is searched for this many residues, which bounds the work for a pair of giants. Queries are whole, and where
     * two proteins overlap, one of them begins.
     */
    public static final int LONGEST_TARGET = 2000;

    /** For each species that is searched, as many as the graph keeps. What they crowd out is left to the sensitive search. */
    private static final int CHEAP_HITS_PER_SPECIES = 5;

    /** Representatives are far apart, so only the largest superfamilies have more in a species. */
    private static final int SENSITIVE_HITS_PER_SPECIES = 25;

    /** More blocks would spare few pairs, and each indexes its targets again. */
    private static final int MOST_BLOCKS = 8;

    private static final int WORD = 4;

    /** The share of a protein's words that are copies, above which masking leaves too little of it. */
    private static final double REPETITIVE = 0.25;

    /** Returns how much of a protein of this length is searched as a target, and so can be covered by a hit. */
    public static int searchedOf(int length) {
        return Math.min(length, LONGEST_TARGET);
    }

    /** Returns the searches of some genes, given the {@link CoreSpecies#targets} of each species. */
    public static List<Search> cheap(Proteomes proteomes, BitSet queries, List<BitSet> targets) {
        Map<BitSet, BitSet> speciesByTargets = new LinkedHashMap<>();
        for (int species = 0; species < targets.size(); species++) {
            speciesByTargets
                    .computeIfAbsent(targets.get(species), unseen -> new BitSet())
                    .set(species);
        }
        return speciesByTargets.entrySet().stream()
                .map(shared -> {
                    BitSet own = proteomes.genesOf(shared.getValue());
                    own.and(queries);
                    return new Search(
                            own,
                            proteomes.genesOf(shared.getKey()),
                            CHEAP_HITS_PER_SPECIES * shared.getKey().cardinality(),
                            true);
                })
                .toList();
    }

    /**
     * Returns searches that compare each pair of representatives once. The species form blocks, from the largest down,
     * and each block is searched against those after it. The cheap search has compared a core species with itself, so it
     * is left out of its own targets, where its expansions would crowd out the other species.
     *
     * @param queries the new representatives
     * @param known those of an earlier run
     */
    public static List<Search> sensitive(Genes genes, BitSet queries, BitSet known, BitSet core) {
        List<Search> searches = new ArrayList<>();
        BitSet later = (BitSet) known.clone();
        later.or(queries);
        for (BitSet block : blocks(genes, queries)) {
            BitSet species = genes.speciesOf(block);
            BitSet targets = (BitSet) later.clone();
            later.andNot(block);
            if (species.cardinality() == 1 && species.intersects(core)) {
                targets.andNot(block);
            }
            if (targets.isEmpty()) {
                targets.or(block);
            }
            searches.add(new Search(
                    block,
                    targets,
                    SENSITIVE_HITS_PER_SPECIES * worth(genes.speciesOf(targets).cardinality()),
                    true));
        }
        return searches;
    }

    /** Returns the search, without masking, of those queries that are mostly repeats against such targets. */
    public static Search ofRepeats(Proteomes proteomes, BitSet queries, BitSet targets) {
        BitSet repeats = new BitSet();
        targets.stream()
                .filter(gene -> isRepetitive(proteomes.proteins().get(gene)))
                .forEach(repeats::set);
        BitSet lost = (BitSet) queries.clone();
        lost.and(repeats);
        int species = proteomes.genes().species().size();
        return new Search(lost, repeats, CHEAP_HITS_PER_SPECIES * worth(species), false);
    }

    /** Returns how many whole species the representatives of some are worth. Each brings fewer, the more relatives came before. */
    private static int worth(int species) {
        return (int) Math.min(species, Math.sqrt(2.0 * CoreSpecies.USUAL * species));
    }

    private static List<BitSet> blocks(Genes genes, BitSet queries) {
        List<BitSet> bySpecies = IntStream.range(0, genes.species().size())
                .mapToObj(species -> {
                    BitSet own = new BitSet();
                    own.set(genes.firstOf(species), genes.firstOf(species) + genes.countOf(species));
                    own.and(queries);
                    return own;
                })
                .filter(own -> !own.isEmpty())
                .sorted(Comparator.comparingInt(own -> -own.cardinality()))
                .toList();
        List<BitSet> blocks = new ArrayList<>();
        for (BitSet own : bySpecies) {
            if (blocks.isEmpty()
                    || blocks.get(blocks.size() - 1).cardinality() * MOST_BLOCKS >= queries.cardinality()) {
                blocks.add(new BitSet());
            }
            blocks.get(blocks.size() - 1).or(own);
        }
        return blocks;
    }

    /** A run of one or two kinds of residue is no such repeat: unrelated proteins have those in common. */
    private static boolean isRepetitive(String protein) {
        Set<String> seen = new HashSet<>();
        int copies = 0;
        int length = searchedOf(protein.length());
        for (int i = 0; i + WORD <= length; i++) {
            String word = protein.substring(i, i + WORD);
            copies += !seen.add(word) && word.chars().distinct().count() > 2 ? 1 : 0;
        }
        return copies > REPETITIVE * length;
    }
}
