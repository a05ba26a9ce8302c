package org.bestmatch.genetree.search;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;

/**
 * What an earlier run, of fewer species, made of some of a family's genes.
 *
 * @param tree rooted and binary, with the genes' present names. Its firm clades have the label {@link #FIRM}.
 */
public record EarlierTree(Tree tree) {
    private static final String FIRM = "firm";

    /** A clade with this support is not expected to move for a further species. */
    private static final double FIRM_SUPPORT = 0.95;

    /** Takes a tree, and the support of the clade at each node. */
    public static EarlierTree of(Tree tree, double[] supports) {
        return new EarlierTree(
                tree.withLabels(v -> tree.isLeaf(v) ? tree.label(v) : supports[v] >= FIRM_SUPPORT ? FIRM : ""));
    }

    /** Returns the tree of the genes that a family still has, if they are at least two thirds of it. */
    public Optional<EarlierTree> in(GeneFamily family) {
        IntPredicate stays = leaf -> family.indexOf(tree.label(leaf)) >= 0;
        long known = IntStream.of(tree.leaves()).filter(stays).count();
        return 3 * known < 2L * family.size()
                ? Optional.empty()
                : Optional.of(new EarlierTree(tree.restrictedTo(stays)));
    }

    /** Returns whether a rooted tree of these genes and others still has every firm clade. */
    public boolean standsIn(Tree later) {
        Map<String, Long> keys =
                IntStream.of(tree.leaves()).boxed().collect(Collectors.toMap(tree::label, leaf -> Seeds.mix(0, leaf)));
        Set<Long> kept = LongStream.of(clades(later, keys)).boxed().collect(Collectors.toSet());
        long[] own = clades(tree, keys);
        return IntStream.range(0, own.length).allMatch(v -> !tree.label(v).equals(FIRM) || kept.contains(own[v]));
    }

    /** Returns for each node the XOR of its genes' keys. */
    private static long[] clades(Tree tree, Map<String, Long> keys) {
        long[] clades = new long[tree.size()];
        for (int v = tree.size() - 1; v > Tree.ROOT; v--) {
            clades[v] ^= tree.isLeaf(v) ? keys.getOrDefault(tree.label(v), 0L) : 0;
            clades[tree.parent(v)] ^= clades[v];
        }
        return clades;
    }
}
