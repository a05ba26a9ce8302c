package org.bestmatch.family.grouping;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Span;

/**
 * Cuts a cluster at the duplications that are older than all of its species.
 *
 * <p>The cluster is built up again from its best hits down, as in single linkage. Two parts stay apart at first if each
 * spans the tree of the cluster's species by itself, and is held together by clearly better hits than the one between them.
 * When all genes have found their parts, two that have every deep lineage stay apart for good: no gene of one is an
 * ortholog of a gene of the other. A part that lacks a deep lineage may have its orthologs there in the other part, so it
 * joins unless the other is remote. So do the parts of a cluster that only a young clade has, as they are more likely copies
 * of its one new gene than genes that all other species lost. Nor do two parts join through a gene that resembles each with a different region.
 */
final class Narrowing {
    /** A hit is clearly weaker than those that hold a part together below this share of their scores. */
    static final double CLEARLY_WEAKER = 0.9;
    /** Below this share it is remote. The fast copy of a young duplication seldom falls so far behind. */
    static final double REMOTE = 0.6;

    private final DisjointSets parts;
    private final Lineages.Clade clade;
    /** Each part, at its first gene. */
    private final Map<Integer, Part> partAt = new HashMap<>();
    /** For each gene, the stretch that holds all its hits within its part so far. */
    private final Map<Integer, Span> shared = new HashMap<>();

    /** Its cohesion is the score of the hit that made it span the species, and 0 until then. */
    private record Part(BitSet paths, float cohesion) {}

    private Narrowing(List<Integer> cluster, Genes genes, Lineages lineages, DisjointSets parts) {
        this.parts = parts;
        BitSet all = new BitSet();
        for (int gene : cluster) {
            BitSet path = lineages.path(genes.speciesOf(gene));
            partAt.put(gene, new Part(path, 0));
            all.or(path);
        }
        this.clade = lineages.clade(all);
    }

    /** Joins in {@code parts} the genes of a cluster that belong together, given the hits among them. */
    static void cut(List<Integer> cluster, List<Hit> hits, Genes genes, Lineages lineages, DisjointSets parts) {
        new Narrowing(cluster, genes, lineages, parts)
                .build(hits.stream().sorted(Hit.BEST_FIRST).toList());
    }

    private void build(List<Hit> bestFirst) {
        for (Hit hit : bestFirst) {
            if (!isInside(hit) && !isWeaker(hit, CLEARLY_WEAKER) && !isBridge(hit)) {
                join(hit);
            }
            if (isInside(hit) && hit.onQuery().length() > 0) {
                shared.merge(hit.query(), hit.onQuery(), Span::hull);
                shared.merge(hit.subject(), hit.onSubject(), Span::hull);
            }
        }
        for (Hit hit : bestFirst) {
            if (!isInside(hit)
                    && !isWeaker(hit, REMOTE)
                    && !isBridge(hit)
                    && (clade.isYoung() || !(isComplete(hit.query()) && isComplete(hit.subject())))) {
                join(hit);
            }
        }
    }

    private void join(Hit hit) {
        Part one = partWith(hit.query());
        Part other = partWith(hit.subject());
        one.paths().or(other.paths());
        float cohesion = Math.max(one.cohesion(), other.cohesion());
        parts.join(hit.query(), hit.subject());
        partAt.put(
                parts.find(hit.query()),
                new Part(one.paths(), cohesion == 0 && clade.isWidelySpannedBy(one.paths()) ? hit.score() : cohesion));
    }

    private boolean isInside(Hit hit) {
        return parts.find(hit.query()) == parts.find(hit.subject());
    }

    private boolean isWeaker(Hit hit, double share) {
        return hit.score()
                < share
                        * Math.min(
                                partWith(hit.query()).cohesion(),
                                partWith(hit.subject()).cohesion());
    }

    private boolean isComplete(int gene) {
        return clade.isCoveredBy(partWith(gene).paths());
    }

    /** A lone gene, such as a fragment, may join by any region. */
    private boolean isBridge(Hit hit) {
        Span ofQuery = shared.get(hit.query());
        Span ofSubject = shared.get(hit.subject());
        return ofQuery != null
                && ofSubject != null
                && hit.onQuery().length() > 0
                && (ofQuery.isApartFrom(hit.onQuery()) || ofSubject.isApartFrom(hit.onSubject()));
    }

    private Part partWith(int gene) {
        return Objects.requireNonNull(partAt.get(parts.find(gene)));
    }
}
