package org.bestmatch.io.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bestmatch.common.Names;
import org.bestmatch.orthology.group.NamedGene;

/** The layout of the tables that have a row for each group at the root, and a column for each species. */
final class SpeciesColumns {
    private final List<String> species;
    private final Map<String, Integer> columnOf = new HashMap<>();

    SpeciesColumns(List<String> species) {
        this.species = species;
        species.forEach(name -> columnOf.put(Names.key(name), columnOf.size()));
    }

    List<String> header(String... before) {
        return Stream.concat(Stream.of(before), species.stream()).toList();
    }

    /** Returns the genes in each column. */
    List<List<NamedGene>> cells(List<NamedGene> genes) {
        List<List<NamedGene>> cells = new ArrayList<>();
        species.forEach(name -> cells.add(new ArrayList<>()));
        for (NamedGene gene : genes) {
            cells.get(Objects.requireNonNull(columnOf.get(Names.key(gene.species()))))
                    .add(gene);
        }
        return cells;
    }
}
