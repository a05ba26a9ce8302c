package org.bestmatch.speciestree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.tree.CladeNames;
import org.bestmatch.data.tree.Tree;

/** Climbs among rooted species trees, by the likelihood of the gene trees and, for the root, by the clock too. */
final class RootedSearch {
    /**
     * Against the clock, all families together count as at most this many. Errors in gene trees pass for events and
     * draw the root into clades with short branches, and more families only make that more certain.
     */
    private static final double MOST_FAMILIES = 25;

    /** How many of the branches nearest to the root are tried at once. That is all of them for up to 31 species. */
    private static final int NEAR_ROOTS = 60;

    /** So many roots, if they are within this score of the best, are judged again with rates for each branch. */
    private static final int FINALISTS = 5;

    private static final double WITHIN = 10;

    /** A wrong root and a wrong branch near it can hold each other in place, so the climb starts again from these. */
    private static final int OTHER_STARTS = 3;

    /** It then looks at the branches up to this far from the root. */
    private static final int NEAR = 5;

    /** A branch with this many times the votes of either rival, and some to spare, is not questioned. */
    private static final double DECISIVE = 3;

    private static final int MOST_PASSES = 6;

    /** A smaller gain is rounding. */
    private static final double LEAST_GAIN = 1e-6;

    private final Orthologies orthologies;
    private final GeneTreeLikelihood likelihood;
    private final double weight;
    private final long seed;

    /** The branches far from the root that were judged against their rivals, by the four groups around them. They are not asked again. */
    private final Set<List<Long>> settled = new HashSet<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Scored(Tree tree, double[] families, double clock) {
        double likelihood() {
            return Arrays.stream(families).sum();
        }
    }

    /**
     * The best tree.
     *
     * @param rootSupports of the branches that have any, by their {@link CladeNames#split}
     */
    record Result(Tree tree, Map<Long, Double> rootSupports) {}

    RootedSearch(Orthologies orthologies, List<FamilyTree> families, long seed) {
        this.orthologies = orthologies;
        this.likelihood = new GeneTreeLikelihood(families, seed);
        this.weight = Math.min(1, MOST_FAMILIES / likelihood.families());
        this.seed = seed;
    }

    /** Roots a tree of the families' species, which are three or more. */
    Result root(Tree unrooted) {
        return decide(start(unrooted));
    }

    /** The same for a binary tree, which may also change at its doubtful branches. */
    Result rearrange(Tree unrooted) {
        Scored best = climb(start(unrooted).get(0), Integer.MAX_VALUE);
        for (Scored other : roots(best).stream().skip(1).limit(OTHER_STARTS).toList()) {
            Scored reached = climb(other, NEAR);
            best = total(reached) > total(best) + LEAST_GAIN ? reached : best;
        }
        return decide(roots(best));
    }

    private List<Scored> start(Tree unrooted) {
        Tree measured = orthologies.withLengths(unrooted.sorted());
        Tree byClock = IntStream.range(1, measured.size())
                .mapToObj(v -> measured.rootedAbove(v, measured.length(v) / 2))
                .max(Comparator.comparingDouble(SpeciesClock::logLikelihood))
                .orElseThrow();
        likelihood.fitRates(byClock);
        return roots(new Scored(byClock, likelihood.of(byClock), clock(byClock)));
    }

