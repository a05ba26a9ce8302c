package org.bestmatch.family.grouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Groups of genes that can be joined: union-find with path halving. */
final class DisjointSets {
    private final int[] parent;
    private final int[] size;

    DisjointSets(int genes) {
        parent = IntStream.range(0, genes).toArray();
        size = new int[genes];
        Arrays.fill(size, 1);
    }

    /** Returns the first gene of the group that holds a gene. */
    int find(int gene) {
        int at = gene;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    int sizeOf(int gene) {
        return size[find(gene)];
    }

    void join(int gene, int other) {
        int first = Math.min(find(gene), find(other));
        int second = Math.max(find(gene), find(other));
        if (first != second) {
            parent[second] = first;
            size[first] += size[second];
        }
    }

    /** Returns the groups, each ascending, in the order of their first genes. */
    List<List<Integer>> groups() {
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int gene = 0; gene < parent.length; gene++) {
            groups.computeIfAbsent(find(gene), first -> new ArrayList<>()).add(gene);
        }
        return List.copyOf(groups.values());
    }
}
