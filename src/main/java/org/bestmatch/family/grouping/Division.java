package org.bestmatch.family.grouping;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Links;
import org.jspecify.annotations.Nullable;

/** Shares the genes among parts that are worked on one at a time, so that no step holds all links. Its memory grows with the genes. */
public final class Division {
    /** The links of a part, unless the user says otherwise. They take about 2 GB as families are made, and a few minutes to cluster. */
    public static final int USUAL_SIZE = 12_000_000;

    /** Groups may grow by this factor at a time, so that families are whole before any part is full. */
    private static final int GROWTH = 4;

    private static final int STAGES = 5;

    /** Each round of a stage is a pass over all links, and at least halves the groups that have room. */
    private static final int ROUNDS = 4;

    private final DisjointSets groups;
    private final long size;

    /** The links that begin in each group, by its first gene. */
    private final long[] loads;

    private final int[] partOf;
    private int count = 1;

    private Division(int genes, Links links, long size) {
        this.size = size;
        groups = new DisjointSets(genes);
        loads = new long[genes];
        partOf = new int[genes];
        links.forEach(link -> loads[link.gene()]++);
    }

    /** Returns parts that no link joins. One is above the size only if its links all hang together. */
    public static Division unbroken(int genes, Links links, long size) {
        Division division = new Division(genes, links, size);
        if (!division.fitsOne()) {
            links.forEach(link -> division.join(link.gene(), link.other()));
            division.pack();
        }
        return division;
    }

    /** Returns parts of about the size, between which weak links are cut. As in Borůvka's method, each group joins by its best one. */
    public static Division bounded(int genes, Links links, long size) {
        Division division = new Division(genes, links, size);
        if (!division.fitsOne()) {
            for (int stage = STAGES - 1; stage >= 0; stage--) {
                boolean joined = true;
                for (int round = 0; joined && round < ROUNDS; round++) {
                    joined = division.joinBest(links, size / Math.pow(GROWTH, stage));
                }
            }
            division.pack();
        }
        return division;
    }

    private boolean fitsOne() {
        return LongStream.of(loads).sum() <= size;
    }

    /** Returns whether any group had room to join. A single gene always has. */
    private boolean joinBest(Links links, double most) {
        @Nullable Hit[] best = new Hit[loads.length];
        links.forEach(link -> {
            if (groups.find(link.gene()) != groups.find(link.other())) {
                offer(link.hit(), best);
                offer(link.hit().seenFrom(link.other()), best);
            }
        });
        boolean joined = false;
        for (Hit hit : Stream.of(best)
                .flatMap(Stream::ofNullable)
                .sorted(Hit.BEST_FIRST)
                .toList()) {
            if (groups.sizeOf(hit.query()) == 1
                    || loads[groups.find(hit.query())] + loads[groups.find(hit.subject())] <= most) {
                joined |= join(hit.query(), hit.subject());
            }
        }
        return joined;
    }

    private void offer(Hit hit, @Nullable Hit[] best) {
        int group = groups.find(hit.query());
        Hit rival = best[group];
        best[group] = rival == null || Hit.BEST_FIRST.compare(hit, rival) < 0 ? hit : rival;
    }

    private boolean join(int gene, int other) {
        if (groups.find(gene) == groups.find(other)) {
            return false;
        }
        long load = loads[groups.find(gene)] + loads[groups.find(other)];
        groups.join(gene, other);
        loads[groups.find(gene)] = load;
        return true;
    }

    /** Puts each group into the first part that has room. */
    private void pack() {
        List<Long> filled = new ArrayList<>();
        for (int gene = 0; gene < partOf.length; gene++) {
            if (groups.find(gene) == gene) {
                int part = 0;
                while (part < filled.size()
                        && Math.min(loads[gene], filled.get(part)) > 0
                        && filled.get(part) + loads[gene] > size) {
                    part++;
                }
                if (part == filled.size()) {
                    filled.add(0L);
                }
                filled.set(part, filled.get(part) + loads[gene]);
                partOf[gene] = part;
            }
            partOf[gene] = partOf[groups.find(gene)];
        }
        count = filled.size();
    }

    public int count() {
        return count;
    }

    public int partOf(int gene) {
        return partOf[gene];
    }

    /** Returns the genes of a part in ascending order. */
    int[] genesOf(int part) {
        return IntStream.range(0, partOf.length)
                .filter(gene -> partOf[gene] == part)
                .toArray();
    }
}
