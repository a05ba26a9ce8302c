package org.bestmatch.orthology.sampled;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;

/** The genes of one species that the data cannot tell apart, as their distances to every gene are the same. */
final class Twins {
    private final int[][] ofGene;

    Twins(GeneFamily family, DistanceMatrix distances) {
        ofGene = new int[family.size()][];
        for (int x = 0; x < ofGene.length; x++) {
            if (ofGene[x] == null) {
                int gene = x;
                int[] twins = Arrays.stream(family.genesIn(family.speciesOf(x)))
                        .filter(y -> areAlike(distances, gene, y))
                        .toArray();
                Arrays.stream(twins).forEach(twin -> ofGene[twin] = twins);
            }
        }
    }

    /** Returns whether the data cannot tell two genes apart, in whatever species. */
    static boolean areAlike(DistanceMatrix distances, int x, int y) {
        return x == y || (distances.get(x, y) == 0 && Arrays.equals(distances.row(x), distances.row(y)));
    }

    /** Returns the number of a gene's twins, itself included. */
    int count(int gene) {
        return ofGene[gene].length;
    }

    /** Replaces the number for each pair of genes by its mean over their twins. */
    void average(char[][] pairs) {
        for (int x = 0; x < ofGene.length; x++) {
            int[] twins = ofGene[x];
            if (twins.length > 1 && twins[0] == x) {
                for (char[] row : pairs) {
                    int mean = mean(twins, twin -> row[twin]);
                    Arrays.stream(twins).forEach(twin -> row[twin] = (char) mean);
                }
            }
        }
        for (int x = 0; x < ofGene.length; x++) {
            int[] twins = ofGene[x];
            for (int y = 0; twins.length > 1 && twins[0] == x && y < pairs.length; y++) {
                int column = y;
                int mean = mean(twins, twin -> pairs[twin][column]);
                Arrays.stream(twins).forEach(twin -> pairs[twin][column] = (char) mean);
            }
        }
    }

    private static int mean(int[] twins, IntUnaryOperator value) {
        return (int) Math.round(Arrays.stream(twins).map(value).average().orElseThrow());
    }
}
