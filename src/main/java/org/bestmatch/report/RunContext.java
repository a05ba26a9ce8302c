package org.bestmatch.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The small tables of a run, each a list of rows.
 *
 * @param hasPairs whether the run wrote the tables of pairs
 * @param comparesHits whether it looked for best hits, so that no overruled one means that they all held
 * @param rates a branch and its rates of duplication, transfer and loss
 * @param skipped a family and the reason
 * @param split a family and the size of the cluster that it is a part of
 * @param geneModels a gene, its species, its family, and what is wrong with it
 * @param logged the warnings that the steps printed
 * @param scores with the {@link #SCORE_COLUMNS}
 * @param polyploids each genome duplication and hybrid, in words
 * @param genomeCopies 2 or 3, for each branch on which the genome was duplicated or triplicated
 */
public record RunContext(
        boolean hasPairs,
        boolean comparesHits,
        List<List<String>> versions,
        List<List<String>> parameters,
        List<List<String>> rates,
        List<List<String>> skipped,
        List<List<String>> split,
        List<List<String>> geneModels,
        List<String> logged,
        List<List<String>> scores,
        List<String> polyploids,
        Map<String, Integer> genomeCopies) {

    public static final List<String> SCORE_COLUMNS =
            List.of("relation", "pairs", "families", "mean_f", "median_f", "p10_f", "precision", "recall", "pooled_f");

    Optional<String> parameter(String name) {
        return valueOf(parameters, name);
    }

    Optional<String> version(String program) {
        return valueOf(versions, program);
    }

    private static Optional<String> valueOf(List<List<String>> rows, String key) {
        return rows.stream()
                .filter(row -> row.get(0).equals(key))
                .map(row -> row.get(1))
                .findFirst();
    }
}
