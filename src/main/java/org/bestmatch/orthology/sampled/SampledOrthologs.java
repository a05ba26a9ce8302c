package org.bestmatch.orthology.sampled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.genetree.sample.SplitTally;
import org.bestmatch.orthology.match.Ortholog;

/**
 * The reciprocal best matches that a speciation parts in most histories. A transfer counts too if its two sides share no species: the
 * genes are then each other's only counterparts, and are marked as xenologs if that is the commoner case and the best tree has
 * transfers.
 */
public final class SampledOrthologs {
    private SampledOrthologs() {}

    /** Returns the pairs by gene, then by the ortholog's species, then by ortholog. */
    public static List<Ortholog> of(Histories histories, DistanceMatrix distances) {
        GeneFamily family = histories.family();
        SplitTally tally = histories.tally();
        IdenticalGenes identical = new IdenticalGenes(family, distances);
        PairShares speciations = PairShares.ofSpeciations(family, tally, identical);
        PairShares transfers = PairShares.ofReplacements(family, tally, identical);
        int[] bySpecies = IntStream.range(0, family.species().size())
                .flatMap(s -> Arrays.stream(family.genesIn(s)))
                .toArray();
        boolean real = histories.hasTransfers();
        List<Ortholog> pairs = new ArrayList<>();
        for (int x = 0; x < family.size(); x++) {
            for (int y : bySpecies) {
                if (x < y && family.speciesOf(x) != family.speciesOf(y)) {
                    double support = Math.min(1, speciations.get(x, y) + transfers.get(x, y));
                    // Identical genes split between them what is known of all of them.
                    if (support * Math.max(identical.count(x), identical.count(y)) >= 0.5
                            || (support > 0
                                    && IdenticalGenes.areAlike(distances, x, y)
                                    && identical.count(x) * identical.count(y) > 1)) {
                        pairs.add(new Ortholog(x, y, support, real && transfers.get(x, y) > speciations.get(x, y)));
                    }
                }
            }
        }
        return pairs;
    }
}
