package org.bestmatch.proteome;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.bestmatch.common.InputException;
import org.bestmatch.proteome.Grouping.Family;
import org.bestmatch.proteome.Grouping.Reason;
import org.bestmatch.proteome.Grouping.Unassigned;

/**
 * Makes families from the clusters of a graph and its links.
 *
 * <p>Clustering tends to cut a family between clades, and around a burst of copies in one species. Either loses best
 * matches, so such a cluster joins the one that it is linked to most strongly. A cluster above the size limit is built
 * up again from its strongest links, which keeps close relatives together.
 */
public final class FamilyBuilder {
    private static final Comparator<Link> STRONGEST_FIRST = Comparator.comparingInt(Link::weight)
            .reversed()
            .thenComparingInt(Link::gene)
            .thenComparingInt(Link::other);

    private final Genes genes;
    private final int maxSize;
    private final DisjointSets clusters;
    /** The species of a cluster, at its first gene. */
    private final BitSet[] speciesIn;

    private final BitSet linked = new BitSet();
    private final BitSet linkedAbroad = new BitSet();
    private final List<Link> insideGiants = new ArrayList<>();
    private final Map<Attachment, Long> attachments = new HashMap<>();

    /** A cluster and a second one that it may join, each known by its first gene. */
    private record Attachment(int part, int whole) {}

    /** Takes clusters of gene numbers. A gene that is in none counts as a cluster of its own. */
    public FamilyBuilder(Genes genes, List<int[]> clustered, int maxSize) {
        this.genes = genes;
        this.maxSize = maxSize;
        this.clusters = new DisjointSets(genes.size());
        BitSet seen = new BitSet();
        for (int[] cluster : clustered) {
            for (int gene : cluster) {
                if (seen.get(gene)) {
                    throw new InputException(
                            "The gene '" + genes.name(gene) + "' is listed twice. Give clusters that do not overlap.");
                }
                seen.set(gene);
                clusters.join(cluster[0], gene);
            }
        }
        this.speciesIn = new BitSet[genes.size()];
        for (int gene = 0; gene < genes.size(); gene++) {
            int first = clusters.find(gene);
            if (first == gene) {
                speciesIn[first] = new BitSet();
            }
            speciesIn[first].set(genes.speciesOf(gene));
        }
    }

    /** Takes each link of the graph, in any order. Only those that can change a cluster are kept. */
    public void add(Link link) {
        BitSet ends = genes.speciesOf(link.gene()) == genes.speciesOf(link.other()) ? linked : linkedAbroad;
        ends.set(link.gene());
        ends.set(link.other());
        int a = clusters.find(link.gene());
        int b = clusters.find(link.other());
        if (a != b) {
            offer(a, b, link.weight());
            offer(b, a, link.weight());
        } else if (clusters.sizeOf(a) > maxSize) {
            insideGiants.add(link);
        }
    }

    private void offer(int part, int whole, long weight) {
        if (mayJoin(part, whole)) {
            attachments.merge(new Attachment(part, whole), weight, Long::sum);
        }
    }

    /** A cluster of one species has no match to lose, and clusters of different species do not compete for any. */
    private boolean mayJoin(int part, int whole) {
        return clusters.sizeOf(part) + clusters.sizeOf(whole) <= maxSize
                && (speciesIn[part].cardinality() == 1 || !speciesIn[part].intersects(speciesIn[whole]));
    }

    /** Returns the families, numbered from the largest down. */
    public Grouping build() {
        attach();
        DisjointSets parts = splitGiants();
        List<List<Integer>> groups = new ArrayList<>();
        List<Unassigned> unassigned = new ArrayList<>();
        for (List<Integer> group : parts.groups()) {
            if (genes.speciesOf(group.get(0)) != genes.speciesOf(group.get(group.size() - 1))) {
                groups.add(group);
            } else {
                group.forEach(gene -> unassigned.add(new Unassigned(gene, reasonFor(gene))));
            }
        }
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        unassigned.sort(Comparator.comparingInt(Unassigned::gene));
        List<Family> families = IntStream.range(0, groups.size())
                .mapToObj(i -> new Family(
                        String.format(Locale.ROOT, "F%06d", i + 1),
                        List.copyOf(groups.get(i)),
                        clusters.sizeOf(groups.get(i).get(0))))
                .toList();
        return new Grouping(families, List.copyOf(unassigned));
    }

    private void attach() {
        List<Attachment> strongestFirst = attachments.keySet().stream()
                .sorted(Comparator.<Attachment>comparingLong(attachment -> -attachments.getOrDefault(attachment, 0L))
                        .thenComparingInt(Attachment::part)
                        .thenComparingInt(Attachment::whole))
                .toList();
        for (Attachment attachment : strongestFirst) {
            int part = clusters.find(attachment.part());
            int whole = clusters.find(attachment.whole());
            if (part != whole && mayJoin(part, whole)) {
                clusters.join(part, whole);
                speciesIn[Math.min(part, whole)].or(speciesIn[Math.max(part, whole)]);
            }
        }
    }

    private DisjointSets splitGiants() {
        DisjointSets parts = new DisjointSets(genes.size());
        for (int gene = 0; gene < genes.size(); gene++) {
            if (clusters.sizeOf(gene) <= maxSize) {
                parts.join(gene, clusters.find(gene));
            }
        }
        insideGiants.sort(STRONGEST_FIRST);
        // First each gene joins its nearest relative in another species, so that none finds that part full later.
        BitSet placed = new BitSet();
        for (Link link : insideGiants) {
            if (genes.speciesOf(link.gene()) != genes.speciesOf(link.other())
                    && !(placed.get(link.gene()) && placed.get(link.other()))) {
                placed.set(link.gene());
                placed.set(link.other());
                joinIfRoom(parts, link);
            }
        }
        insideGiants.forEach(link -> joinIfRoom(parts, link));
        return parts;
    }

    private void joinIfRoom(DisjointSets parts, Link link) {
        if (parts.sizeOf(link.gene()) + parts.sizeOf(link.other()) <= maxSize) {
            parts.join(link.gene(), link.other());
        }
    }

    private Reason reasonFor(int gene) {
        if (linkedAbroad.get(gene)) {
            return Reason.LEFT_OVER;
        }
        return linked.get(gene) ? Reason.ONE_SPECIES : Reason.NO_HITS;
    }
}
