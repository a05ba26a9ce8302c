package org.bestmatch.report.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.bestmatch.data.tree.Tree;

/** A tree as lines of plain ASCII, one for each node, laid out as a listing of folders is. */
final class TextTree {
    private TextTree() {}

    private record Pending(int node, String own, String below) {}

    /** Draws the subtree of a node, and goes into the nodes that are open. */
    static List<String> lines(Tree tree, int top, IntPredicate isOpen, IntFunction<String> label) {
        List<String> lines = new ArrayList<>();
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(top, "", "")));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            lines.add(next.own() + label.apply(next.node()));
            int[] children = isOpen.test(next.node()) ? tree.children(next.node()) : new int[0];
            for (int i = children.length - 1; i >= 0; i--) {
                boolean last = i == children.length - 1;
                pending.push(new Pending(
                        children[i], next.below() + (last ? "`-" : "|-"), next.below() + (last ? "  " : "| ")));
            }
        }
        return lines;
    }
}
