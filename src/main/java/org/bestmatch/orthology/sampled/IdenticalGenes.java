package org.bestmatch.orthology.sampled;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;

/** The genes of one species that the data cannot tell apart, as their distances to every gene are the same. */
final class IdenticalGenes {
    private final int[][] ofGene;

    IdenticalGenes(SplitSample sample) {
        GeneFamily family = sample.family();
        ofGene = new int[family.size()][];
        for (int x = 0; x < ofGene.length; x++) {
            if (ofGene[x] == null) {
                int gene = x;
                int[] identical = Arrays.stream(family.genesIn(family.speciesOf(x)))
                        .filter(y -> sample.alike()[y] == sample.alike()[gene])
                        .toArray();
                Arrays.stream(identical).forEach(same -> ofGene[same] = identical);
            }
        }
    }

    /** Returns for each gene the first that the data cannot tell it from, in whatever species. */
    static int[] firstAlike(DistanceMatrix distances) {
        int[] first = new int[distances.size()];
        for (int x = 0; x < first.length; x++) {
            int y = 0;
            while (y < x
                    && !(first[y] == y
                            && distances.get(x, y) == 0
                            && Arrays.equals(distances.row(x), distances.row(y)))) {
                y++;
            }
            first[x] = y;
        }
        return first;
    }

    /** Returns the number of genes that are identical to one, itself included. */
    int count(int gene) {
        return ofGene[gene].length;
    }

    /** Replaces the number for each pair of genes by its mean over the identical ones. */
    void average(char[][] pairs) {
        for (int x = 0; x < ofGene.length; x++) {
            int[] identical = ofGene[x];
            if (identical.length > 1 && identical[0] == x) {
                for (char[] row : pairs) {
                    int mean = mean(identical, same -> row[same]);
                    Arrays.stream(identical).forEach(same -> row[same] = (char) mean);
                }
            }
        }
        for (int x = 0; x < ofGene.length; x++) {
            int[] identical = ofGene[x];
            for (int y = 0; identical.length > 1 && identical[0] == x && y < pairs.length; y++) {
                int column = y;
                int mean = mean(identical, same -> pairs[same][column]);
                Arrays.stream(identical).forEach(same -> pairs[same][column] = (char) mean);
            }
        }
    }

    private static int mean(int[] identical, IntUnaryOperator value) {
        return (int) Math.round(Arrays.stream(identical).map(value).average().orElseThrow());
    }
}
