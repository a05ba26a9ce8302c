package org.bestmatch.paper.quartet;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.tree.Tree;

/** Outgroups from the other side of the species root. They mislead only after two or more ancient duplications. */
final class RootOutgroups implements OutgroupRule {
    private final GeneFamily family;
    private final SpeciesTree species;
    private final int limit;
    private final long seed;
    /** For each node of the species tree, the genes across the root from it. */
    private final int[][] across;

    RootOutgroups(GeneFamily family, SpeciesTree species, int limit, long seed) {
        this.family = family;
        this.species = species;
        this.limit = limit;
        this.seed = seed;
        Tree tree = species.tree();
        across = new int[tree.size()][];
        for (int side : tree.children(Tree.ROOT)) {
            int[] others = IntStream.range(0, family.size())
                    .filter(z -> !tree.contains(side, species.leafOf(family.speciesOf(z))))
                    .toArray();
            Arrays.fill(across, side, tree.end(side), others);
        }
    }

    @Override
    public int[] outgroups(int gene, int target) {
        if (!species.hasOutgroup(family.speciesOf(gene), target)) {
            return new int[0];
        }
        int[] pool = across[species.leafOf(target)];
        if (pool.length <= limit) {
            return pool.clone();
        }
        // Floyd's sampling, which needs no copy of the pool.
        UniformRandomProvider random = Seeds.stream(seed, "root", gene, target);
        int[] drawn = new int[limit];
        for (int i = 0, last = pool.length - limit; i < limit; i++, last++) {
            drawn[i] = pool[random.nextInt(last + 1)];
            for (int j = 0; j < i; j++) {
                if (drawn[j] == drawn[i]) {
                    drawn[i] = pool[last];
                }
            }
        }
        Arrays.sort(drawn);
        return drawn;
    }
}
