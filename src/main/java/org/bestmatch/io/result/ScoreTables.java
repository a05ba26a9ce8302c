package org.bestmatch.io.result;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.simulation.score.Calibration;
import org.bestmatch.simulation.score.Measure;
import org.bestmatch.simulation.score.Measure.Relation;
import org.bestmatch.simulation.score.Measure.Scope;
import org.bestmatch.simulation.score.Scoreboard;
import org.bestmatch.simulation.score.Scorecard;
import org.bestmatch.simulation.score.Spread;
import org.bestmatch.simulation.score.Summary;
import org.bestmatch.simulation.score.Tally;

/** The tables of score. */
public final class ScoreTables {
    private static final int DECIMALS = 6;

    private final OutputStream summary;
    private final OutputStream scores;
    private final OutputStream supports;

    /** Declares the tables. */
    public ScoreTables(Output out) {
        summary = out.file("summary.tsv");
        scores = out.file("scores.tsv");
        supports = out.file("calibration.tsv");
    }

    /** Writes them, and returns the summary of the first measure. */
    public Summary write(Scoreboard board, List<Measure> measures) {
        List<Scorecard> cards = board.cards();
        List<List<Tally>> tallies = measures.stream()
                .map(measure ->
                        cards.parallelStream().map(card -> card.tally(measure)).toList())
                .toList();
        writeScores(cards, measures, tallies);
        TableWriter table =
                new TableWriter(summary, "pairs relation families mean_f median_f p10_f precision recall pooled_f");
        for (int m = 0; m < measures.size(); m++) {
            TableRows row = new TableRows()
                    .add(EnumNames.of(measures.get(m).scope()))
                    .add(EnumNames.of(measures.get(m).relation()));
            table.append(add(row, Summary.of(tallies.get(m))).end());
        }
        writeCalibration(board);
        return Summary.of(tallies.get(0));
    }

    private void writeScores(List<Scorecard> cards, List<Measure> measures, List<List<Tally>> tallies) {
        List<String> columns = new ArrayList<>(List.of("family", "genes", "species"));
        for (Measure measure : measures) {
            String prefix = (measure.relation() == Relation.BEST_MATCH ? "" : EnumNames.of(measure.relation()) + "_")
                    + (measure.scope() == Scope.ALL ? "" : "with_outgroup_");
            Stream.of("true_pairs", "predicted_pairs", "correct_pairs", "precision", "recall", "f")
                    .forEach(column -> columns.add(prefix + column));
        }
        TableWriter table = new TableWriter(scores, columns);
        for (int i = 0; i < cards.size(); i++) {
            GeneFamily family = cards.get(i).family();
            TableRows row = new TableRows()
                    .add(family.name())
                    .add(family.size())
                    .add(family.species().size());
            for (List<Tally> ofMeasure : tallies) {
                Tally tally = ofMeasure.get(i);
                addRatios(row.add(tally.truePairs()).add(tally.predicted()).add(tally.correct()), tally);
            }
            table.append(row.end());
        }
    }

    private void writeCalibration(Scoreboard board) {
        TableWriter table = new TableWriter(
                supports,
                "relation min_support pairs share precision contested_pairs contested_share contested_precision");
        for (Relation relation : Relation.values()) {
            Calibration calibration = board.calibration(relation);
            for (double support : calibration.predicted(0) == 0 ? List.<Double>of() : Calibration.THRESHOLDS) {
                TableRows row = new TableRows().add(EnumNames.of(relation)).add(support, DECIMALS);
                for (Calibration counted : List.of(calibration, board.contested(relation))) {
                    long pairs = counted.predicted(support);
                    row.add(pairs)
                            .add((double) pairs / counted.predicted(0), DECIMALS)
                            .add((double) counted.correct(support) / pairs, DECIMALS);
                }
                table.append(row.end());
            }
        }
    }

    /** Adds the columns from {@code families} to {@code pooled_f}. */
    static TableRows add(TableRows row, Summary summary) {
        Spread f = summary.f();
        row.add(f.count())
                .add(f.mean(), DECIMALS)
                .add(f.quantile(0.5), DECIMALS)
                .add(f.quantile(0.1), DECIMALS);
        return addRatios(row, summary.pooled());
    }

    private static TableRows addRatios(TableRows row, Tally tally) {
        return row.add(tally.precision(), DECIMALS)
                .add(tally.recall(), DECIMALS)
                .add(tally.f(), DECIMALS);
    }
}
