package org.bestmatch.speciestree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bestmatch.common.Seeds;

/** Chooses the families that a species tree is made from. The choice is bounded, and depends on no order or batch. */
public final class FamilyChoice {
    /** More change the supports of a few branches, and seldom the tree. */
    private static final int FAMILIES = 1000;

    /** Bounds the time and the memory when there are many species. */
    private static final int GENES = 60_000;

    /** Beyond those bounds, families are added until each species is in this many. */
    private static final int FOR_EACH_SPECIES = 30;

    /** In a family with more genes for each species, the deep branches are mostly noise, and cost the most. */
    private static final int COPIES = 20;

    /** Among many species, a family of more genes would take the room of several universal ones, unless it has this few copies. */
    private static final int LARGE = 600;

    private static final int COPIES_IF_LARGE = 3;

    /** A widespread family has this share of the species. Of up to a dozen, any with a quartet has. */
    private static final double WIDESPREAD = 1.0 / 3;

    private static final int HUGE = 3;

    /** A family, by what it takes to choose. */
    public record Candidate(String name, int genes, List<String> species) {
        /**
         * First the families that have quartets, then those that tell only the root, and last the huge ones. Among many species most
         * families are rare, so there the widespread go first: only they tell of the deep branches.
         */
        private int tier(int allSpecies) {
            if (genes > (genes > LARGE ? COPIES_IF_LARGE : COPIES) * species.size()) {
                return HUGE;
            }
            return species.size() < 4 ? 2 : WIDESPREAD * allSpecies > species.size() ? 1 : 0;
        }
    }

    private FamilyChoice() {}

    /** Returns names, in the order of a hash within each tier. */
    public static List<String> of(List<Candidate> all) {
        Map<String, Integer> uses = new HashMap<>();
        List<String> chosen = new ArrayList<>();
        int allSpecies = (int) all.stream()
                .flatMap(family -> family.species().stream())
                .distinct()
                .count();
        long genes = 0;
        for (Candidate family : all.stream()
                .filter(family -> family.species().size() > 1)
                .sorted(Comparator.<Candidate>comparingInt(family -> family.tier(allSpecies))
                        .thenComparingLong(family ->
                                Seeds.stream(Seeds.DEFAULT, family.name()).nextLong())
                        .thenComparing(Candidate::name))
                .toList()) {
            boolean room = chosen.size() < FAMILIES && genes < GENES && family.tier(allSpecies) < HUGE;
            if (room || family.species().stream().anyMatch(name -> uses.getOrDefault(name, 0) < FOR_EACH_SPECIES)) {
                chosen.add(family.name());
                genes += family.genes();
                family.species().forEach(name -> uses.merge(name, 1, Integer::sum));
            }
        }
        return chosen;
    }
}
