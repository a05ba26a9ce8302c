package org.bestmatch.genetree.fit;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.BranchRates;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.genetree.reconcile.GenomeDuplication.Kind;
import org.bestmatch.genetree.reconcile.Rates;
import org.hipparchus.special.Erf;

/**
 * Finds the branches on which the whole genome was duplicated: those where far more genes were than the other branches
 * make likely, each once or twice, or where many copies still lie in two copies of a stretch.
 */
final class GenomeDuplicationSearch {
    /** A genome duplication of which less is left goes unseen. The yeasts', at 100 million years, has left a tenth. */
    private static final double LEAST_SHARE = 0.04;

    /** The odds of duplication must be this many times those of other branches. Real branches scatter up to four times. */
    private static final double EXCESS = 6;

    /** Errors in gene trees put duplications on any branch, so none counts as shorter than this share of the mean. */
    private static final double SHORTEST = 0.5;

    /** A burst of single-gene duplications leaves more than this share of its genes with four copies or more. */
    private static final double MOST_EXPANDED = 1.0 / 3;

    /** Below this share of third copies, they cannot be told from later duplications. */
    private static final double LEAST_THIRD_COPIES = 0.1;

    private final EventCounts counts;
    private final double[] exposures;

    private GenomeDuplicationSearch(EventCounts counts) {
        this.counts = counts;
        exposures = Arrays.stream(counts.copies.exposures())
                .map(own -> Math.max(SHORTEST, own))
                .toArray();
    }

    /** Returns the rates with the events that the counts show or the user states, each with its retention. */
    static Rates apply(Rates fitted, EventCounts counts, Premises premises) {
        GenomeDuplicationSearch search = new GenomeDuplicationSearch(counts);
        SpeciesBranches species = counts.species;
        Map<Integer, Optional<Kind>> stated = premises.on(species);
        Rates rates = fitted;
        for (int v = 0; v < species.size() && (premises.searches() || !stated.isEmpty()); v++) {
            if (fitted.polyploidy()
                    .on(species, v)
                    .filter(event -> event.kind() == Kind.HYBRID)
                    .isPresent()) {
                continue;
            }
            int branch = v;
            // Under a triplication further copies are cheap, so their number no longer tells.
            boolean wasTriple = fitted.polyploidy()
                    .on(species, v)
                    .filter(event -> event.kind() == Kind.TRIPLICATION)
                    .isPresent();
            Optional<GenomeDuplication> found = Optional.of(search.support(v))
                    .filter(support -> support >= 0.5)
                    .map(support -> search.event(
                            branch, wasTriple ? Kind.TRIPLICATION : search.kind(branch), RateFit.round(support)));
            Optional<Kind> claim = stated.get(v);
            Optional<GenomeDuplication> event = claim == null
                    ? found.filter(any -> premises.searches())
                    : claim.map(kind -> search.event(branch, kind, Double.NaN));
            rates = rates.with(rates.polyploidy().with(species, v, event));
            if (claim != null && claim.isEmpty() && found.isPresent()) {
                rates = rates.withDuplication(species, v, RateFit.round(BranchRates.possible(search.usual(v))));
            }
        }
        return rates;
    }

    /** Returns the probability that a branch is beyond the bounds, given the noise of its counts. */
    private double support(int branch) {
        double lineages = counts.duplications.chances[branch];
        double duplicated = withAtLeast(branch, 2);
        double collinear = counts.copies.collinear.events[branch];
        double byOrder = Math.min(
                exceeds(collinear, LEAST_SHARE * lineages),
                exceeds(collinear, counts.copies.collinear.chances[branch] / 3));
        // The root's branch has no length, and holds all older duplications.
        if (branch == Tree.ROOT || withAtLeast(branch, 4) > MOST_EXPANDED * duplicated) {
            return byOrder;
        }
        double least = Math.max(LEAST_SHARE, BranchRates.over(usual(branch), EXCESS));
        return Math.max(byOrder, exceeds(duplicated, (least + slipped(branch)) * lineages));
    }

    /** Returns the share of genes whose copies are from the branch above, and pass for younger as the sister clade lacks their family. */
    private double slipped(int branch) {
        Tree tree = counts.species.tree();
        int parent = tree.parent(branch);
        double lost = IntStream.of(tree.children(parent))
                .filter(sister -> sister != branch)
                .mapToDouble(sister -> counts.losses.events[sister] / Math.max(1, counts.losses.chances[sister]))
                .min()
                .orElse(0);
        double young = counts.origins[branch] / Math.max(1, counts.duplications.chances[branch]);
        return Math.min(1, lost + young) * withAtLeast(parent, 2) / Math.max(1, counts.duplications.chances[parent]);
    }

    /** Returns how sure a Poisson count is to have a mean above a bound. It is two standard errors above at one half. */
    private static double exceeds(double count, double bound) {
        return Erf.erfc((2 - 2 * (Math.sqrt(count) - Math.sqrt(Math.max(1, bound)))) / Math.sqrt(2)) / 2;
    }

    /** Returns the probability of a duplication that a branch would have at the median rate of the others. */
    private double usual(int branch) {
        double[] odds = IntStream.range(1, exposures.length)
                .filter(v -> v != branch && counts.duplications.chances[v] > 0)
                .mapToDouble(v -> (withAtLeast(v, 2) + 0.5)
                        / (Math.max(0, counts.duplications.chances[v] - withAtLeast(v, 2)) + 0.5)
                        / exposures[v])
                .sorted()
                .toArray();
        double own = odds.length == 0 ? 1 : odds[odds.length / 2] * exposures[branch];
        return own / (1 + own);
    }

    /** A triplication leaves about as many third copies as its retention predicts, and far fewer fourth ones. */
    private Kind kind(int branch) {
        double retention = retention(branch, Kind.TRIPLICATION);
        double predicted = retention / (2 - retention);
        double third = withAtLeast(branch, 3) / withAtLeast(branch, 2);
        // Tandem copies pass for third ones, so gene order decides where it knows of most.
        double placed = counts.copies.thirdStretches.chances[branch];
        double share =
                placed > withAtLeast(branch, 2) / 2 ? counts.copies.thirdStretches.events[branch] / placed : predicted;
        boolean triple = share >= LEAST_THIRD_COPIES
                && third > predicted / 2 + 2 * usual(branch)
                && third > withAtLeast(branch, 4) / withAtLeast(branch, 3);
        return triple ? Kind.TRIPLICATION : Kind.DUPLICATION;
    }

    private GenomeDuplication event(int branch, Kind kind, double support) {
        return new GenomeDuplication(kind, RateFit.round(retention(branch, kind)), support);
    }

    /** A gene stays single if it loses each further copy, and is not duplicated by itself either. */
    private double retention(int branch, Kind kind) {
        double lineages = counts.duplications.chances[branch];
        double single = lineages > 0 ? Math.max(0, 1 - withAtLeast(branch, 2) / lineages) / (1 - usual(branch)) : 1;
        return 1 - Math.pow(Math.min(1, single), kind == Kind.TRIPLICATION ? 0.5 : 1);
    }

    private double withAtLeast(int branch, int copies) {
        return Arrays.stream(counts.copies.copies[branch], copies, CopyCounts.MOST + 1)
                .sum();
    }
}
