package org.bestmatch.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bestmatch.data.order.PlacedGene;

/** The gene order that the page draws: a line for each sequence, with its species, its name and its genes' families. */
final class DotPlot {
    /** About 3 MB of the page. The species beyond it are left out whole. */
    private static final long MOST_GENES = 1_500_000;

    private final GeneList lines = new GeneList(Long.MAX_VALUE);
    private int species;
    private int leftOut;

    DotPlot(List<PlacedGene> genes) {
        Map<String, String> numbers = new HashMap<>();
        long room = MOST_GENES;
        for (List<PlacedGene> genome :
                grouped(genes.stream().sorted(PlacedGene.IN_ORDER).toList(), PlacedGene::species)) {
            room -= genome.size();
            if (room < 0) {
                leftOut++;
                continue;
            }
            species++;
            for (List<PlacedGene> sequence :
                    grouped(genome, gene -> gene.position().sequence())) {
                List<String> line = new ArrayList<>(List.of(
                        sequence.get(0).species(), sequence.get(0).position().sequence()));
                sequence.forEach(gene -> line.add(numbers.computeIfAbsent(
                        gene.family(), unseen -> Integer.toString(numbers.size(), Character.MAX_RADIX))));
                lines.add(line);
            }
        }
    }

    private static Collection<List<PlacedGene>> grouped(List<PlacedGene> genes, Function<PlacedGene, String> key) {
        return genes.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    boolean isEmpty() {
        return species == 0;
    }

    /** Returns the number of species that did not fit. */
    int leftOut() {
        return leftOut;
    }

    byte[] finish() {
        return lines.finish();
    }
}
