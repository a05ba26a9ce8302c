package org.bestmatch.infer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SharedRegions;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Ortholog;

/**
 * Genes that only a fused gene holds together. A tree holds every gene of a family, even the unrelated sides of a
 * fusion, and cannot root them all rightly.
 */
final class Fusion {
    private Fusion() {}

    /** Returns an inference whose pairs are all homologous. Sides with several genes each get trees of their own. */
    static Inference resolve(FamilyData data, Inference whole, Function<FamilyData, Inference> infer) {
        if (data.alignment().isEmpty()) {
            return whole;
        }
        SharedRegions regions =
                new SharedRegions(data.split().filled(data.alignment().get()));
        List<Inference> parts =
                parts(data, regions.sidesOfFusion()).stream().map(infer).toList();
        if (parts.isEmpty()) {
            return whole.withPairs(
                    whole.matches().among(regions::areHomologous),
                    () -> whole.orthologs().stream()
                            .filter(pair -> regions.areHomologous(pair.gene(), pair.ortholog()))
                            .toList());
        }
        return whole.withPairs(
                BestMatches.ofParts(
                        data.family(), parts.stream().map(Inference::matches).toList()),
                () -> orthologs(data.family(), parts));
    }

    /**
     * Takes the genes of each side. Returns each with its own columns, and with the fused genes: those of no side. It
     * returns none if those would be inferred over and over: the family is then theirs, and the sides are its fragments.
     */
    private static List<FamilyData> parts(FamilyData whole, List<BitSet> sides) {
        Alignment alignment = whole.alignment().orElseThrow();
        int fused =
                alignment.size() - sides.stream().mapToInt(BitSet::cardinality).sum();
        if (2L * (sides.size() - 1) * fused > alignment.size()) {
            return List.of();
        }
        return sides.stream()
                .map(own -> {
                    int[] genes = IntStream.range(0, alignment.size())
                            .filter(gene -> own.get(gene) || sides.stream().noneMatch(side -> side.get(gene)))
                            .toArray();
                    return part(whole, genes, alignment.part(genes, columnsOf(own, alignment)));
                })
                .toList();
    }

    /** Returns the pairs that were found in any part, numbered and ordered as those of the whole family are. */
    private static List<Ortholog> orthologs(GeneFamily whole, List<Inference> parts) {
        SortedSet<Ortholog> pairs = new TreeSet<>(Comparator.comparingInt(Ortholog::gene)
                .thenComparingInt(pair -> whole.speciesOf(pair.ortholog()))
                .thenComparingInt(Ortholog::ortholog));
        for (Inference part : parts) {
            int[] numbers = part.matches().family().genes().stream()
                    .mapToInt(whole::indexOf)
                    .toArray();
            for (Ortholog pair : part.orthologs()) {
                pairs.add(new Ortholog(numbers[pair.gene()], numbers[pair.ortholog()], pair.support(), pair.xenolog()));
            }
        }
        return List.copyOf(pairs);
    }

    private static int[] columnsOf(BitSet genes, Alignment alignment) {
        return IntStream.range(0, alignment.columns())
                .filter(column -> genes.stream().anyMatch(gene -> alignment.has(gene, column)))
                .toArray();
    }

    private static FamilyData part(FamilyData whole, int[] genes, Alignment rows) {
        double[][] distances = Arrays.stream(genes)
                .mapToObj(x -> Arrays.stream(genes)
                        .mapToDouble(y -> whole.distances().get(x, y))
                        .toArray())
                .toArray(double[][]::new);
        return new FamilyData(
                whole.family().part(genes), DistanceMatrix.adopt(rows.genes(), distances), Optional.of(rows));
    }
}
