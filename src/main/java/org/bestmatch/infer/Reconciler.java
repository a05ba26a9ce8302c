package org.bestmatch.infer;

import java.util.Optional;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.fit.FitFamily;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.genetree.sample.Posterior;
import org.bestmatch.genetree.search.Signal;
import org.bestmatch.genetree.synteny.GeneOrder;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.sampled.SampledMatches;
import org.bestmatch.orthology.sampled.SampledOrthologs;

/**
 * The default method: it samples a family's gene trees, reconciled with the species tree, and reads the pairs from that
 * sample. The steps, the study and the API all call this.
 *
 * @param model the model of substitutions, where the likelihood is the criterion
 */
public record Reconciler(Criterion criterion, DistanceModel model, Rates rates, GeneOrder order, long seed) {
    /** Returns the defaults. */
    public static Reconciler of(long seed) {
        return of(Criterion.AUTO, DistanceModel.AUTO, seed);
    }

    /** Returns a method with the default rates, and without gene order. */
    public static Reconciler of(Criterion criterion, DistanceModel model, long seed) {
        return new Reconciler(criterion, model, Rates.DEFAULT, GeneOrder.NONE, seed);
    }

    public Reconciler with(Criterion other) {
        return new Reconciler(other, model, rates, order, seed);
    }

    public Reconciler with(Rates fitted) {
        return new Reconciler(criterion, model, fitted, order, seed);
    }

    public Reconciler with(GeneOrder known) {
        return new Reconciler(criterion, model, rates, known, seed);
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
        SpeciesBranches branches = rates.speciesFor(species.whole());
        return FitFamily.of(joined.family(), branches, signal(joined, branches), rates);
    }

    public Histories sample(FamilyData data, SpeciesTree species) {
        return sample(data, rates.speciesFor(species.whole()));
    }

    private Histories sample(FamilyData data, SpeciesBranches species) {
        FamilyData joined = data.joined();
        return data.split()
                .withPieces(Posterior.sample(joined.family(), species, signal(joined, species), rates, seed));
    }

    private Signal signal(FamilyData data, SpeciesBranches species) {
        return criterion.signal(data, model).with(order.of(data.family()).in(species, data.family()));
    }

    public Inference infer(FamilyData data, SpeciesTree species) {
        return infer(data, rates.speciesFor(species.whole()));
    }

    private Inference infer(FamilyData data, SpeciesBranches species) {
        Histories histories = sample(data, species);
        return read(data, histories, new SampledMatches(histories, data.distances()).matches());
    }

    /** Finishes a family whose trees were sampled, and whose matches were read from them. */
    public Inference read(FamilyData data, Histories histories, BestMatches matches) {
        Inference whole = new Inference(
                matches,
                histories::tree,
                () -> SampledOrthologs.of(histories, data.distances()),
                Optional.of(histories));
        // A recorded sample comes without its rates, and must give the same result as a fresh one.
        Reconciler ofSides = with(histories.hasTransfers() ? Rates.DEFAULT : Rates.DEFAULT.withoutTransfers());
        return Fusion.resolve(data, whole, side -> ofSides.infer(side, histories.species()));
    }
}
