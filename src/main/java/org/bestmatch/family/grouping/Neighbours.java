package org.bestmatch.family.grouping;

import java.util.Arrays;
import java.util.List;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Link;

/** The links of each gene. */
final class Neighbours {
    private final List<Link> links;
    private final int[] start;
    private final int[] linkAt;

    Neighbours(int genes, List<Link> links) {
        this.links = links;
        start = new int[genes + 1];
        for (Link link : links) {
            start[link.gene() + 1]++;
            start[link.other() + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        linkAt = new int[start[genes]];
        int[] next = start.clone();
        for (int i = 0; i < links.size(); i++) {
            linkAt[next[links.get(i).gene()]++] = i;
            linkAt[next[links.get(i).other()]++] = i;
        }
    }

    /** Returns a gene's hits, with it as the query and the best first. */
    List<Hit> hitsOf(int gene) {
        return Arrays.stream(linkAt, start[gene], start[gene + 1])
                .mapToObj(i -> links.get(i).hit().seenFrom(gene))
                .sorted(Hit.BEST_FIRST)
                .toList();
    }
}
