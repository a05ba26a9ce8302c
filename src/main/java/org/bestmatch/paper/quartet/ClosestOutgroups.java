package org.bestmatch.paper.quartet;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.tree.Tree;

/**
 * The nearest genes from any outgroup species, which are less saturated than those across the root.
 *
 * <p>A quartet of two ingroup and two outgroup genes that contradicts the species tree proves an ancient duplication
 * (the paper's incongruence theorem), if the two outgroup species form a clade beside the ingroup.
 * A pair of outgroup species is discarded when a fifth of its sampled quartets do
 * so. Species across the root always stay.
 */
final class ClosestOutgroups implements OutgroupRule {
    private static final int SAMPLES = 20;
    private static final int INCONGRUENT = SAMPLES / 5;

    private final GeneFamily family;
    private final SpeciesTree species;
    private final DistanceMatrix distances;
    private final QuartetTest test;
    private final int limit;
    /** For each node of the species tree, the genes that may be outgroups to its clade. */
    private final int[][] trusted;

    ClosestOutgroups(GeneFamily family, SpeciesTree species, DistanceMatrix distances, int limit, long seed) {
        this.family = family;
        this.species = species;
        this.distances = distances;
        this.test = QuartetTest.fourPoint(distances, QuartetTest.ROUNDING);
        this.limit = limit;
        Tree tree = species.tree();
        int[][] genesBelow = new int[tree.size()][];
        Arrays.setAll(
                genesBelow,
                node -> IntStream.range(0, family.size())
                        .filter(gene -> tree.contains(node, leafOfGene(gene)))
                        .toArray());
        trusted = new int[tree.size()][];
        Arrays.setAll(
                trusted,
                node -> node == Tree.ROOT || tree.isLeaf(node)
                        ? new int[0]
                        : trustedGenes(node, genesBelow, Seeds.stream(seed, "closest", node)));
    }

    @Override
    public int[] outgroups(int gene, int target) {
        int[] pool = trusted[species.ancestor(leafOfGene(gene), species.leafOf(target))];
        int[] nearest = new int[Math.min(limit, pool.length)];
        int count = 0;
        for (int z : pool) {
            double distance = distances.get(gene, z);
            if (count == nearest.length && distance >= distances.get(gene, nearest[count - 1])) {
                continue;
            }
            int slot = count < nearest.length ? count++ : count - 1;
            for (; slot > 0 && distance < distances.get(gene, nearest[slot - 1]); slot--) {
                nearest[slot] = nearest[slot - 1];
            }
            nearest[slot] = z;
        }
        return nearest;
    }

    private int[] trustedGenes(int clade, int[][] genesBelow, UniformRandomProvider random) {
        Tree tree = species.tree();
        int[] outside = Arrays.stream(tree.leaves())
                .filter(leaf -> !tree.contains(clade, leaf))
                .toArray();
        int[] left = genesBelow[clade + 1];
        int[] right = Arrays.stream(genesBelow[clade])
                .filter(gene -> !tree.contains(clade + 1, leafOfGene(gene)))
                .toArray();
        boolean[] discarded = new boolean[tree.size()];
        for (int i = 0; i < outside.length; i++) {
            for (int j = 0; j < i; j++) {
                int a = outside[i];
                int b = outside[j];
                boolean atStake =
                        (!discarded[a] && !isAcrossRoot(a, clade)) || (!discarded[b] && !isAcrossRoot(b, clade));
                boolean formClade = !tree.contains(species.ancestor(a, b), clade);
                if (atStake && formClade && isIncongruent(left, right, genesBelow[a], genesBelow[b], random)) {
                    discarded[a] = !isAcrossRoot(a, clade);
                    discarded[b] = !isAcrossRoot(b, clade);
                }
            }
        }
        return IntStream.range(0, family.size())
                .filter(z -> !tree.contains(clade, leafOfGene(z)) && !discarded[leafOfGene(z)])
                .toArray();
    }

    private boolean isIncongruent(int[] xs, int[] ys, int[] first, int[] second, UniformRandomProvider random) {
        int incongruent = 0;
        for (int sample = 0; sample < SAMPLES && incongruent < INCONGRUENT; sample++) {
            Closer partner = test.judge(draw(xs, random), draw(ys, random), draw(first, random), draw(second, random));
            if (partner == Closer.Y2 || partner == Closer.BOTH) {
                incongruent++;
            }
        }
        return incongruent == INCONGRUENT;
    }

    private boolean isAcrossRoot(int leaf, int clade) {
        return species.ancestor(leaf, clade) == Tree.ROOT;
    }

    private int leafOfGene(int gene) {
        return species.leafOf(family.speciesOf(gene));
    }

    private static int draw(int[] genes, UniformRandomProvider random) {
        return genes.length == 1 ? genes[0] : genes[random.nextInt(genes.length)];
    }
}
