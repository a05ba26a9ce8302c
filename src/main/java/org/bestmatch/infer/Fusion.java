package org.bestmatch.infer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SharedRegions;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.orthology.sampled.SplitSample;

/**
 * Genes that only a fused gene holds together. A tree holds every gene of a family, even the unrelated sides of a
 * fusion, and cannot root them all rightly.
 */
final class Fusion {
    private Fusion() {}

    /** Returns samples whose pairs are all homologous. Sides with several genes each get trees of their own. */
    static List<SplitSample> resolve(FamilyData data, Histories whole, Function<FamilyData, Histories> sample) {
        Optional<SharedRegions> regions =
                data.alignment().map(rows -> new SharedRegions(data.split().filled(rows)));
        List<FamilyData> parts =
                regions.map(shared -> parts(data, shared.sidesOfFusion())).orElse(List.of());
        if (parts.isEmpty()) {
            SplitSample all = SplitSample.of(whole, data.distances());
            return List.of(
                    regions.map(shared -> all.without(shared.unrelated())).orElse(all));
        }
        return parts.stream()
                .flatMap(part -> resolve(part, sample.apply(part), sample).stream())
                .toList();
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
