package org.bestmatch.family.search;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Turns search hits into a weighted graph. A gene keeps its few best hits in each species, so memory grows with the
 * genes and not with the hits, and a large family in one species cannot crowd out the relatives in a distant one. The
 * graph is the same for any order of the hits, and whether a pair was found from one side or from both.
 */
public final class HitGraph {
    private static final int HITS_PER_SPECIES = 5;
    /** With many species this is the tighter bound. Each species' best hit goes before any species' second best. */
    private static final int HITS_PER_GENE = 400;

    /** The share of a best score that makes a hit a candidate for a best match. */
    private static final double NEAR_BEST = 0.5;

    private static final int DOUBTFUL_PER_GENE = 5;

    private static final long[] NONE = {};

    private final Genes genes;
    /** Each hit is the bits of a positive float above a gene's number, so that hits sort by score. */
    private final long[][] hits;

    /** For each hit, where it lies: four positions of 16 bits, those in the lower-numbered gene first. */
    private final long[][] places;

    private final int[] count;

    private final Map<Integer, NavigableSet<Hit>> doubtful = new TreeMap<>();

    public HitGraph(Genes genes) {
        this.genes = genes;
        this.hits = new long[genes.size()][];
        this.places = new long[genes.size()][];
        this.count = new int[genes.size()];

        Arrays.fill(hits, NONE);
        Arrays.fill(places, NONE);
    }

    /** Adds a hit with a positive bit score. Of several for one pair, the highest counts. */
    public void add(Hit hit) {
        if (hit.query() != hit.subject()) {
            long place = place(hit.seenFrom(Math.min(hit.query(), hit.subject())));
            keep(hit.query(), hit.subject(), hit.score(), place);
            keep(hit.subject(), hit.query(), hit.score(), place);
        }
    }

    /** Adds a hit that may be chance. Its query keeps the best few of those in other species. */
    public void addDoubtful(Hit hit) {
        if (genes.speciesOf(hit.query()) != genes.speciesOf(hit.subject())) {
            NavigableSet<Hit> best = doubtful.computeIfAbsent(hit.query(), unseen -> new TreeSet<>(Hit.BEST_FIRST));
            best.add(hit);
            if (best.size() > DOUBTFUL_PER_GENE) {
                best.pollLast();
            }
        }
    }

    /**
     * Passes on each link once, in a fixed order.
     *
     * <p>Raw scores would favour long and slowly evolving genes. So each end of a link measures the score against the
     * best that it has in any other species, and the weight is the mean of the two ratios. A hit that is far below the
     * best hit for both of its genes is left out: such hits, often one shared domain, chain unrelated families.
     */
    public void forEachLink(Consumer<Link> action) {
        float[] bestAbroad = new float[hits.length];
        for (int gene = 0; gene < hits.length; gene++) {
            prune(gene);
            int own = genes.speciesOf(gene);
            bestAbroad[gene] = bestScore(gene, species -> species != own);
        }
        for (int gene = 0; gene < hits.length; gene++) {
            for (int i = 0; i < count[gene]; i++) {
                int other = partner(hits[gene][i]);
                float score = score(hits[gene][i]);
                if (other < gene && Arrays.binarySearch(hits[other], 0, count[other], hit(gene, score)) >= 0) {
                    continue;
                }
                double weight = (Math.min(1, score / bestAbroad[gene]) + Math.min(1, score / bestAbroad[other])) / 2;
                if (weight >= NEAR_BEST || isNearBest(gene, other, score) || isNearBest(other, gene, score)) {
                    action.accept(new Link(hitAt(gene, i), (int) Math.ceil(Link.STRONGEST * weight)));
                }
            }
        }
        doubtful.values().forEach(best -> best.forEach(hit -> action.accept(new Link(hit, 0))));
    }

    private boolean isNearBest(int gene, int other, float score) {
        int target = genes.speciesOf(other);
        return target != genes.speciesOf(gene) && score >= NEAR_BEST * bestScore(gene, species -> species == target);
    }

