package org.bestmatch.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.paper.study.Method;
import org.bestmatch.paper.study.Outcome;
import org.bestmatch.paper.study.Trial;
import org.bestmatch.simulation.history.Scenario;
import org.bestmatch.simulation.score.Measure.Scope;
import org.bestmatch.simulation.score.Spread;
import org.bestmatch.simulation.score.Summary;
import org.bestmatch.simulation.score.Tally;
import org.jspecify.annotations.Nullable;

/** The page for a simulation study. Java reduces the scores to what each plot shows, and the page draws it. */
public final class StudyReport {
    /** The last row and column of the heat map also hold all higher counts. */
    private static final int MOST_DUPLICATIONS = 15;

    private static final int MOST_LOSSES = 10;

    private StudyReport() {}

    /** A score over scenarios. The box has the 5th, 25th, 50th, 75th and 95th percentiles. */
    record Box(double mean, double p10, List<Double> box) {
        static Box of(Spread spread) {
            return new Box(
                    round(spread.mean()),
                    round(spread.quantile(0.1)),
                    Stream.of(0.05, 0.25, 0.5, 0.75, 0.95)
                            .map(share -> round(spread.quantile(share)))
                            .toList());
        }
    }

    /**
     * A trial on some pairs.
     *
     * @param overRoot for {@code closest}, its F less that of {@code root}
     * @param heat the duplications, losses, false positives, true pairs and scenarios of each cell
     */
    record Line(
            Trial trial,
            String pairs,
            Box f,
            Box precision,
            Box recall,
            @Nullable Box overRoot,
            List<List<Long>> heat) {}

    public static String html(Outcome outcome, String settings, long seed, String version) {
        List<Line> lines = new ArrayList<>();
        for (Trial trial : outcome.trials()) {
            for (Scope scope : Scope.values()) {
                List<Tally> tallies = outcome.tallies(trial, scope);
                Summary summary = Summary.of(tallies);
                if (summary.f().count() > 0) {
                    lines.add(new Line(
                            trial,
                            EnumNames.of(scope),
                            Box.of(summary.f()),
                            Box.of(summary.precision()),
                            Box.of(summary.recall()),
                            overRoot(outcome, trial, scope),
                            heat(outcome.scenarios(), tallies)));
                }
            }
        }
        Map<String, Object> view = Map.of(
                "scenarios", Figures.count(outcome.scenarios().size()),
                "figures", figures(outcome),
                "settings", settings,
                "seed", seed,
                "version", version);
        return Page.render("study", "bestmatch study", view, lines);
    }

    private static @Nullable Box overRoot(Outcome outcome, Trial trial, Scope scope) {
        Trial root = new Trial(
                trial.experiment(), trial.data(), trial.level(), trial.indelRate(), EnumNames.of(Method.ROOT));
        if (!trial.method().equals(EnumNames.of(Method.CLOSEST))
                || !outcome.trials().contains(root)) {
            return null;
        }
        List<Tally> ours = outcome.tallies(trial, scope);
        List<Tally> theirs = outcome.tallies(root, scope);
        return Box.of(new Spread(IntStream.range(0, ours.size())
                .mapToDouble(i -> ours.get(i).f() - theirs.get(i).f())));
    }

    private static List<List<Long>> heat(List<Scenario> scenarios, List<Tally> tallies) {
        Map<List<Integer>, List<Tally>> cells = new LinkedHashMap<>();
        for (int i = 0; i < tallies.size(); i++) {
            Scenario scenario = scenarios.get(i);
            if (tallies.get(i).truePairs() > 0) {
                cells.computeIfAbsent(
                                List.of(
                                        Math.min(scenario.duplications(), MOST_DUPLICATIONS),
                                        Math.min(scenario.losses(), MOST_LOSSES)),
                                cell -> new ArrayList<>())
                        .add(tallies.get(i));
            }
        }
        List<List<Long>> heat = new ArrayList<>();
        cells.forEach((cell, members) -> {
            Tally sum = members.stream().reduce(Tally.NONE, Tally::plus);
            heat.add(LongStream.of(
                            cell.get(0), cell.get(1), sum.predicted() - sum.correct(), sum.truePairs(), members.size())
                    .boxed()
                    .toList());
        });
        return heat;
    }

    private static List<Map<String, String>> figures(Outcome outcome) {
        List<Scenario> all = outcome.scenarios();
        Function<ToDoubleFunction<Scenario>, Spread> spread =
                count -> new Spread(all.stream().mapToDouble(count));
        Spread genes = spread.apply(Scenario::genes);
        return List.of(
                figure("%.1f", genes.mean(), "genes in a family; the median is " + Math.round(genes.quantile(0.5))),
                figure("%.1f", spread.apply(Scenario::duplications).mean(), "duplications in a family"),
                figure("%.1f", spread.apply(Scenario::losses).mean(), "losses in a family"),
                figure("%.2f", outcome.meanDistance(), "substitutions per site between two genes"),
                figure(
                        "%.2f%%",
                        100 * (1 - spread.apply(Scenario::ancientDuplications).shareBelow(2)),
                        "have more than one ancient duplication"),
                figure(
                        "%.2f%%",
                        100 * (1 - spread.apply(Scenario::genesAtRoot).shareBelow(3)),
                        "have more than two genes at the species root"));
    }

    private static Map<String, String> figure(String format, double value, String meaning) {
        return Map.of("value", String.format(Locale.ROOT, format, value), "meaning", meaning);
    }

    private static double round(double value) {
        return Math.rint(1e4 * value) / 1e4;
    }
}
