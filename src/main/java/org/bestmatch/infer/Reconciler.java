package org.bestmatch.infer;

import java.util.List;
import java.util.Optional;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.fit.FitFamily;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.genetree.sample.Posterior;
import org.bestmatch.genetree.sample.Prior;
import org.bestmatch.genetree.sample.Priors;
import org.bestmatch.genetree.search.Signal;
import org.bestmatch.genetree.synteny.GeneOrder;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.sampled.SampledMatches;
import org.bestmatch.orthology.sampled.SampledPairs;
import org.bestmatch.orthology.sampled.SplitSample;

/**
 * The default method: it samples a family's gene trees, reconciled with the species tree, and reads the pairs from that
 * sample. The steps, the study and the API all call this.
 *
 * @param model the model of substitutions, where the likelihood is the criterion
 */
public record Reconciler(
        Criterion criterion, DistanceModel model, Priors priors, GeneOrder order, EarlierTrees earlier, long seed) {
    /** Returns the defaults. */
    public static Reconciler of(long seed) {
        return of(Criterion.AUTO, DistanceModel.AUTO, seed);
    }

    /** Returns a method with the default rates, and without gene order. */
    public static Reconciler of(Criterion criterion, DistanceModel model, long seed) {
        return new Reconciler(criterion, model, new Priors(Rates.DEFAULT), GeneOrder.NONE, EarlierTrees.NONE, seed);
    }

    public Reconciler with(Criterion other) {
        return new Reconciler(other, model, priors, order, earlier, seed);
    }

    public Reconciler with(Rates fitted) {
        return new Reconciler(criterion, model, new Priors(fitted), order, earlier, seed);
    }

    public Reconciler with(GeneOrder known) {
        return new Reconciler(criterion, model, priors, known, earlier, seed);
    }

    public Reconciler with(EarlierTrees trees) {
        return new Reconciler(criterion, model, priors, order, trees, seed);
    }

    public Rates rates() {
        return priors.rates();
    }

    /** Returns about the most memory that a family takes beside its data. Without an alignment it has no columns. */
    public long bytesFor(int genes, int columns, int states, int branches) {
        return Math.max(
                Posterior.bytesFor(genes, criterion == Criterion.AUTO ? columns : 0, states, branches),
                SampledMatches.bytesFor(genes));
    }

    /** Searches the trees of a family of two or more genes, for rates to be fitted to. */
    public FitFamily explore(FamilyData data, SpeciesTree species) {
        FamilyData joined = data.joined();
        Prior prior = priors.in(rates().speciesFor(species.whole()));
        return FitFamily.of(joined.family(), prior, signal(joined, prior.species()));
    }

    public Histories sample(FamilyData data, SpeciesTree species) {
        return sample(data, rates().speciesFor(species.whole()));
    }

    private Histories sample(FamilyData data, SpeciesBranches species) {
        FamilyData joined = data.joined();
        Signal signal = signal(joined, species);
        Prior prior = priors.in(species);
        return data.split()
                .withPieces(earlier.of(joined.family(), species)
                        .flatMap(tree -> Posterior.place(joined.family(), prior, signal, tree, seed))
                        .orElseGet(() -> Posterior.sample(joined.family(), prior, signal, seed)));
    }

    private Signal signal(FamilyData data, SpeciesBranches species) {
        return criterion.signal(data, model).with(order.of(data.family()).in(species, data.family()));
    }

    public Inference infer(FamilyData data, SpeciesTree species) {
        return read(data, sample(data, species), Optional.empty());
    }

    /** Finishes a family whose trees were sampled, and whose matches some quartets may have decided from them. */
    public Inference read(FamilyData data, Histories histories, Optional<BestMatches> decided) {
        // A recorded sample comes without its rates, and must give the same result as a fresh one.
        Reconciler ofSides = with(histories.hasTransfers() ? Rates.DEFAULT : Rates.DEFAULT.withoutTransfers());
        List<SplitSample> samples = Fusion.resolve(data, histories, side -> ofSides.sample(side, histories.species()));
        return new Inference(histories, new SampledPairs(data.family(), samples), decided);
    }
}
