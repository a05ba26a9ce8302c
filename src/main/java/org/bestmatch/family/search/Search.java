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
 */
public record Search(BitSet queries, BitSet targets, int mostHits, Mode mode) {
    /** How closely the genes are compared. */
    public enum Mode {
        CHEAP,
        SENSITIVE,
        /** Sensitive, and with the repeats showing that the others hide. It is for proteins that have nothing else. */
        UNMASKED
    }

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

    /** The reference is this many times as large as the core. A gene that all of those lack is rare, or young. */
    private static final int REFERENCE_PER_CORE = 5;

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
                .map(shared -> new Search(
                        within(queries, proteomes.genesOf(shared.getValue())),
                        proteomes.genesOf(shared.getKey()),
                        CHEAP_HITS_PER_SPECIES * shared.getKey().cardinality(),
                        Mode.CHEAP))
                .toList();
    }

    /**
     * Returns the searches among the representatives. Those of some reference species are all compared with each other. A further species
     * is compared with the reference and with a circle of as many relatives, and so costs the same however many there are. A cheap search
     * finds the rare genes that distant circles share.
     *
     * @param queries the new representatives
     * @param known those of an earlier run
     */
    public static List<Search> ofRepresentatives(Proteomes proteomes, BitSet queries, BitSet known, BitSet core) {
        int size = REFERENCE_PER_CORE * core.cardinality();
        Genes genes = proteomes.genes();
        if (genes.species().size() <= size) {
            return sensitive(genes, queries, known, core);
        }
        List<BitSet> circles = CoreSpecies.circles(core, size, proteomes.distances());
        BitSet all = (BitSet) known.clone();
        all.or(queries);
        BitSet reference = within(all, proteomes.genesOf(circles.get(0)));
        List<Search> searches = new ArrayList<>(sensitive(genes, within(queries, reference), known, core));
        for (BitSet circle : circles.subList(1, circles.size())) {
            BitSet own = within(all, proteomes.genesOf(circle));
            BitSet targets = (BitSet) reference.clone();
            targets.or(own);
            searches.add(new Search(
                    within(queries, own),
                    targets,
                    SENSITIVE_HITS_PER_SPECIES * worth(size + circle.cardinality()),
                    Mode.SENSITIVE));
        }
        if (circles.size() > 2) {
            all.andNot(reference);
            searches.add(
                    new Search(within(queries, all), all, CHEAP_HITS_PER_SPECIES * core.cardinality(), Mode.CHEAP));
        }
        return searches;
    }

    private static BitSet within(BitSet some, BitSet others) {
        BitSet both = (BitSet) some.clone();
        both.and(others);
        return both;
    }

    /**
     * Returns searches that compare each pair of representatives once. The species form blocks, from the largest down,
     * and each block is searched against those after it. The cheap search has compared a core species with itself, so it
     * is left out of its own targets, where its expansions would crowd out the other species.
     */
    static List<Search> sensitive(Genes genes, BitSet queries, BitSet known, BitSet core) {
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
                    Mode.SENSITIVE));
        }
        return searches;
    }

    /** Returns the search, without masking, of those queries that are mostly repeats against such targets. */
    public static Search ofRepeats(Proteomes proteomes, BitSet queries, BitSet targets) {
        BitSet repeats = new BitSet();
        targets.stream()
                .filter(gene -> isRepetitive(proteomes.proteins().get(gene)))
                .forEach(repeats::set);

        int species = proteomes.genes().species().size();
        return new Search(within(queries, repeats), repeats, CHEAP_HITS_PER_SPECIES * worth(species), Mode.UNMASKED);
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
