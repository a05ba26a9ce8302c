package org.bestmatch.genetree.sample;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.sample.SplitTally.Node;

/**
 * Of all trees that the sampled splits can make, the one that shares the most with the samples: clades, which depend on
 * the root, and branches, which do not. So it is about the nearest to them by the Robinson-Foulds distance.
 * Doubtful genes would be left at the foot of their clades, which takes duplications to explain, so each of those costs.
 */
final class SummaryTree {
    private SummaryTree() {}

    private record Best(Node split, long score) {}

    private record Pending(long clade, int parent, double stem) {}

    /**
     * Takes the histories of two or more genes. Each length is the mean over the samples with the same split.
     *
     * @param withTransfers whether the tree may have any. If not, a sampled one would become a duplication, and costs as one.
     */
    static Tree of(SplitTally tally, List<String> genes, boolean withTransfers) {
        List<Node> ascending = tally.nodes().stream()
                .sorted(Comparator.comparingInt(Node::size))
                .toList();
        Node top = ascending.get(ascending.size() - 1);
        long all = top.first ^ top.second;
        Map<Long, Integer> clades = new HashMap<>();
        Map<Long, Integer> rootedOn = new HashMap<>();
        for (Node node : ascending) {
            clades.merge(node.first, node.count(), Integer::sum);
            clades.merge(node.second, node.count(), Integer::sum);
            if (node.size() == genes.size()) {
                rootedOn.put(node.first, node.count());
                rootedOn.put(node.second, node.count());
            }
        }
        ToLongFunction<Long> branch = clade -> (long) clades.getOrDefault(clade, 0)
                + clades.getOrDefault(all ^ clade, 0)
                - rootedOn.getOrDefault(clade, 0);
        Map<Long, Best> best = new HashMap<>();
        for (Node node : ascending) {
            // The root's two clades hang on one branch.
            long score = node.size() == genes.size() ? -branch.applyAsLong(node.first) : 0;
            score -= Math.round(
                    Tuning.SUMMARY_DUPLICATION_COST * tally.histories() * node.duplicationShare(withTransfers));
            for (long part : new long[] {node.first, node.second}) {
                Best below = best.get(part);
                score += clades.getOrDefault(part, 0) + branch.applyAsLong(part) + (below == null ? 0 : below.score());
            }
            best.merge(node.first ^ node.second, new Best(node, score), (a, b) -> a.score() >= b.score() ? a : b);
        }
        return build(best, all, genes);
    }

    private static Tree build(Map<Long, Best> best, long all, List<String> genes) {
        Map<Long, String> names = new HashMap<>();
        IntStream.range(0, genes.size()).forEach(gene -> names.put(SplitTally.key(gene), genes.get(gene)));
        TreeBuilder builder = new TreeBuilder();
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(all, Tree.NONE, Double.NaN)));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            int added = builder.add(next.parent(), names.getOrDefault(next.clade(), ""), next.stem());
            Best found = best.get(next.clade());
            if (found != null) {
                Node split = found.split();
                pending.push(new Pending(split.second, added, split.secondStems / split.count()));
                pending.push(new Pending(split.first, added, split.firstStems / split.count()));
            }
        }
        return builder.build();
    }
}
