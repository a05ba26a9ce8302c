package org.bestmatch.family.grouping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.family.grouping.Composites.Piece;
import org.bestmatch.family.grouping.Grouping.Family;
import org.bestmatch.family.grouping.Grouping.Member;
import org.bestmatch.family.grouping.Grouping.Model;
import org.bestmatch.family.grouping.Grouping.Reason;
import org.bestmatch.family.grouping.Grouping.Unassigned;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Link;
import org.bestmatch.family.search.Span;

/**
 * Makes families from the clusters of a graph and its links.
 *
 * <ol>
 *   <li>Fused genes ({@link Composites}) are set aside, so that they join no families to each other.
 *   <li>Placed genes join their hosts, and clusters that were cut between clades are mended ({@link Mending}).
 *   <li>Each cluster is cut at its ancient duplications ({@link Narrowing}). The parts are mended again.
 *   <li>Wide families are parted ({@link Parting}), and doubtful hits fill gaps.
 *   <li>A group that is still too large is split ({@link Giants}).
 *   <li>Each piece of a fused gene joins the family of its nearest relative.
 * </ol>
 */
public final class FamilyBuilder {
    public static final int USUAL_LIMIT = 5000;
    public static final int LIMIT_PER_SPECIES = 15;

    private final Genes genes;
    private final int[] lengths;
    private final Neighbours neighbours;
    private final Composites composites;
    /** The genes that follow others piece by piece: fused ones, and those that are known only by a hit to one. */
    private final SortedMap<Integer, List<Piece>> followers;

    private final List<Link> placements = new ArrayList<>();
    /** The links and placements that have no follower at either end. */
    private final List<Link> links;

    private final List<Hit> doubtful;

    /**
     * @param lengths of each gene's protein
     * @param placed the best hit of each gene that was left out of the graph
     */
    public FamilyBuilder(Genes genes, int[] lengths, List<Link> found, List<Hit> placed) {
        List<Link> graph = found.stream().filter(link -> !link.isDoubtful()).toList();
        this.genes = genes;
        this.lengths = lengths;
        this.composites = new Composites(genes, lengths, new Neighbours(genes.size(), graph));
        this.followers = new TreeMap<>(composites.fused());
        placed.forEach(hit -> placements.add(new Link(hit, Link.STRONGEST)));
        List<Link> all = Stream.concat(graph.stream(), placements.stream()).toList();
        this.neighbours = new Neighbours(genes.size(), all);
        Map<Integer, List<Hit>> guests = placed.stream().collect(Collectors.groupingBy(Hit::subject));
        for (int gene = 0; gene < genes.size() && !followers.isEmpty(); gene++) {
            List<Hit> own = guests.getOrDefault(gene, List.of());
            List<Hit> hits = neighbours.hitsOf(gene).stream()
                    .filter(hit -> !own.contains(hit.seenFrom(hit.subject())))
                    .toList();
            if (!hits.isEmpty() && hits.stream().allMatch(hit -> composites.isFused(hit.subject()))) {
                follow(hits.get(0));
            }
        }
        composites.fused().values().forEach(pieces -> pieces.forEach(piece -> followers.remove(piece.host())));
        // A gene may be placed on one that is placed itself.
        for (Deque<Integer> hosts = new ArrayDeque<>(followers.keySet()); !hosts.isEmpty(); ) {
            guests.getOrDefault(hosts.pop(), List.of()).stream()
                    .filter(this::follow)
                    .forEach(hit -> hosts.push(hit.query()));
        }
        this.links = all.stream().filter(this::joinsWholeGenes).toList();
        this.doubtful = found.stream()
                .filter(link -> link.isDoubtful() && joinsWholeGenes(link))
                .map(Link::hit)
                .toList();
    }

    /** Returns the most genes of a family, unless the user says otherwise. */
    public static int limitFor(int species) {
        return Math.min(GeneFamily.MAX_GENES, Math.max(USUAL_LIMIT, LIMIT_PER_SPECIES * species));
    }

    /** Takes clusters of gene numbers. A gene that is in none counts as a cluster of its own. */
    public Grouping build(List<int[]> clustered, Lineages lineages, int maxSize) {
        DisjointSets groups = join(clustered);
        placements.stream().filter(this::joinsWholeGenes).forEach(link -> groups.join(link.gene(), link.other()));
        new Mending(groups, genes, lengths, maxSize).attach(links);
        boolean scored = links.stream().allMatch(link -> link.hit().score() > 0);
        DisjointSets narrow = scored ? narrow(groups, lineages, maxSize) : groups;
        return collect(Giants.split(narrow, links, genes, maxSize), narrow, maxSize);
    }

    /** Lets a query follow the pieces of its subject, and returns whether it had none yet. */
    private boolean follow(Hit hit) {
        return followers.putIfAbsent(
                        hit.query(), composites.opposite(hit, Objects.requireNonNull(followers.get(hit.subject()))))
                == null;
    }

