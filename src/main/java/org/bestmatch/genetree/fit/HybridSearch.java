package org.bestmatch.genetree.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.Parallel;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.Hybrids;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.genetree.reconcile.Polyploidy;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.Priors;
import org.hipparchus.special.Erf;

/**
 * Finds allopolyploids: species that have two copies of many genes, each nearest to another lineage. As in GRAMPA
 * (Thomas et al. 2017), the species is put into the tree twice. The gene trees propose the two places, and the
 * likelihood of the families decides.
 */
final class HybridSearch {
    /** A suspect has at least this share of its genes in such pairs. Losses and errors leave a diploid a tenth. */
    private static final double PAIRED = 0.25;

    /** Each proposal takes a fit, so only those with the most pairs are tried. */
    private static final int PROPOSALS = 3;

    /** A hybrid must gain this much log-likelihood for each pair, and be so many standard errors ahead. */
    private static final double LEAST_GAIN = 0.5;

    private static final double SURE = 4;

    private final List<FitFamily> families;
    private final SpeciesBranches species;
    private final Tree tree;
    private final long seed;
    private final List<Copies> pairs = new ArrayList<>();
    private final int[] genes;

    /** A node that has one species on both its sides, and no other. */
    private record Copies(int leaf, Reconciliation history, int node) {}

    private record Proposal(int leaf, int oneParent, int otherParent) {}

    private record Trial(Rates rates, double gain, double standardErrors) {}

    HybridSearch(List<FitFamily> families, Rates rates, long seed) {
        this.families = families;
        this.seed = seed;
        species = families.get(0).species;
        tree = species.tree();
        genes = new int[tree.size()];
        Priors priors = new Priors(rates);
        Reconciliation[] histories = new Reconciliation[families.size()];
        Parallel.forEach(
                histories.length,
                Long.MAX_VALUE,
                i -> histories[i] = families.get(i)
                        .histories(priors)
                        .draw(1, Seeds.stream(seed, "hybrids", i))
                        .get(0));
        Stream.of(histories).forEach(this::findPairs);
    }

    private void findPairs(Reconciliation history) {
        BitSet[] below = new BitSet[history.size()];
        for (int v = below.length - 1; v >= 0; v--) {
            below[v] = new BitSet();
            if (history.isLeaf(v)) {
                below[v].set(history.branch(v));
                genes[history.branch(v)]++;
                continue;
            }
            BitSet both = (BitSet) below[v + 1].clone();
            both.and(below[history.secondChild(v)]);
            below[v].or(below[v + 1]);
            below[v].or(below[history.secondChild(v)]);
            if (both.cardinality() == 1 && below[v].cardinality() > 1) {
                pairs.add(new Copies(both.nextSetBit(0), history, v));
            }
        }
    }

    /** Returns rates for the tree with the likeliest further hybrid, if there is one. */
    Optional<Rates> next(Rates rates, Premises premises) {
        int[] paired = new int[tree.size()];
        pairs.forEach(pair -> paired[pair.leaf()] += 2);
        Set<Integer> stated = premises.on(species).keySet();
        IntPredicate isSuspect =
                leaf -> paired[leaf] >= PAIRED * genes[leaf] && !species.isSubgenome(leaf) && !stated.contains(leaf);
        Map<Proposal, Long> votes = pairs.stream()
                .filter(pair -> isSuspect.test(pair.leaf()))
                .flatMap(pair -> proposal(pair, isSuspect).stream())
                .collect(Collectors.groupingBy(proposal -> proposal, LinkedHashMap::new, Collectors.counting()));
        List<Proposal> proposals = votes.entrySet().stream()
                .filter(vote -> vote.getValue() >= SURE * SURE)
                .sorted(Map.Entry.<Proposal, Long>comparingByValue().reversed())
                .limit(PROPOSALS)
                .map(Map.Entry::getKey)
                .toList();
        if (proposals.isEmpty()) {
            return Optional.empty();
        }
        double[] without = logLikelihoods(families, fit(families, rates));
        return proposals.stream()
                .flatMap(proposal -> Stream.of(trial(proposal, rates, without))
                        .filter(trial -> trial.gain() >= LEAST_GAIN * paired[proposal.leaf()] / 2
                                && trial.standardErrors() >= SURE))
                .max(Comparator.comparingDouble(Trial::gain))
                .map(Trial::rates);
    }

