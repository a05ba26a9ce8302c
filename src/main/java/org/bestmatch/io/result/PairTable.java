package org.bestmatch.io.result;

import java.util.Collections;
import java.util.List;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Numbers;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.simulation.score.Measure.Relation;
import org.bestmatch.simulation.score.Scoreboard;

/** Predicted pairs of genes: a table that best-matches wrote, or any tool's list with two columns. */
public final class PairTable {
    private static final String[] FIRST = {"gene", "gene1", "genea", "query", "from", "source"};
    private static final String[] SECOND = {"match", "ortholog", "gene2", "geneb", "subject", "to", "target"};

    private PairTable() {}

    /**
     * Adds the pairs to a scoreboard, and returns what they were taken for.
     *
     * @param relation what they are, unless the header says that they are orthologs
     */
    public static Relation read(Source source, Relation relation, Scoreboard board) {
        try (TableReader table = TableReader.openWithOptionalHeader(source, PairTable::isHeader)) {
            Relation claimed = table.column("ortholog") >= 0 ? Relation.ORTHOLOG : relation;
            int first = table.hasHeader() ? table.column(FIRST) : 0;
            int second = table.hasHeader() ? table.column(SECOND) : 1;
            int family = table.column("family");
            int support = table.column("support");
            while (table.next()) {
                // Only a score may follow, as a third name means that the line is a group and not a pair.
                if (!table.hasHeader() && table.size() > 2 && Double.isNaN(Numbers.parse(table.text(2)))) {
                    throw table.error("The row has more than two names. Give one pair of genes a line, or add a"
                            + " header with 'gene' and 'match'.");
                }
                String gene = table.text(first);
                String other = table.text(second);
                double value = table.probability(support);
                try {
                    board.predict(claimed, table.textOrEmpty(family), gene, other, value);
                } catch (InputException e) {
                    throw table.error(String.valueOf(e.getMessage()));
                }
            }
            return claimed;
        }
    }

    private static boolean isHeader(List<String> cells) {
        return !Collections.disjoint(cells, List.of(FIRST)) && !Collections.disjoint(cells, List.of(SECOND));
    }
}
