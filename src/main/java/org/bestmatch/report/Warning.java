package org.bestmatch.report;

import static org.bestmatch.report.Figures.count;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.bestmatch.report.FamilyResult.Summary;

/**
 * One kind of trouble in a run, and the first of its cases.
 *
 * @param cases how many rows there would be without the limit
 */
record Warning(String title, String advice, List<List<String>> rows, int cases) {
    private static final int MOST_ROWS = 100;

    static Warning of(String title, String advice, List<List<String>> rows) {
        return new Warning(title, advice, rows.stream().limit(MOST_ROWS).toList(), rows.size());
    }

    /** Returns the warnings on the sequences of families, those with no cases included. */
    static List<Warning> aboutSequences(List<Summary> families) {
        return List.of(
                counted(
                        families,
                        Summary::fragments,
                        "fragment",
                        "fragments",
                        "A fragment covers little of its alignment, so its place in the family is less certain."
                                + " It is often a broken gene model."),
                counted(
                        families,
                        Summary::saturated,
                        "saturated pair",
                        "saturated pairs",
                        "These genes differ too much to measure their distance. Many in one family suggest a poor"
                                + " alignment, or a family that joins unrelated genes."),
                counted(
                        families,
                        Summary::disjoint,
                        "pair with no overlap",
                        "pairs with no overlap",
                        "These genes share no alignment column, so their distance comes from a third gene."
                                + " They may be parts of one gene."));
    }

    private static Warning counted(
            List<Summary> families, ToLongFunction<Summary> flaws, String one, String many, String advice) {
        List<List<String>> rows = families.stream()
                .filter(family -> flaws.applyAsLong(family) > 0)
                .sorted(Comparator.comparingLong(flaws).reversed())
                .map(family -> List.of(family.name(), count(flaws.applyAsLong(family), one, many)))
                .toList();
        long total = families.stream().mapToLong(flaws).sum();
        return of(count(total, one, many) + " in " + count(rows.size(), "family", "families") + ".", advice, rows);
    }

    /** Returns the heading of the rows. */
    String listed() {
        return cases > rows.size() ? "The first " + rows.size() + " of " + count(cases) : "Which";
    }
}
