package org.bestmatch.report.explain;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Log;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.orthology.group.Divergence;
import org.bestmatch.orthology.group.Divergence.Cause;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Reasons;
import org.bestmatch.orthology.group.ReconciledFamily;

/** A gene tree and its events in plain ASCII, a line for each node, laid out as a listing of folders is. */
final class TextTree {
    /** In a tree with more genes, the clades in which no gene has a note take one line each. */
    private static final int GENES_UNFOLDED = 24;

    private final GeneAnswers family;
    private final Tree tree;
    private final Function<NamedGene, String> note;
    private final BitSet noted = new BitSet();
    private final int[] genesBelow;

    private record Pending(int node, String own, String below) {}

    /** Takes what to write after each gene, or the empty string. */
    TextTree(GeneAnswers family, Tree tree, Function<NamedGene, String> note) {
        this.family = family;
        this.tree = tree;
        this.note = note;
        genesBelow = new int[tree.size()];
        for (int v = tree.size() - 1; v >= 0; v--) {
            if (tree.isLeaf(v)) {
                genesBelow[v] = 1;
                noted.set(v, !note.apply(family.geneAt(tree, v)).isEmpty());
            }
            if (v != Tree.ROOT) {
                genesBelow[tree.parent(v)] += genesBelow[v];
                noted.set(tree.parent(v), noted.get(tree.parent(v)) || noted.get(v));
            }
        }
    }

    /** Draws the subtree of a node. */
    void draw(int top, Page page) {
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(top, "", "")));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            boolean open = genesBelow[top] <= GENES_UNFOLDED || noted.get(next.node());
            page.indented(next.own() + label(next.node(), open));
            int[] children = open ? tree.children(next.node()) : new int[0];
            for (int i = children.length - 1; i >= 0; i--) {
                boolean last = i == children.length - 1;
                pending.push(new Pending(
                        children[i], next.below() + (last ? "`-" : "|-"), next.below() + (last ? "  " : "| ")));
            }
        }
    }

    private String label(int v, boolean open) {
        if (tree.isLeaf(v)) {
            NamedGene gene = family.geneAt(tree, v);
            return " " + Page.named(gene) + "  " + note.apply(gene);
        }
        return open
                ? "+" + family.history().map(history -> event(history, v)).orElse("")
                : " [" + Log.count(genesBelow[v], "gene", "genes") + "]";
    }

    private static String event(ReconciledFamily history, int v) {
        Divergence event = history.divergence(v);
        String place = history.species().name(event.branch())
                + (event.cause() == Cause.TRANSFER ? " to " + history.species().name(event.recipient()) : "");
        String support = Double.isNaN(event.support()) ? "" : ", " + Reasons.support(event.support());
        return event.cause() == Cause.SPECIATION
                ? ""
                : " " + EnumNames.of(event.cause()) + " (" + place + support + ")";
    }
}
