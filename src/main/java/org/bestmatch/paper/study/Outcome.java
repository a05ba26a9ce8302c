package org.bestmatch.paper.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.paper.study.Study.Score;
import org.bestmatch.simulation.history.History;
import org.bestmatch.simulation.history.Scenario;
import org.bestmatch.simulation.score.Measure.Scope;
import org.bestmatch.simulation.score.Spread;
import org.bestmatch.simulation.score.Tally;

/**
 * What a study found.
 *
 * @param meanDistance between two genes of a family, averaged over the families
 * @param scores for each scenario, the score of each trial
 */
public record Outcome(List<Scenario> scenarios, double meanDistance, List<Trial> trials, List<List<Score>> scores) {
    /** Takes the scores of the scenarios from the first on. Simulating them again is quicker than reading them. */
    public static Outcome of(Study study, List<List<Score>> scores) {
        List<Scenario> scenarios = new ArrayList<>();
        DoubleStream.Builder distances = DoubleStream.builder();
        for (int number = 1; number <= scores.size(); number++) {
            History history = study.simulator().history(number);
            scenarios.add(history.scenario());
            history.geneTree().ifPresent(tree -> distances.add(meanPath(tree)));
        }
        return new Outcome(scenarios, new Spread(distances.build()).mean(), study.trials(), scores);
    }

    /** Returns the tally of a trial in each scenario. */
    public List<Tally> tallies(Trial trial, Scope scope) {
        int position = trials.indexOf(trial);
        return scores.stream().map(row -> row.get(position).on(scope)).toList();
    }

    /** A branch lies on the paths between the leaves below it and all the others. */
    private static double meanPath(Tree tree) {
        double leaves = tree.leaves().length;
        int[] below = new int[tree.size()];
        double total = 0;
        for (int v = tree.size() - 1; v > Tree.ROOT; v--) {
            below[v] += tree.isLeaf(v) ? 1 : 0;
            below[tree.parent(v)] += below[v];
            total += tree.length(v) * below[v] * (leaves - below[v]);
        }
        return total / (leaves * (leaves - 1) / 2);
    }
}
