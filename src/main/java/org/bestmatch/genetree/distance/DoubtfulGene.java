package org.bestmatch.genetree.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SharedRegions;

/**
 * A gene whose place in its family is less certain than the others'.
 *
 * @param fragment whether it has under half the residues of the median gene
 * @param saturated the number of genes that are too different from it to measure
 * @param disjoint the number of genes with which it shares no region
 */
public record DoubtfulGene(int gene, boolean fragment, int saturated, int disjoint) {
    /** Returns those of a family, in order. The pairs are looked at only if there are special ones. */
    public static List<DoubtfulGene> in(Alignment alignment, DistanceMatrix distances, SpecialPairs special) {
        int[] saturated = new int[alignment.size()];
        int[] disjoint = new int[alignment.size()];
        if (special.saturated() + special.disjoint() > 0) {
            SharedRegions regions = new SharedRegions(alignment);
            double ceiling = SequenceDistances.ceiling(alignment.alphabet());
            for (int x = 0; x < alignment.size(); x++) {
                for (int y = 0; y < x; y++) {
                    boolean overlap = regions.share(x, y);
                    if (!overlap || distances.get(x, y) >= ceiling) {
                        int[] counts = overlap ? saturated : disjoint;
                        counts[x]++;
                        counts[y]++;
                    }
                }
            }
        }
        int[] lengths = alignment.lengths();
        int median = Arrays.stream(lengths).sorted().toArray()[lengths.length / 2];
        List<DoubtfulGene> genes = new ArrayList<>();
        for (int gene = 0; gene < lengths.length; gene++) {
            boolean fragment = 2 * lengths[gene] < median;
            if (fragment || saturated[gene] + disjoint[gene] > 0) {
                genes.add(new DoubtfulGene(gene, fragment, saturated[gene], disjoint[gene]));
            }
        }
        return genes;
    }
}
