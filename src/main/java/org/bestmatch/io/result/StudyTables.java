package org.bestmatch.io.result;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.InputException;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.paper.study.Outcome;
import org.bestmatch.paper.study.Study.Score;
import org.bestmatch.paper.study.Trial;
import org.bestmatch.simulation.score.Measure.Scope;
import org.bestmatch.simulation.score.Spread;
import org.bestmatch.simulation.score.Summary;
import org.bestmatch.simulation.score.Tally;

/** The tables of a study: the score of each trial in each scenario, and their summary. */
public final class StudyTables {
    private static final String TRIAL = "experiment data level indel_rate method";
    private static final String SCORES = "family " + TRIAL + " true_pairs predicted_pairs correct_pairs"
            + " with_outgroup_true_pairs with_outgroup_predicted_pairs with_outgroup_correct_pairs";
    private static final int FIRST_COUNT = 6;
    private static final int DECIMALS = 6;

    private StudyTables() {}

    public static TableWriter declareScores(Output out) {
        return out.table("scenario-scores.tsv", SCORES);
    }

    public static TableRows rows(String family, List<Trial> trials, List<Score> scores) {
        TableRows rows = new TableRows();
        for (int t = 0; t < trials.size(); t++) {
            add(rows.add(family), trials.get(t));
            for (Scope scope : Scope.values()) {
                Tally tally = scores.get(t).on(scope);
                rows.add(tally.truePairs()).add(tally.predicted()).add(tally.correct());
            }
            rows.end();
        }
        return rows;
    }

    /** Reads the scores of batches, which together must have each trial of each family once. */
    public static List<List<Score>> readScores(List<Source> batches, List<String> families, List<Trial> trials) {
        Map<String, List<Score>> scores = new LinkedHashMap<>();
        families.forEach(family -> scores.put(family, new ArrayList<>()));
        for (Source batch : batches) {
            try (TableReader table = TableReader.open(batch, SCORES.split(" "))) {
                while (table.next()) {
                    List<Score> ofFamily = scores.get(table.text(0));
                    Trial trial =
                            new Trial(table.text(1), table.text(2), table.number(3), table.number(4), table.text(5));
                    if (ofFamily == null
                            || ofFamily.size() == trials.size()
                            || !trial.equals(trials.get(ofFamily.size()))) {
                        throw table.error("This row is repeated, or is from other settings. Give each batch once.");
                    }
                    ofFamily.add(new Score(tally(table, FIRST_COUNT), tally(table, FIRST_COUNT + 3)));
                }
            }
        }
        scores.forEach((family, ofFamily) -> {
            if (ofFamily.size() < trials.size()) {
                throw new InputException(
                        "The scores of the scenario " + family + " are missing. Give all the batches.");
            }
        });
        return List.copyOf(scores.values());
    }

    public static void writeSummary(Outcome outcome, OutputStream out) {
        TableWriter table = new TableWriter(
                out,
                TRIAL + " pairs families mean_f median_f p10_f precision recall pooled_f"
                        + " median_precision p10_precision median_recall p10_recall imperfect");
        for (Trial trial : outcome.trials()) {
            for (Scope scope : Scope.values()) {
                Summary summary = Summary.of(outcome.tallies(trial, scope));
                TableRows row = ScoreTables.add(add(new TableRows(), trial).add(EnumNames.of(scope)), summary);
                for (Spread spread : List.of(summary.precision(), summary.recall())) {
                    row.add(spread.quantile(0.5), DECIMALS).add(spread.quantile(0.1), DECIMALS);
                }
                table.append(row.add(summary.f().shareBelow(1), DECIMALS).end());
            }
        }
    }

    private static TableRows add(TableRows row, Trial trial) {
        return row.add(trial.experiment())
                .add(trial.data())
                .addExactly(trial.level())
                .addExactly(trial.indelRate())
                .add(trial.method());
    }

    private static Tally tally(TableReader table, int first) {
        return new Tally(table.integer(first), table.integer(first + 1), table.integer(first + 2));
    }
}
