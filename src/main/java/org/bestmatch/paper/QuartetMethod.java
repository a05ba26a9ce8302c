package org.bestmatch.paper;

import java.util.Optional;
import java.util.OptionalDouble;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Inference;
import org.bestmatch.infer.Reconciler;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.paper.quartet.CandidateRule;
import org.bestmatch.paper.quartet.Contests;
import org.bestmatch.paper.quartet.GuidedQuartets;
import org.bestmatch.paper.quartet.OutgroupRule;
import org.bestmatch.paper.quartet.OutgroupVote;
import org.bestmatch.paper.quartet.QuartetMatches;
import org.bestmatch.paper.quartet.QuartetTest;
import org.bestmatch.paper.quartet.Unresolved;

/**
 * Best matches by way of quartets: the paper's method, and the steps infer-quartets and best-matches when chained.
 *
 * @param reconciler samples the trees under {@link Outgroups#GUIDED}. Its criterion and its seed serve the others too.
 * @param candidateEpsilon the filter on candidates, if there is one
 */
public record QuartetMethod(
        Outgroups outgroups,
        Reconciler reconciler,
        Unresolved unresolved,
        int maxOutgroups,
        OptionalDouble candidateEpsilon) {
    /** Where the outgroup of a quartet comes from. */
    public enum Outgroups {
        GUIDED,
        ROOT,
        CLOSEST
    }

    /** The verdicts, with the guide tree and the histories that gave them. Those of release 0.1.0 have no histories. */
    public record Verdicts(Contests contests, Optional<Tree> guide, Optional<Histories> histories) {}

    /** Returns the method with all candidates and the paper's number of outgroups. */
    public static QuartetMethod of(Outgroups outgroups, Reconciler reconciler, Unresolved unresolved) {
        return new QuartetMethod(outgroups, reconciler, unresolved, OutgroupRule.DEFAULT_LIMIT, OptionalDouble.empty());
    }

    public QuartetMethod with(Reconciler other) {
        return new QuartetMethod(outgroups, other, unresolved, maxOutgroups, candidateEpsilon);
    }

    public boolean isGuided() {
        return outgroups == Outgroups.GUIDED;
    }

    /** Returns about the most memory that a family takes beside its data. Without an alignment it has no columns. */
    public long bytesFor(int genes, int columns, int states, int branches) {
        return isGuided() ? reconciler.bytesFor(genes, columns, states, branches) : 2L * genes * columns;
    }

    public Verdicts judge(FamilyData data, SpeciesTree species) {
        CandidateRule candidates = candidateEpsilon.isPresent()
                ? CandidateRule.within(data.family(), data.distances(), candidateEpsilon.getAsDouble())
                : CandidateRule.all(data.family());
        if (isGuided()) {
            Histories histories = reconciler.sample(data, species);
            return new Verdicts(
                    new GuidedQuartets(histories, data.distances(), candidates),
                    Optional.of(histories.tree()),
                    Optional.of(histories));
        }
        OutgroupRule rule = outgroups == Outgroups.ROOT
                ? OutgroupRule.root(data.family(), species, maxOutgroups, reconciler.seed())
                : OutgroupRule.closest(data.family(), species, data.distances(), maxOutgroups, reconciler.seed());
        return new Verdicts(
                new OutgroupVote(candidates, rule, test(data), unresolved), Optional.empty(), Optional.empty());
    }

    /** Takes the ε of the best hits between two species that have no outgroup. */
    public Inference infer(FamilyData data, SpeciesTree species, double epsilon) {
        return finish(data, species, judge(data, species), epsilon);
    }

    /** The same for a family whose quartets were decided earlier. */
    public Inference finish(FamilyData data, SpeciesTree species, Verdicts verdicts, double epsilon) {
        BestMatches matches = QuartetMatches.of(data.family(), species, data.distances(), verdicts.contests(), epsilon);
        Optional<Tree> guide = verdicts.guide();
        return verdicts.histories()
                .map(histories -> reconciler.read(data, histories, Optional.of(matches)))
                .orElseGet(() -> new Inference(matches, () -> guide.orElseGet(() -> Baselines.joined(data))));
    }

    private QuartetTest test(FamilyData data) {
        return switch (reconciler.criterion()) {
            case AUTO, FOUR_POINT -> QuartetTest.fourPoint(data.distances(), QuartetTest.ROUNDING);
            case MAPPING -> QuartetTest.mapping(data.alignment().orElseThrow());
            case WEIGHTED_MAPPING ->
                QuartetTest.weightedMapping(data.alignment().orElseThrow());
        };
    }
}
