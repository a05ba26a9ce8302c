package org.bestmatch.io.result;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.simulation.score.PolyploidClaims;

/** The tables of score that set a run's genome duplications and subgenomes beside those of a simulation. */
public final class PolyploidScores {
    private static final String EVENTS = "genome-duplication-scores.tsv";
    private static final String SUBGENOMES = "subgenome-scores.tsv";
    private static final int DECIMALS = 6;

    private PolyploidScores() {}

    /** Declares the tables where there is no run to judge. */
    public static void reserve(Output out) {
        List.of(EVENTS, SUBGENOMES).forEach(out::reserve);
    }

    /** Writes them. A folder that lacks a table states nothing of its kind. */
    public static void write(Output out, ResultFolder simulation, ResultFolder results) {
        if (simulation.find("species.nwk").isEmpty()) {
            // Each family has a tree of its own, so there are no genomes.
            reserve(out);
            return;
        }
        Set<String> species = Newick.leafNames(Newick.read(simulation.require("species.nwk"))).stream()
                .map(Names::key)
                .collect(Collectors.toSet());
        Set<String> hybrids = simulation.rows(SimulatedGenomeFiles.EVENTS, "branch", "kind").stream()
                .filter(row -> row.get(1).equals("hybrid"))
                .map(row -> Names.key(row.get(0)))
                .collect(Collectors.toSet());
        PolyploidClaims truth = read(simulation, "species.nwk", species, hybrids);
        PolyploidClaims run = read(results, MatchTables.ANCESTORS, species, hybrids);

        TableWriter events = out.table(EVENTS, "kind species parents verdict true_retention retention");
        truth.judgeEvents(run)
                .forEach(judged -> events.append(new TableRows()
                        .add(judged.claim().kind())
                        .add(judged.claim().species())
                        .add(
                                judged.claim().parents().isEmpty()
                                        ? "NA"
                                        : judged.claim().parents())
                        .add(EnumNames.of(judged.verdict()))
                        .add(judged.trueRetention(), DECIMALS)
                        .add(judged.retention(), DECIMALS)
                        .end()));
        TableWriter subgenomes = out.table(SUBGENOMES, "species genes assigned correct share_correct");
        truth.judgeSubgenomes(run)
                .forEach((hybrid, tally) -> subgenomes.append(new TableRows()
                        .add(hybrid)
                        .add(tally.truePairs())
                        .add(tally.predicted())
                        .add(tally.correct())
                        .add(tally.recall(), DECIMALS)
                        .end()));
    }

    private static PolyploidClaims read(
            ResultFolder folder, String plainTree, Set<String> species, Set<String> hybrids) {
        PolyploidClaims claims = new PolyploidClaims(
                Newick.read(folder.find(MatchTables.ANCESTORS).orElseGet(() -> folder.require(plainTree))),
                species,
                hybrids);
        forEachRow(folder, SimulatedGenomeFiles.EVENTS, List.of("branch", "kind", "retention", "parents"), row -> {
            double retention = Numbers.parse(row.get(2));
            List<String> parents =
                    row.get(1).equals("hybrid") ? List.of(row.get(3).split(",", -1)) : List.of();
            claims.addEvent(row.get(0), row.get(1), retention, parents);
        });
        forEachRow(folder, SimulatedGenomeFiles.SUBGENOMES, List.of("gene", "species", "parent"), row -> {
            if (!row.get(2).equals("NA")) {
                claims.addGene(row.get(0), row.get(1), row.get(2));
            }
        });
        return claims;
    }

    private static void forEachRow(ResultFolder folder, String name, List<String> columns, Consumer<List<String>> use) {
        for (List<String> row : folder.rows(name, columns.toArray(String[]::new))) {
            try {
                use.accept(row);
            } catch (InputException e) {
                throw e.at(folder.require(name).name());
            }
        }
    }
}
