package org.bestmatch.infer;

import java.util.Optional;
import java.util.OptionalDouble;
import org.bestmatch.common.InputException;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.distance.SequenceDistances;
import org.bestmatch.genetree.fit.FitFamily;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.genetree.sample.Posterior;
import org.bestmatch.genetree.search.Signal;
import org.bestmatch.orthology.sampled.GuidedQuartets;
import org.bestmatch.paper.quartet.CandidateRule;
import org.bestmatch.paper.quartet.Contests;
import org.bestmatch.paper.quartet.OutgroupRule;
import org.bestmatch.paper.quartet.OutgroupVote;
import org.bestmatch.paper.quartet.QuartetTest;
import org.bestmatch.paper.quartet.Unresolved;

/**
 * How the quartets of a family are decided.
 *
 * @param model the model of the likelihood, where that is the test
 * @param candidateEpsilon the filter on candidates, if there is one
 * @param rates those of the model, under {@link Outgroups#GUIDED}
 */
public record QuartetRecipe(
        Outgroups outgroups,
        Test test,
        DistanceModel model,
        Unresolved unresolved,
        int maxOutgroups,
        OptionalDouble candidateEpsilon,
        Rates rates,
        long seed) {

    /** Where the outgroup of a quartet comes from. */
    public enum Outgroups {
        GUIDED,
        ROOT,
        CLOSEST
    }

    /** What decides a quartet. */
    public enum Test {
        /** The likelihood under {@link Outgroups#GUIDED} with an alignment, and otherwise the four-point test. */
        AUTO,
        FOUR_POINT,
        MAPPING,
        WEIGHTED_MAPPING;

        public boolean needsAlignment() {
            return this == MAPPING || this == WEIGHTED_MAPPING;
        }
    }

    /** The verdicts, with the guide tree and the histories that gave them. Those of release 0.1.0 have no histories. */
    public record Verdicts(Contests contests, Optional<Tree> guide, Optional<Histories> histories) {}

    /** Returns the defaults for all but the outgroups and the test. */
    public static QuartetRecipe of(Outgroups outgroups, Test test, long seed) {
        return new QuartetRecipe(
                outgroups,
                test,
                DistanceModel.AUTO,
                Unresolved.TIE,
                OutgroupRule.DEFAULT_LIMIT,
                OptionalDouble.empty(),
                Rates.DEFAULT,
                seed);
    }

    public QuartetRecipe with(Unresolved treatment) {
        return new QuartetRecipe(outgroups, test, model, treatment, maxOutgroups, candidateEpsilon, rates, seed);
    }

    public QuartetRecipe with(DistanceModel other) {
        return new QuartetRecipe(outgroups, test, other, unresolved, maxOutgroups, candidateEpsilon, rates, seed);
    }

    QuartetRecipe with(Test other) {
        return new QuartetRecipe(outgroups, other, model, unresolved, maxOutgroups, candidateEpsilon, rates, seed);
    }

    public QuartetRecipe with(Rates fitted) {
        return new QuartetRecipe(outgroups, test, model, unresolved, maxOutgroups, candidateEpsilon, fitted, seed);
    }

    /** Returns about the most memory that a family takes beside its data. Without an alignment it has no columns. */
    public long bytesFor(int genes, int columns, int states) {
        return outgroups == Outgroups.GUIDED
                ? Math.max(
                        Posterior.bytesFor(genes, test == Test.AUTO ? columns : 0, states),
                        GuidedQuartets.bytesFor(genes))
                : 2L * genes * columns;
    }

    public Verdicts judge(FamilyData data, SpeciesTree species) {
        CandidateRule candidates = candidateEpsilon.isPresent()
                ? CandidateRule.within(data.family(), data.distances(), candidateEpsilon.getAsDouble())
                : CandidateRule.all(data.family());
        if (outgroups == Outgroups.GUIDED) {
            Histories histories = Posterior.sample(data.family(), species.whole(), signal(data), rates, seed);
            return new Verdicts(
                    new GuidedQuartets(histories, data.distances(), candidates),
                    Optional.of(histories.tree()),
                    Optional.of(histories));
        }
        OutgroupRule rule = outgroups == Outgroups.ROOT
                ? OutgroupRule.root(data.family(), species, maxOutgroups, seed)
                : OutgroupRule.closest(data.family(), species, data.distances(), maxOutgroups, seed);
        return new Verdicts(
                new OutgroupVote(candidates, rule, quartetTest(data), unresolved), Optional.empty(), Optional.empty());
    }

    /** Searches the trees of a family of two or more genes, for rates to be fitted to. */
    public FitFamily explore(FamilyData data, SpeciesTree species) {
        return FitFamily.of(data.family(), species.whole(), signal(data), rates);
    }

    private QuartetTest quartetTest(FamilyData data) {
        return switch (test) {
            case AUTO, FOUR_POINT -> QuartetTest.fourPoint(data.distances(), QuartetTest.ROUNDING);
            case MAPPING -> QuartetTest.mapping(alignment(data));
            case WEIGHTED_MAPPING -> QuartetTest.weightedMapping(alignment(data));
        };
    }

    /** Mapping ranks the pairings of a quartet as the four-point test does on uncorrected differences. */
    private Signal signal(FamilyData data) {
        return switch (test) {
            case AUTO ->
                data.alignment()
                        .map(rows -> Signal.of(data.distances(), rows, model.substitutions(rows)))
                        .orElseGet(() -> Signal.of(data.distances()));
            case FOUR_POINT -> Signal.of(data.distances());
            case MAPPING ->
                Signal.of(SequenceDistances.estimate(alignment(data), DistanceModel.P, SequenceDistances.EQUAL_RATES)
                        .distances());
            case WEIGHTED_MAPPING -> Signal.of(SequenceDistances.weightedDifferences(alignment(data)));
        };
    }

    private static Alignment alignment(FamilyData data) {
        return data.alignment().orElseThrow(() -> new InputException("Mapping needs an alignment. Give one."));
    }
}