    private Scored climb(Scored from, int reach) {
        Scored best = from;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Scored changed = exchangeSubtrees(best, reach);
            if (changed.tree().equals(best.tree())) {
                break;
            }
            best = roots(changed).get(0);
        }
        return best;
    }

    /** Returns the rootings of a tree that are not hopeless, the best first. It looks on around each new best. */
    private List<Scored> roots(Scored from) {
        Map<Long, Optional<Scored>> tried = new LinkedHashMap<>(Map.of(rootOf(from.tree()), Optional.of(from)));
        Scored best = from;
        for (boolean moved = true; moved; ) {
            moved = false;
            for (Tree tree : nearRoots(best.tree())) {
                Scored rival = best;
                Optional<Scored> own = tried.computeIfAbsent(rootOf(tree), unseen -> {
                    double clock = clock(tree);
                    return likelihood
                            .unlessBehind(tree, rival.families(), (clock - rival.clock() + WITHIN) / weight)
                            .map(families -> new Scored(tree, families, clock));
                });
                if (own.isPresent() && total(own.get()) > total(best) + LEAST_GAIN) {
                    best = own.get();
                    moved = true;
                }
            }
        }
        return tried.values().stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(own -> -total(own)))
                .toList();
    }

    private static List<Tree> nearRoots(Tree tree) {
        double[] steps = steps(tree);
        return IntStream.range(1, tree.size())
                .filter(v -> tree.parent(v) != Tree.ROOT)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> steps[v]))
                .limit(NEAR_ROOTS)
                .map(v -> tree.rootedAbove(v, 0))
                .toList();
    }

    private Scored exchangeSubtrees(Scored from, int reach) {
        Scored best = from;
        for (int v = 1; v < from.tree().size(); v++) {
            double depth = steps(best.tree())[v];
            Optional<Quartering> around = depth > reach ? Optional.empty() : orthologies.around(best.tree(), v);
            if (around.isPresent() && (depth <= NEAR || settled.add(around.get().key()))) {
                best = exchangeAround(around.get(), best);
            }
        }
        return best;
    }

    private Scored exchangeAround(Quartering around, Scored from) {
        Scored best = from;
        double[] votes = orthologies.totals(around);
        for (int rival = 1; rival < votes.length; rival++) {
            if (votes[0] < DECISIVE * (votes[rival] + 1)) {
                Tree tree = around.rearranged(rival);
                double least = best.likelihood() + LEAST_GAIN;
                best = likelihood
                        .unlessBehind(tree, best.families(), 0)
                        .filter(families -> Arrays.stream(families).sum() > least)
                        .map(families -> new Scored(tree, families, clock(tree)))
                        .orElse(best);
            }
        }
        return best;
    }

    /** One set of rates fits too loosely, and a set for each branch too closely. The mean of the two errs least. */
    private Result decide(List<Scored> roots) {
        List<Scored> finalists = new ArrayList<>(roots.stream()
                .filter(own -> total(own) > total(roots.get(0)) - WITHIN)
                .toList());
        // Roots beyond the finalists change as the last of those does. They keep their share of the doubt.
        double[] change = new double[likelihood.families()];
        for (int i = 0; finalists.size() > 1 && i < finalists.size(); i++) {
            Scored own = finalists.get(i);
            if (i < FINALISTS) {
                double[] closely = likelihood.withRatesOfEachBranch(own.tree());
                Arrays.setAll(change, f -> (closely[f] - own.families()[f]) / 2);
            }
            double[] families = new double[change.length];
            Arrays.setAll(families, f -> own.families()[f] + change[f]);
            finalists.set(i, new Scored(own.tree(), families, own.clock()));
        }
        double[][] scores = new double[likelihood.families()][];
        Arrays.setAll(
                scores,
                f -> finalists.stream()
                        .mapToDouble(own ->
                                weight * (own.families()[f] - finalists.get(0).families()[f]))
                        .toArray());
        double[] supports = Bootstrap.ofLikelihoods(
                scores, finalists.stream().mapToDouble(Scored::clock).toArray(), Seeds.stream(seed, "root"));
        Map<Long, Double> bySplit = new HashMap<>();
        int best = 0;
        for (int i = 0; i < supports.length; i++) {
            bySplit.put(rootOf(finalists.get(i).tree()), supports[i]);
            best = supports[i] > supports[best] ? i : best;
        }
        return new Result(finalists.get(best).tree(), bySplit);
    }

    private double total(Scored scored) {
        return scored.clock() + weight * scored.likelihood();
    }

    private double clock(Tree tree) {
        return SpeciesClock.logLikelihood(orthologies.withLengths(tree));
    }

    private static double[] steps(Tree tree) {
        return tree.withLengths(length -> 1).depths();
    }

    private static long rootOf(Tree tree) {
        return CladeNames.split(CladeNames.keys(tree), 1);
    }
}
