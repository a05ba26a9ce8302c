package org.bestmatch.genetree.fit;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.Leaves;
import org.bestmatch.genetree.reconcile.RateCategories;
import org.bestmatch.genetree.sample.Amalgamation;
import org.bestmatch.genetree.sample.CladeGraph;
import org.bestmatch.genetree.sample.Prior;
import org.bestmatch.genetree.sample.Priors;
import org.bestmatch.genetree.search.Neighborhood;
import org.bestmatch.genetree.search.Signal;
import org.bestmatch.genetree.search.TreeSearch;
import org.bestmatch.genetree.synteny.Synteny;

/** All that the fit keeps of a family: its plausible trees, and the branch of each gene's species. */
public final class FitFamily {
    final SpeciesBranches species;
    final Leaves leaves;
    final Neighborhood around;

    /** Whether its tree is taken as it is, so that all its events count, as they must for a likelihood of the species tree. */
    final boolean isGiven;

    private final GeneFamily family;

    private FitFamily(
            GeneFamily family, SpeciesBranches species, Neighborhood around, Synteny synteny, boolean isGiven) {
        this.isGiven = isGiven;
        this.family = family;
        this.species = species;
        this.leaves = Leaves.of(family, species, synteny);
        this.around = around;
    }

    /** Searches the trees of a family of two or more genes under some rates. */
    public static FitFamily of(GeneFamily family, Prior prior, Signal signal) {
        Neighborhood around = new TreeSearch(family, signal, prior.lenient(RateCategories.TYPICAL), Optional.empty())
                .start(0, prior.fitted())
                .climb(prior.rates().shared().tempering());
        return new FitFamily(family, prior.species(), around, signal.synteny(), false);
    }

    /** Takes the trees as they are. */
    public static FitFamily of(GeneFamily family, SpeciesBranches species, Neighborhood around) {
        return new FitFamily(family, species, around, Synteny.NONE, true);
    }

    /** Returns the same trees in another tree of the species. */
    FitFamily in(SpeciesBranches other) {
        return new FitFamily(family, other, around, leaves.synteny().in(other, family), isGiven);
    }

    /** Returns its histories under the rates as they stand. */
    Amalgamation histories(Priors priors) {
        Prior prior = priors.in(species);
        return histories(new CladeGraph(around), prior, prior.fitted());
    }

    /** Returns its log-likelihood in each rate category. */
    double[] inCategories(Priors priors) {
        Prior prior = priors.in(species);
        CladeGraph graph = new CladeGraph(around);
        return IntStream.range(0, RateCategories.COUNT)
                .mapToDouble(category ->
                        histories(graph, prior, prior.lenient(category)).logLikelihood())
                .toArray();
    }

    private Amalgamation histories(CladeGraph graph, Prior prior, DtlModel model) {
        return new Amalgamation(
                graph, leaves, prior, model, prior.rates().shared().tempering());
    }

    int speciesCount() {
        return family.species().size();
    }

    public int genes() {
        return family.size();
    }
}
