package org.bestmatch.simulation.chromosome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.bestmatch.common.InputException;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.simulation.history.DatedTree;
import org.bestmatch.simulation.history.Polyploids.GenomeDuplication;

/**
 * The chromosomes of each branch through time. A rearrangement maps coordinates to coordinates and knows of no gene, so
 * each family can be followed through them alone, in any batch.
 */
final class Karyotypes {
    private static final int CHROMOSOME_LENGTH = 100_000_000;
    private static final int MEAN_INVERSION = CHROMOSOME_LENGTH / 20;
    private static final int MAX_CHROMOSOMES = 1000;
    private static final int MAX_REARRANGEMENTS = 200_000;

    /** What a change does to a locus, and the lengths of the chromosomes after it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record Change(UnaryOperator<Site> move, int[] lengths) {}

    /** The changes of each branch by their negated age, which is the order of time. */
    private final List<NavigableMap<Double, Change>> branches = new ArrayList<>();

    private int rearrangements;

    /** Takes the genome duplications oldest first. */
    Karyotypes(
            DatedTree species,
            List<GenomeDuplication> duplications,
            ChromosomeModel model,
            UniformRandomProvider random) {
        Tree tree = species.tree();
        for (int v = 0; v < tree.size(); v++) {
            int[] lengths = v == Tree.ROOT
                    ? IntStream.range(0, model.chromosomes())
                            .map(c -> CHROMOSOME_LENGTH)
                            .toArray()
                    : lengthsBefore(tree.parent(v), Double.NEGATIVE_INFINITY);
            NavigableMap<Double, Change> changes = new TreeMap<>();
            branches.add(changes);
            changes.put(Double.NEGATIVE_INFINITY, new Change(locus -> locus, lengths));
            double age = species.start(v);
            for (GenomeDuplication duplication : duplications) {
                if (duplication.point().nodeIn(species) == v) {
                    rearrange(v, age, duplication.point().age(), model, random);
                    age = duplication.point().age();
                    changes.put(-age, multiplication(lengthsBefore(v, age), duplication.copies()));
                }
            }
            rearrange(v, age, species.age(v), model, random);
        }
    }

    /** Returns where a locus is in one of the copies that a genome duplication makes. */
    static Site inCopy(Site locus, int copy, int copies) {
        return new Site(locus.chromosome() * copies + copy, locus.position(), locus.forward());
    }

    /** Follows a locus down a branch, between two ages that have no genome duplication between them. */
    Site follow(Site start, int branch, double from, double until) {
        Site locus = start;
        for (Change change :
                branches.get(branch).subMap(-from, -Math.min(from, until)).values()) {
            locus = change.move().apply(locus);
        }
        return locus;
    }

    /** Draws a locus uniformly from the genome as it is just before an age. */
    Site anywhere(int branch, double age, UniformRandomProvider random) {
        return anywhere(lengthsBefore(branch, age), random);
    }

    /** Returns a locus some way from another, but not off its chromosome. */
    Site beside(Site locus, int distance, int branch, double age) {
        int length = lengthsBefore(branch, age)[locus.chromosome()];
        return new Site(
                locus.chromosome(), Math.min(Math.abs(locus.position() + distance), length - 1), locus.forward());
    }

    private int[] lengthsBefore(int branch, double age) {
        return Objects.requireNonNull(branches.get(branch).lowerEntry(-age))
                .getValue()
                .lengths();
    }

    private void rearrange(int branch, double from, double until, ChromosomeModel model, UniformRandomProvider random) {
        int[] lengths = lengthsBefore(branch, Double.NEGATIVE_INFINITY);
        double inversions = model.inversionRate() * lengths.length;
        double total = inversions + (lengths.length > 1 ? model.translocationRate() * lengths.length : 0);
        var exponential = ZigguratSampler.Exponential.of(random);
        for (double age = from - exponential.sample() / total; age > until; age -= exponential.sample() / total) {
            if (++rearrangements > MAX_REARRANGEMENTS) {
                throw new InputException("The genomes passed the limit of " + MAX_REARRANGEMENTS + " rearrangements."
                        + " Lower inversion_rate or translocation_rate: they count per chromosome and unit of time.");
            }
            Change change = random.nextDouble() * total < inversions
                    ? inversion(lengths, anywhere(lengths, random), exponential.sample() * MEAN_INVERSION)
                    : translocation(lengths, random);
            branches.get(branch).put(-age, change);
            lengths = change.lengths();
        }
    }

    private static Site anywhere(int[] lengths, UniformRandomProvider random) {
        long position = random.nextLong(Arrays.stream(lengths).asLongStream().sum());
        int chromosome = 0;
        while (position >= lengths[chromosome]) {
            position -= lengths[chromosome++];
        }
        return new Site(chromosome, (int) position, random.nextBoolean());
    }

    private static Change inversion(int[] lengths, Site middle, double span) {
        int first = (int) Math.max(middle.position() - span / 2, 0);
        int last = (int) Math.min(middle.position() + span / 2, lengths[middle.chromosome()] - 1);
        return new Change(
                locus -> locus.chromosome() == middle.chromosome()
                                && first <= locus.position()
                                && locus.position() <= last
                        ? new Site(locus.chromosome(), first + (last - locus.position()), !locus.forward())
                        : locus,
                lengths);
    }

    private static Change translocation(int[] lengths, UniformRandomProvider random) {
        int a = random.nextInt(lengths.length);
        int b = (a + 1 + random.nextInt(lengths.length - 1)) % lengths.length;
        int cutA = random.nextInt(lengths[a]);
        int cutB = random.nextInt(lengths[b]);
        int[] after = lengths.clone();
        after[a] = cutA + (lengths[b] - cutB);
        after[b] = cutB + (lengths[a] - cutA);
        UnaryOperator<Site> move = locus -> {
            if (locus.chromosome() == a && locus.position() >= cutA) {
                return new Site(b, locus.position() - cutA + cutB, locus.forward());
            }
            return locus.chromosome() == b && locus.position() >= cutB
                    ? new Site(a, locus.position() - cutB + cutA, locus.forward())
                    : locus;
        };
        return new Change(move, after);
    }

    /** It moves no locus, because only a gene's own history tells which copy the gene is in. */
    private static Change multiplication(int[] lengths, int copies) {
        if (lengths.length * copies > MAX_CHROMOSOMES) {
            throw new InputException("A genome passed the limit of " + MAX_CHROMOSOMES
                    + " chromosomes. Start with fewer chromosomes, or remove a genome duplication.");
        }
        return new Change(
                locus -> locus,
                IntStream.range(0, lengths.length * copies)
                        .map(c -> lengths[c / copies])
                        .toArray());
    }
}