    private Optional<Proposal> proposal(Copies pair, IntPredicate isSuspect) {
        int one = parent(pair, pair.node() + 1, isSuspect);
        int other = parent(pair, pair.history().secondChild(pair.node()), isSuspect);
        return one > Tree.ROOT && other > Tree.ROOT
                ? Optional.of(new Proposal(pair.leaf(), Math.min(one, other), Math.max(one, other)))
                : Optional.empty();
    }

    /** Returns the ancestor of the nearest relatives of the copy on one side. Other suspects would mislead. */
    private int parent(Copies pair, int side, IntPredicate isSuspect) {
        Reconciliation history = pair.history();
        int v = side;
        while (!history.isLeaf(v) || history.branch(v) != pair.leaf()) {
            v++;
        }
        for (; v >= pair.node(); v = history.parent(v)) {
            int[] others = IntStream.of(history.branches(v))
                    .filter(isSuspect.negate())
                    .sorted()
                    .toArray();
            if (others.length > 0) {
                int ancestor = others[0];
                while (!tree.contains(ancestor, others[others.length - 1])) {
                    ancestor = tree.parent(ancestor);
                }
                return ancestor;
            }
        }
        return Tree.NONE;
    }

    private Trial trial(Proposal proposal, Rates rates, double[] without) {
        SpeciesBranches grafted = SpeciesBranches.of(
                Hybrids.grafted(species.asWritten(), proposal.leaf(), proposal.oneParent(), proposal.otherParent()));
        List<FitFamily> moved =
                families.stream().map(family -> family.in(grafted)).toList();
        Rates fitted = fit(moved, rates);
        double[] gains = logLikelihoods(moved, fitted);
        Arrays.setAll(gains, i -> gains[i] - without[i]);
        double gain = Arrays.stream(gains).sum();
        double errors =
                gain / Math.sqrt(Arrays.stream(gains).map(own -> own * own).sum());
        double support = RateFit.round(1 - Erf.erfc(errors / Math.sqrt(2)) / 2);
        Polyploidy found = new Polyploidy(Map.of(), Optional.of(grafted));
        // The subgenomes of earlier hybrids may have new names.
        for (int leaf : tree.leaves()) {
            Optional<GenomeDuplication> event = leaf == proposal.leaf()
                    ? Optional.of(new GenomeDuplication(GenomeDuplication.Kind.HYBRID, Double.NaN, support))
                    : rates.polyploidy().on(species, leaf);
            for (int subgenome :
                    grafted.subgenomes(grafted.indexOf(species.asWritten().label(leaf)))) {
                found = found.with(grafted, subgenome, event);
            }
        }
        return new Trial(afresh(rates).with(found), gain, errors);
    }

    /** Transfers from one parent would mimic a hybrid, so the two trees are compared without any. */
    private Rates fit(List<FitFamily> sample, Rates rates) {
        return new RateFit(sample, true, Premises.DIPLOID, seed)
                .run(afresh(rates).withoutTransfers());
    }

    /** The rates of single branches do not carry over to another tree. */
    private static Rates afresh(Rates rates) {
        return new Rates(
                Rates.DEFAULT.typical().withTransfer(rates.typical().transfer() > 0 ? Tuning.TRANSFER : 0),
                Map.of(),
                Map.of(),
                rates.shared().with(rates.shared().clock().withAges(Map.of())));
    }

    private static double[] logLikelihoods(List<FitFamily> sample, Rates rates) {
        Priors priors = new Priors(rates);
        double[] values = new double[sample.size()];
        Parallel.forEach(
                values.length,
                Long.MAX_VALUE,
                i -> values[i] = sample.get(i).histories(priors).logLikelihood());
        return values;
    }
}
