package org.bestmatch.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.BitAlignment;
import org.bestmatch.data.sequence.SharedRegions;

/**
 * Finds the rows of an alignment that are pieces of one gene. Two rows of one species are, if they cover different parts
 * of the alignment, and in most other species one gene is the nearest to both. That leaves apart the pieces of two
 * paralogs, and two genes that are fused in a few species. Takes O(genes) time for each pair that does not overlap.
 */
final class PieceFinder {
    /** A gene counts as the nearest to two pieces if it is at most so many standard errors behind, for both together. */
    private static final double NEAR_ENOUGH = 3;

    /** Pieces that truly overlap have the same residues there, but for this share. */
    private static final double SAME = 0.05;

    /** An aligner scatters the end of one piece over the other's columns. They then agree at most this far above chance. */
    private static final double STRAY = 0.2;

    /** A whole gene is at least this far above chance from a piece, and has this share of it. Remote paralogs align no better than at random. */
    private static final double ALIKE = 0.3;

    private static final double COVERED = 2.0 / 3;

    private final GeneFamily family;
    private final Alignment alignment;
    private final BitAlignment bits;
    private final SharedRegions regions;
    private final int[] lengths;
    private final Map<Integer, Profile> profiles = new HashMap<>();

    /** A row's share of differences from each gene, and its variance. The share is NaN without a shared region. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Profile(double[] differences, double[] variances) {
        boolean reaches(int gene) {
            return !Double.isNaN(differences[gene]);
        }

        /** Returns the nearest of some genes, or -1. A short region that happens to agree does not make a gene that. */
        int nearest(int[] genes) {
            int best = -1;
            for (int gene : genes) {
                best = reaches(gene) && (best < 0 || atMost(gene) < atMost(best)) ? gene : best;
            }
            return best;
        }

        private double atMost(int gene) {
            return differences[gene] + Math.sqrt(variances[gene]);
        }

        double errorsBehind(int gene, int nearest) {
            return Math.max(0, differences[gene] - differences[nearest])
                    / Math.sqrt(variances[gene] + variances[nearest]);
        }
    }

    /** The gene that comes closest to being the nearest to both of two rows. */
    private record Witness(int gene, double errorsBehind) {}

    /** Two rows that may be joined, and minus the log of how likely that is. */
    private record Join(int x, int y, double cost) {}

    PieceFinder(GeneFamily family, Alignment alignment) {
        this.family = family;
        this.alignment = alignment;
        bits = alignment.bits();
        regions = new SharedRegions(alignment);
        lengths = alignment.lengths();
    }

    /** Returns for each row all pieces of its gene, in ascending order. The likeliest joins are made first. */
    int[][] find() {
        int[][] pieces = new int[family.size()][];
        Arrays.setAll(pieces, x -> new int[] {x});
        for (int s = 0; s < family.species().size(); s++) {
            for (Join join : joins(family.genesIn(s))) {
                int[] one = pieces[join.x()];
                int[] other = pieces[join.y()];
                if (IntStream.of(one).allMatch(x -> IntStream.of(other).allMatch(y -> areApart(x, y)))) {
                    int[] both = IntStream.concat(IntStream.of(one), IntStream.of(other))
                            .sorted()
                            .toArray();
                    IntStream.of(both).forEach(x -> pieces[x] = both);
                }
            }
            profiles.clear();
        }
        return pieces;
    }

    private List<Join> joins(int[] rows) {
        List<Join> joins = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < i; j++) {
                if (areApart(rows[j], rows[i])) {
                    join(rows[j], rows[i]).ifPresent(joins::add);
                }
            }
        }
        joins.sort(Comparator.comparingDouble(Join::cost));
        return joins;
    }

    private boolean areApart(int x, int y) {
        BitAlignment.Differences overlap = bits.compare(x, y);
        int shorter = Math.min(lengths[x], lengths[y]);
        double differing = (double) overlap.all() / overlap.shared();
        return 2 * overlap.shared() < shorter
                && (!regions.share(x, y)
                        || differing <= SAME
                        || 1 - differing <= 1.0 / alignment.alphabet().size() + STRAY);
    }

    private Optional<Join> join(int x, int y) {
        Profile one = profiles.computeIfAbsent(x, this::profile);
        Profile other = profiles.computeIfAbsent(y, this::profile);
        int votes = 0;
        for (int s = 0; s < family.species().size(); s++) {
            int[] genes = family.genesIn(s);
            if (witness(one, other, genes).isPresent()) {
                votes++;
            } else if (one.nearest(genes) >= 0 || other.nearest(genes) >= 0) {
                votes--;
            }
        }
        if (votes <= 0) {
            return Optional.empty();
        }
        // The few species that share a recent duplication are outvoted, but they hold the nearest genes of all.
        int[] spanning = IntStream.range(0, family.size())
                .filter(gene -> one.reaches(gene) && other.reaches(gene))
                .toArray();
        return witness(one, other, spanning)
                .filter(found -> holds(found.gene(), x) && holds(found.gene(), y))
                .map(found ->
                        new Join(x, y, Math.pow(found.errorsBehind(), 2) / 2 + Math.log1p(seam(x, y, found.gene()))));
    }

    private boolean holds(int whole, int piece) {
        BitAlignment.Differences counts = bits.compare(piece, whole);
        return counts.shared() >= COVERED * lengths[piece]
                && 1 - (double) counts.all() / counts.shared()
                        >= 1.0 / alignment.alphabet().size() + ALIKE;
    }

    private static Optional<Witness> witness(Profile one, Profile other, int[] genes) {
        int toOne = one.nearest(genes);
        int toOther = other.nearest(genes);
        return IntStream.of(genes)
                .filter(gene -> one.reaches(gene) && other.reaches(gene))
                .mapToObj(gene -> new Witness(gene, one.errorsBehind(gene, toOne) + other.errorsBehind(gene, toOther)))
                .filter(found -> found.errorsBehind() <= NEAR_ENOUGH)
                .min(Comparator.comparingDouble(Witness::errorsBehind));
    }

    /** Counts the residues of a whole gene that are missing between two pieces, and those on which the two disagree. */
    private int seam(int x, int y, int whole) {
        IntSummaryStatistics middles = IntStream.of(middle(x), middle(y)).summaryStatistics();
        return bits.compare(x, y).all()
                + (int) IntStream.range(middles.getMin(), middles.getMax())
                        .filter(column ->
                                alignment.has(whole, column) && !alignment.has(x, column) && !alignment.has(y, column))
                        .count();
    }

    private int middle(int row) {
        return IntStream.range(0, alignment.columns())
                .filter(column -> alignment.has(row, column))
                .skip(lengths[row] / 2)
                .findFirst()
                .orElseThrow();
    }

    private Profile profile(int row) {
        Profile profile = new Profile(new double[family.size()], new double[family.size()]);
        for (int gene = 0; gene < family.size(); gene++) {
            if (family.speciesOf(gene) != family.speciesOf(row) && regions.share(row, gene)) {
                BitAlignment.Differences counts = bits.compare(row, gene);
                // One more column of each kind keeps the variance above 0.
                double share = (counts.all() + 1.0) / (counts.shared() + 2);
                profile.differences()[gene] = share;
                profile.variances()[gene] = share * (1 - share) / counts.shared();
            } else {
                profile.differences()[gene] = Double.NaN;
            }
        }
        return profile;
    }
}
