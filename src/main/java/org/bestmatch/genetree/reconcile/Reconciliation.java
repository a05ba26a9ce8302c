package org.bestmatch.genetree.reconcile;

import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/**
 * One history of a family: a rooted binary gene tree whose nodes are events on the branches of the species tree. Nodes
 * are numbered in preorder, so the first child of v is v + 1. Genes go by their numbers in the family, and branches by
 * theirs in {@link org.bestmatch.data.family.SpeciesBranches}.
 */
public final class Reconciliation {
    private static final GeneEvent[] EVENTS = GeneEvent.values();

    private final int[] parent;
    private final int[] end;
    private final byte[] event;
    private final int[] gene;
    private final int[] entry;
    private final int[] branch;
    private final float[] length;
    private int added;

    /** Begins the history of so many genes. It is whole once all its nodes are added, and does not change after that. */
    public Reconciliation(int genes) {
        int size = 2 * genes - 1;
        parent = new int[size];
        end = new int[size];
        event = new byte[size];
        gene = new int[size];
        entry = new int[size];
        branch = new int[size];
        length = new float[size];
    }

    /**
     * Adds the next node in preorder, and returns its number.
     *
     * @param ofLeaf the gene of a leaf
     * @param from the branch on which the node's lineage begins
     * @param at the branch of the event
     */
    @SuppressWarnings("EnumOrdinal") // The byte never leaves this class.
    public int add(int above, GeneEvent kind, int ofLeaf, int from, int at, double stem) {
        int v = added++;
        parent[v] = above;
        event[v] = (byte) kind.ordinal();
        gene[v] = kind == GeneEvent.LEAF ? ofLeaf : -1;
        entry[v] = from;
        branch[v] = at;
        length[v] = (float) stem;
        for (int u = size() - 1; added == size() && u >= 0; u--) {
            end[u] = isLeaf(u) ? u + 1 : end[end[u + 1]];
        }
        return v;
    }

    public int size() {
        return parent.length;
    }

    /** Returns the parent of a node, or {@link Tree#NONE} for the root. */
    public int parent(int v) {
        return parent[v];
    }

    /** Returns the first node after the subtree of v. */
    public int end(int v) {
        return end[v];
    }

    public int secondChild(int v) {
        return end[v + 1];
    }

    public boolean isLeaf(int v) {
        return gene[v] >= 0;
    }

    public GeneEvent event(int v) {
        return EVENTS[event[v]];
    }

    public int gene(int leaf) {
        return gene[leaf];
    }

    /** Returns the branch of a node's event. A speciation is at the end of its branch. */
    public int branch(int v) {
        return branch[v];
    }

    /**
     * Returns the branch on which the lineage that leads to a node begins. From there to the node's own branch, it is
     * lost on every branch beside the way. Speciations that resolve a polytomy share the polytomy's branch.
     */
    public int entry(int v) {
        return entry[v];
    }

    /** Returns the length of the gene tree's branch above a node, in the unit of the data. */
    public double length(int v) {
        return length[v];
    }

    /** Returns the depth of each node: the mean of those of its two clades, with their stems. */
    public double[] depths() {
        double[] depths = new double[size()];
        for (int v = size() - 1; v > Tree.ROOT; v--) {
            depths[parent[v]] += (depths[v] + length[v]) / 2;
        }
        return depths;
    }

    /** Returns the genes below a node, from left to right. */
    public int[] genes(int v) {
        int[] genes = new int[(end[v] - v + 1) / 2];
        for (int u = v, found = 0; u < end[v]; u++) {
            if (gene[u] >= 0) {
                genes[found++] = gene[u];
            }
        }
        return genes;
    }

    /** Returns the branches of those genes, in the same order. */
    public int[] branches(int v) {
        return IntStream.range(v, end[v]).filter(this::isLeaf).map(this::branch).toArray();
    }

    /** Returns the gene tree with the same node numbers, given the names of the family's genes. */
    public Tree toTree(List<String> genes) {
        TreeBuilder builder = new TreeBuilder();
        for (int v = 0; v < size(); v++) {
            builder.add(parent[v], isLeaf(v) ? genes.get(gene[v]) : "", v == Tree.ROOT ? Double.NaN : length[v]);
        }
        return builder.build();
    }

    /** Returns the memory that a history takes. */
    public static long bytesFor(int genes) {
        return 2L * genes * (5 * Integer.BYTES + Float.BYTES + 1);
    }

    /** Returns whether each lineage begins where the event above it allows, in a species tree. */
    public boolean fits(Tree species) {
        return IntStream.range(1, size()).allMatch(v -> {
            int from = branch[parent[v]];
            return switch (event(parent[v])) {
                case SPECIATION ->
                    species.children(from).length > 2 ? entry[v] == from : species.parent(entry[v]) == from;
                case TRANSFER ->
                    v == parent[v] + 1
                            ? entry[v] == from
                            : !species.contains(from, entry[v]) && !species.contains(entry[v], from);
                default -> entry[v] == from;
            };
        });
    }
}