    private boolean joinsWholeGenes(Link link) {
        return !followers.containsKey(link.gene()) && !followers.containsKey(link.other());
    }

    private DisjointSets join(List<int[]> clustered) {
        DisjointSets clusters = new DisjointSets(genes.size());
        BitSet seen = new BitSet();
        for (int[] cluster : clustered) {
            int first = -1;
            for (int gene : cluster) {
                if (seen.get(gene)) {
                    throw new InputException(
                            "The gene '" + genes.name(gene) + "' is listed twice. Give clusters that do not overlap.");
                }
                seen.set(gene);
                if (!followers.containsKey(gene)) {
                    first = first < 0 ? gene : first;
                    clusters.join(first, gene);
                }
            }
        }
        return clusters;
    }

    private DisjointSets narrow(DisjointSets clusters, Lineages lineages, int maxSize) {
        Map<Integer, List<Hit>> inside = hitsInside(clusters);
        DisjointSets parts = new DisjointSets(genes.size());
        for (List<Integer> cluster : clusters.groups()) {
            List<Hit> hits = inside.get(cluster.get(0));
            if (hits != null) {
                Narrowing.cut(cluster, hits, genes, lineages, parts);
            }
        }
        Mending mending = new Mending(parts, genes, lengths, maxSize);
        mending.attach(links);
        mending.adopt(links, lineages);
        DisjointSets parted = partWide(parts, lineages);
        new Mending(parted, genes, lengths, maxSize).fillGaps(doubtful);
        return parted;
    }

    private DisjointSets partWide(DisjointSets families, Lineages lineages) {
        Map<Integer, List<Hit>> inside = hitsInside(families);
        DisjointSets parts = new DisjointSets(genes.size());
        Parting parting = new Parting(genes, lengths, lineages, parts);
        families.groups().forEach(family -> parting.add(family, inside.getOrDefault(family.get(0), List.of())));
        return parts;
    }

    /** Returns the hits within each group, by its first gene. */
    private Map<Integer, List<Hit>> hitsInside(DisjointSets groups) {
        return links.stream()
                .map(Link::hit)
                .filter(hit -> groups.find(hit.query()) == groups.find(hit.subject()))
                .collect(Collectors.groupingBy(hit -> groups.find(hit.query())));
    }

    private Grouping collect(DisjointSets parts, DisjointSets unsplit, int maxSize) {
        List<Family> families = new ArrayList<>();
        BitSet assigned = new BitSet();
        members(parts, maxSize).forEach((first, members) -> {
            if (members.size() > 1) {
                members.sort(Comparator.comparingInt(Member::gene));
                members.forEach(member -> assigned.set(member.gene()));
                families.add(new Family(List.copyOf(members), unsplit.sizeOf(first)));
            }
        });
        families.sort(Comparator.comparingInt(family -> -family.members().size()));
        List<Unassigned> unassigned = new ArrayList<>();
        for (int gene = assigned.nextClearBit(0); gene < genes.size(); gene = assigned.nextClearBit(gene + 1)) {
            unassigned.add(new Unassigned(gene, reasonFor(gene)));
        }
        return new Grouping(List.copyOf(families), List.copyOf(unassigned));
    }

    /** Returns the members of each part, by its first gene. */
    private SortedMap<Integer, List<Member>> members(DisjointSets parts, int maxSize) {
        BitSet fragments = fragments(parts);
        SortedMap<Integer, List<Member>> members = new TreeMap<>();
        for (int gene = 0; gene < genes.size(); gene++) {
            if (!followers.containsKey(gene)) {
                members.computeIfAbsent(parts.find(gene), unseen -> new ArrayList<>())
                        .add(new Member(
                                gene,
                                new Span(1, lengths[gene]),
                                fragments.get(gene) ? Model.FRAGMENT : Model.ORDINARY));
            }
        }
        followers.forEach((gene, pieces) -> {
            // Pieces that end up in one family, as repeats do, are one stretch there.
            Map<Integer, Span> spans = new HashMap<>();
            pieces.forEach(piece -> spans.merge(parts.find(piece.host()), piece.span(), Span::hull));
            spans.forEach((first, span) -> {
                List<Member> family = members.computeIfAbsent(first, unseen -> new ArrayList<>());
                if (family.size() < maxSize) {
                    family.add(new Member(gene, span, spans.size() > 1 ? Model.FUSED : Model.ORDINARY));
                }
            });
        });
        return members;
    }

    private BitSet fragments(DisjointSets parts) {
        BitSet fragments = new BitSet();
        for (List<Hit> model : composites.splitModels()) {
            List<Hit> together = model.stream()
                    .filter(hit -> parts.find(hit.subject()) == parts.find(hit.query()))
                    .toList();
            if (together.size() > 1) {
                together.forEach(hit -> fragments.set(hit.subject()));
            }
        }
        return fragments;
    }

    private Reason reasonFor(int gene) {
        return neighbours.hitsOf(gene).isEmpty() ? Reason.NO_HITS : Reason.LEFT_OVER;
    }
}
