package org.bestmatch.family.grouping;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Link;

/** Builds each group above the size limit up again from its strongest links, which keeps close relatives together. */
final class Giants {
    private static final Comparator<Link> STRONGEST_FIRST = Comparator.comparingInt(Link::weight)
            .reversed()
            .thenComparingInt(Link::gene)
            .thenComparingInt(Link::other);

    private Giants() {}

    static DisjointSets split(DisjointSets groups, List<Link> links, Genes genes, int maxSize) {
        DisjointSets parts = new DisjointSets(genes.size());
        for (int gene = 0; gene < genes.size(); gene++) {
            if (groups.sizeOf(gene) <= maxSize) {
                parts.join(gene, groups.find(gene));
            }
        }
        List<Link> inside = links.stream()
                .filter(link ->
                        groups.sizeOf(link.gene()) > maxSize && groups.find(link.gene()) == groups.find(link.other()))
                .sorted(STRONGEST_FIRST)
                .toList();
        // First each gene joins its nearest relative in another species, so that none finds that part full later.
        BitSet paired = new BitSet();
        for (Link link : inside) {
            if (genes.speciesOf(link.gene()) != genes.speciesOf(link.other())
                    && !(paired.get(link.gene()) && paired.get(link.other()))) {
                paired.set(link.gene());
                paired.set(link.other());
                joinIfRoom(parts, link, maxSize);
            }
        }
        inside.forEach(link -> joinIfRoom(parts, link, maxSize));
        return parts;
    }

    private static void joinIfRoom(DisjointSets parts, Link link, int maxSize) {
        if (parts.sizeOf(link.gene()) + parts.sizeOf(link.other()) <= maxSize) {
            parts.join(link.gene(), link.other());
        }
    }
}
