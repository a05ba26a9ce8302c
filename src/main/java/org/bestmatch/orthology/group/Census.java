package org.bestmatch.orthology.group;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bestmatch.common.Names;

/**
 * Sorts a run's groups at the root into core, accessory and species-specific, and counts each species' genes. Core is
 * in every species that has a gene in the run, so the counts are by the number of species until they are asked for.
 */
public final class Census {
    private final SortedMap<String, Tallies> bySpecies = new TreeMap<>();
    private final Spans groups = new Spans();
    private final Spans genes = new Spans();

    /** How widely a group at the root is spread. */
    public enum Spread {
        CORE,
        ACCESSORY,
        /** Several genes, all of one species. */
        SPECIES_SPECIFIC,
        /** One gene that is in a family, but in no group with another. */
        SINGLE_GENE
    }

    /** The groups of one spread, and their genes. */
    public record OfSpread(Spread spread, long groups, long genes) {}

    /**
     * The genes of one species.
     *
     * @param withOrthologs those that a speciation parts from another gene
     * @param alone those in no group with another gene, the unassigned included
     */
    public record OfSpecies(
            String name, long genes, long withOrthologs, long core, long accessory, long specific, long alone) {
        public long inGroups() {
            return core + accessory + specific;
        }
    }

    /** Counts by the number of species in a group, with 0 for a group of one gene. */
    private static final class Spans {
        private final Map<Integer, Long> counts = new TreeMap<>();

        void add(int span, long count) {
            counts.merge(span, count, Long::sum);
        }

        long of(Spread spread, int species) {
            return counts.entrySet().stream()
                    .filter(entry -> spread(entry.getKey(), species) == spread)
                    .mapToLong(Map.Entry::getValue)
                    .sum();
        }

        private static Spread spread(int span, int species) {
            if (span < 2) {
                return span == 0 ? Spread.SINGLE_GENE : Spread.SPECIES_SPECIFIC;
            }
            return span == species ? Spread.CORE : Spread.ACCESSORY;
        }
    }

    private static final class Tallies {
        final String name;
        final Spans genes = new Spans();
        long withOrthologs;

        Tallies(String name) {
            this.name = name;
        }
    }

    /** Adds a family, given its {@link ReconciledFamily#groups}. */
    public void add(ReconciledFamily family, List<Orthogroup> ofFamily) {
        for (Orthogroup group : ofFamily) {
            if (group.isAtRoot()) {
                int span = group.members().size() == 1 ? 0 : group.species();
                groups.add(span, 1);
                genes.add(span, group.members().size());
                group.members().forEach(member -> tallies(member.gene()).genes.add(span, 1));
            }
        }
        family.genesWithOrthologs().forEach(gene -> tallies(gene).withOrthologs++);
    }

    /** Adds a gene that is in no family. */
    public void addUnassigned(NamedGene gene) {
        tallies(gene).genes.add(0, 1);
    }

    private Tallies tallies(NamedGene gene) {
        return bySpecies.computeIfAbsent(Names.key(gene.species()), key -> new Tallies(gene.species()));
    }

    public List<OfSpread> spreads() {
        int all = bySpecies.size();
        return Stream.of(Spread.values())
                .map(spread -> new OfSpread(spread, groups.of(spread, all), genes.of(spread, all)))
                .toList();
    }

    /** Returns the species in the order of their names. */
    public List<OfSpecies> species() {
        return bySpecies.values().stream().map(this::summed).toList();
    }

    private OfSpecies summed(Tallies species) {
        int all = bySpecies.size();
        long core = species.genes.of(Spread.CORE, all);
        long accessory = species.genes.of(Spread.ACCESSORY, all);
        long specific = species.genes.of(Spread.SPECIES_SPECIFIC, all);
        long alone = species.genes.of(Spread.SINGLE_GENE, all);
        return new OfSpecies(
                species.name,
                core + accessory + specific + alone,
                species.withOrthologs,
                core,
                accessory,
                specific,
                alone);
    }
}
