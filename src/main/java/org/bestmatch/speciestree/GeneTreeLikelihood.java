package org.bestmatch.speciestree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bestmatch.common.Parallel;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.fit.FitFamily;
import org.bestmatch.genetree.fit.FitSample;
import org.bestmatch.genetree.fit.Premises;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.Leaves;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Rootings;
import org.bestmatch.genetree.search.Neighborhood;
import org.bestmatch.genetree.synteny.Synteny;
import org.bestmatch.genetree.topology.UnrootedTree;

/**
 * The likelihood of a rooted species tree: the probability of the unrooted gene trees under duplication, transfer and
 * loss, as in SpeciesRax (Morel et al. 2022). All branches have the same rates, unless it says otherwise. A
 * species tree takes O(genes × species) time.
 */
final class GeneTreeLikelihood {
    /** Three rates are known well enough from this many families. */
    private static final int FITTED_FAMILIES = 100;

    private static final int FITTED_FOR_BRANCHES = 400;

    /** A resolution at which the lengths of a gene tree say nothing, as the clock is counted apart. */
    private static final double NO_CLOCK = 1e20;

    /** A tree is given up once this many families or more put it so many standard errors behind. */
    private static final int FIRST_LOOK = 32;

    private static final double HOPELESS = 4;

    private final List<FamilyTree> families;
    private final List<UnrootedTree> trees;
    private final long seed;
    private Rates rates = Rates.DEFAULT;

    GeneTreeLikelihood(List<FamilyTree> all, long seed) {
        this.seed = seed;
        families = all.stream().filter(own -> own.family().size() > 2).toList();
        trees = families.stream()
                .map(own -> UnrootedTree.of(own.family(), own.tree()))
                .toList();
    }

    int families() {
        return families.size();
    }

    void fitRates(Tree species) {
        rates = fit(branches(species), FITTED_FAMILIES, false);
    }

    private Rates fit(SpeciesBranches branches, int count, boolean forEachBranch) {
        FitSample sample = new FitSample();
        for (int f = 0; f < Math.min(families.size(), count); f++) {
            Neighborhood alone = new Neighborhood(trees.get(f), List.of(), List.of(), NO_CLOCK);
            sample.add(FitFamily.of(families.get(f).family(), branches, alone));
        }
        return sample.fit(Rates.DEFAULT, forEachBranch, Premises.DIPLOID, seed);
    }

    /** Returns the log-likelihood of each family. */
    double[] of(Tree species) {
        double[] values = new double[families.size()];
        fill(branches(species), rates, values, 0, values.length);
        return values;
    }

    /** The same with rates that are fitted to each branch of this tree, which takes some thirty times as long. */
    double[] withRatesOfEachBranch(Tree species) {
        SpeciesBranches branches = branches(species);
        double[] values = new double[families.size()];
        fill(branches, fit(branches, FITTED_FOR_BRANCHES, true), values, 0, values.length);
        return values;
    }

    /**
     * The same, unless the first families show that the tree is far behind another.
     *
     * @param lead what the tree has over the other from evidence beside the families
     */
    Optional<double[]> unlessBehind(Tree species, double[] other, double lead) {
        SpeciesBranches branches = branches(species);
        double[] values = new double[families.size()];
        for (int from = 0, to = FIRST_LOOK; ; from = to, to *= 2) {
            fill(branches, rates, values, from, Math.min(to, values.length));
            if (to >= values.length) {
                return Optional.of(values);
            }
            double[] gains = new double[to];
            Arrays.setAll(gains, f -> values[f] - other[f] + lead / values.length);
            double noise =
                    Math.sqrt(Arrays.stream(gains).map(gain -> gain * gain).sum());
            if (Arrays.stream(gains).sum() < -HOPELESS * noise) {
                return Optional.empty();
            }
        }
    }

    private void fill(SpeciesBranches branches, Rates fitted, double[] values, int from, int to) {
        DtlModel model = new DtlModel(branches, fitted);
        Parallel.forEach(to - from, 2000L * (to - from) * branches.size() * branches.size(), i -> {
            Leaves leaves = Leaves.of(families.get(from + i).family(), branches, Synteny.NONE);
            values[from + i] = new Rootings(model, trees.get(from + i), leaves).logLikelihood();
        });
    }

    private static SpeciesBranches branches(Tree species) {
        return SpeciesBranches.of(species.withLengths(length -> Double.NaN));
    }
}
