package org.bestmatch.infer;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.fit.FitFamily;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.genetree.sample.Posterior;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.sampled.SampledMatches;
import org.bestmatch.orthology.sampled.SampledOrthologs;

/**
 * The default method: it samples a family's gene trees, reconciled with the species tree, and reads the pairs from that
 * sample. The steps, the study and the API all call this.
 *
 * @param model the model of substitutions, where the likelihood is the criterion
 */
public record Reconciler(Criterion criterion, DistanceModel model, Rates rates, long seed) {
    /** Returns the defaults. */
    public static Reconciler of(long seed) {
        return new Reconciler(Criterion.AUTO, DistanceModel.AUTO, Rates.DEFAULT, seed);
    }

    public Reconciler with(Criterion other) {
        return new Reconciler(other, model, rates, seed);
    }

    public Reconciler with(Rates fitted) {
        return new Reconciler(criterion, model, fitted, seed);
    }

    /** Returns about the most memory that a family takes beside its data. Without an alignment it has no columns. */
    public long bytesFor(int genes, int columns, int states) {
        return Math.max(
                Posterior.bytesFor(genes, criterion == Criterion.AUTO ? columns : 0, states),
                SampledMatches.bytesFor(genes));
    }

    /** Searches the trees of a family of two or more genes, for rates to be fitted to. */
    public FitFamily explore(FamilyData data, SpeciesTree species) {
        FamilyData joined = data.joined();
        return FitFamily.of(joined.family(), species.whole(), criterion.signal(joined, model), rates);
    }

    public Histories sample(FamilyData data, SpeciesTree species) {
        FamilyData joined = data.joined();
        return data.split()
                .withPieces(Posterior.sample(
                        joined.family(), species.whole(), criterion.signal(joined, model), rates, seed));
    }

    public Inference infer(FamilyData data, SpeciesTree species) {
        Histories histories = sample(data, species);
        return read(data, species, histories, new SampledMatches(histories, data.distances()).matches());
    }

    /** Finishes a family whose trees were sampled, and whose matches were read from them. */
    public Inference read(FamilyData data, SpeciesTree species, Histories histories, BestMatches matches) {
        Inference whole = new Inference(
                matches,
                histories::tree,
                () -> SampledOrthologs.of(histories, data.distances()),
                Optional.of(histories));
        // A recorded sample comes without its rates, and must give the same result as a fresh one.
        Reconciliation best = histories.summary();
        boolean transfers = IntStream.range(0, best.size()).anyMatch(v -> best.event(v) == GeneEvent.TRANSFER);
        Reconciler ofSides = with(transfers ? Rates.DEFAULT : Rates.DEFAULT.withoutTransfers());
        return Fusion.resolve(data, whole, side -> ofSides.infer(side, species.restrictedTo(side.family())));
    }
}
