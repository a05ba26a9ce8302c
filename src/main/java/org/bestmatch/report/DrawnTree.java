package org.bestmatch.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bestmatch.common.EnumNames;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.orthology.group.Reasons;
import org.bestmatch.orthology.group.ReconciledFamily;

/**
 * A gene tree for the page, with its nodes in preorder. A family without a tree has none.
 *
 * @param gene at each node, or -1
 * @param length above each node, in ten-thousandths of a substitution per site
 * @param clade the support of each node's clade, in percent. It is empty unless the tree is reconciled.
 * @param support the same for each node's event
 * @param events all but the speciations
 */
@SuppressWarnings("ArrayRecordComponent") // Only written as JSON.
record DrawnTree(int[] parent, int[] gene, long[] length, int[] clade, int[] support, List<Mark> events) {
    /** An event, with its cause in one word and in a phrase. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Mark(int node, String cause, String words) {}

    static DrawnTree of(Optional<Tree> tree, int[] geneAt, Optional<ReconciledFamily> history) {
        int[] parent = new int[geneAt.length];
        long[] length = new long[geneAt.length];
        tree.ifPresent(drawn -> {
            Arrays.setAll(parent, drawn::parent);
            Arrays.setAll(length, v -> Math.round(10_000 * drawn.length(v)));
        });
        if (history.isEmpty()) {
            return new DrawnTree(parent, geneAt, length, new int[0], new int[0], List.of());
        }
        ReconciledFamily family = history.get();
        Reasons reasons = new Reasons(family);
        return new DrawnTree(
                parent,
                geneAt,
                length,
                Arrays.stream(family.supports().clade()).mapToInt(Arcs::percent).toArray(),
                Arrays.stream(family.supports().event()).mapToInt(Arcs::percent).toArray(),
                family.events().stream()
                        .map(event -> new Mark(event.node(), EnumNames.of(event.cause()), reasons.event(event)))
                        .toList());
    }
}
