package org.bestmatch.orthology.sampled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.orthology.match.Ortholog;

/**
 * The reciprocal best matches that a speciation parts in most histories. A transfer counts too if its two sides share no species: the
 * genes are then each other's only counterparts, and are marked as xenologs if that is the commoner case and the best tree has
 * transfers.
 */
final class SampledOrthologs {
    private SampledOrthologs() {}

    /** Returns the pairs by gene, then by the ortholog's species, then by ortholog. */
    static List<Ortholog> of(SplitSample sample) {
        GeneFamily family = sample.family();
        IdenticalGenes identical = new IdenticalGenes(sample);
        PairShares speciations = PairShares.ofSpeciations(sample);
        PairShares transfers = PairShares.ofReplacements(sample);
        int[] bySpecies = IntStream.range(0, family.species().size())
                .flatMap(s -> Arrays.stream(family.genesIn(s)))
                .toArray();
        boolean real = sample.hasTransfers();
        List<Ortholog> pairs = new ArrayList<>();
        for (int x = 0; x < family.size(); x++) {
            for (int y : bySpecies) {
                if (x < y && family.speciesOf(x) != family.speciesOf(y) && sample.areHomologous(x, y)) {
                    double support = Math.min(1, speciations.get(x, y) + transfers.get(x, y));
                    // Identical genes split between them what is known of all of them.
                    if (support * Math.max(identical.count(x), identical.count(y)) >= 0.5
                            || (support > 0
                                    && sample.alike()[x] == sample.alike()[y]
                                    && identical.count(x) * identical.count(y) > 1)) {
                        pairs.add(new Ortholog(x, y, support, real && transfers.get(x, y) > speciations.get(x, y)));
                    }
                }
            }
        }
        return pairs;
    }
}