    /** Returns a gene's best score in some species, or 0. Its hits must be sorted. */
    private float bestScore(int gene, IntPredicate inSpecies) {
        for (int i = count[gene] - 1; i >= 0; i--) {
            if (inSpecies.test(genes.speciesOf(partner(hits[gene][i])))) {
                return score(hits[gene][i]);
            }
        }
        return 0;
    }

    private void keep(int gene, int other, float score, long place) {

        if (count[gene] == hits[gene].length) {
            prune(gene);
            int room = count[gene] + count[gene] / 2 + 8;
            if (room > hits[gene].length) {
                hits[gene] = Arrays.copyOf(hits[gene], room);
                places[gene] = Arrays.copyOf(places[gene], room);
            }
        }
        places[gene][count[gene]] = place;
        hits[gene][count[gene]++] = hit(other, score);
    }

    /** Drops the hits beyond the bounds, which no later hit can bring back within them, and sorts the rest. */
    private void prune(int gene) {
        if (count[gene] == 0) {
            return;
        }
        long[] own = hits[gene];
        long[] unsorted = Arrays.copyOf(own, count[gene]);
        Arrays.sort(own, 0, count[gene]);
        long[][] byRank = new long[HITS_PER_SPECIES][genes.species().size()];
        int[] ranked = new int[genes.species().size()];
        for (int i = count[gene] - 1; i >= 0; i--) {
            int species = genes.speciesOf(partner(own[i]));
            int rank = 0;
            while (rank < ranked[species] && partner(byRank[rank][species]) != partner(own[i])) {
                rank++;
            }
            if (rank == ranked[species] && rank < HITS_PER_SPECIES) {
                byRank[ranked[species]++][species] = own[i];
            }
        }
        int kept = 0;
        for (long[] ofRank : byRank) {
            Arrays.sort(ofRank);
            for (int i = ofRank.length - 1; i >= 0 && ofRank[i] != 0 && kept < HITS_PER_GENE; i--) {
                own[kept++] = ofRank[i];
            }
        }
        Arrays.sort(own, 0, kept);
        count[gene] = kept;
        long[] moved = new long[own.length];
        for (int i = 0; i < unsorted.length; i++) {
            int at = Arrays.binarySearch(own, 0, kept, unsorted[i]);
            if (at >= 0 && Long.compareUnsigned(places[gene][i], moved[at]) > 0) {
                moved[at] = places[gene][i];
            }
        }
        places[gene] = moved;
    }

    private Hit hitAt(int gene, int i) {
        int low = Math.min(gene, partner(hits[gene][i]));
        int high = Math.max(gene, partner(hits[gene][i]));
        long place = places[gene][i];
        Span onLow = new Span((char) (place >>> 48), (char) (place >>> 32));
        Span onHigh = new Span((char) (place >>> 16), (char) place);
        float score = score(hits[gene][i]);
        return (place == 0 ? new Hit(low, high, score) : new Hit(low, high, score, onLow, onHigh)).seenFrom(gene);
    }

    /** Returns 0 if the place is unknown, or lies beyond the end of any known protein. */
    private static long place(Hit hit) {
        if (hit.onQuery().length() == 0 || Math.max(hit.queryTo(), hit.subjectTo()) > Character.MAX_VALUE) {
            return 0;
        }
        return (long) hit.queryFrom() << 48
                | (long) hit.queryTo() << 32
                | (long) hit.subjectFrom() << 16
                | hit.subjectTo();
    }

    private static long hit(int partner, float score) {
        return (long) Float.floatToRawIntBits(score) << Integer.SIZE | partner;
    }

    private static int partner(long hit) {
        return (int) hit;
    }

    private static float score(long hit) {
        return Float.intBitsToFloat((int) (hit >>> Integer.SIZE));
    }
}
