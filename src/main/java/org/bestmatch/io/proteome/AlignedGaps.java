package org.bestmatch.io.proteome;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bestmatch.common.Checksum;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;

/**
 * Alignments without their residues, from which a later run restores them. A row of the table has a family, the checksum of
 * a sequence, and its runs of residues and gaps in turn: 3,2,1 makes MKW--V of MKWV. As no gene is named, a sequence that
 * has changed is simply not found.
 */
public final class AlignedGaps {
    private static final Pattern GAPS = Pattern.compile("-+");
    private static final Pattern RUN = Pattern.compile("\\d{1,7}");
    private static final int MOST_COLUMNS = 10_000_000;

    /** The runs of each sequence, by its family and its checksum. */
    private final Map<String, Map<String, int[]>> families = new HashMap<>();

    public static TableWriter table(Output out) {
        return out.table(FileKind.GAPS, "family checksum runs");
    }

    /** Returns the table's rows for the rows of one alignment. */
    public static TableRows describe(String family, Collection<String> rows) {
        TableRows table = new TableRows();
        rows.stream().distinct().forEach(row -> {
            StringBuilder runs = new StringBuilder();
            int end = 0;
            for (Matcher gaps = GAPS.matcher(row); gaps.find(); end = gaps.end()) {
                runs.append(gaps.start() - end).append(',');
                runs.append(gaps.end() - gaps.start()).append(',');
            }
            table.add(family)
                    .add(Checksum.of(Stream.of(row.replace("-", ""))))
                    .add(runs.append(row.length() - end).toString())
                    .end();
        });
        return table;
    }

    /** Takes in what a table has of some families. */
    public void read(Source source, Set<String> wanted) {
        try (TableReader table = TableReader.open(source, "family", "checksum", "runs")) {
            int[] columns = {table.column("family"), table.column("checksum"), table.column("runs")};
            while (table.next()) {
                if (wanted.contains(table.text(columns[0]))) {
                    Map<String, int[]> known = families.computeIfAbsent(table.text(columns[0]), id -> new HashMap<>());
                    int[] runs = runs(table.text(columns[2]));
                    int[] other = known.values().stream().findAny().orElse(runs);
                    if (runs.length == 0 || sum(runs, 1) > MOST_COLUMNS || sum(runs, 1) != sum(other, 1)) {
                        throw table.error("These runs are not those of a row of this family. Restore the file, or"
                                + " delete it to have its families aligned anew.");
                    }
                    known.put(table.text(columns[1]), runs);
                }
            }
        }
    }

    /** Returns the row that a sequence had in a family. */
    public Optional<String> rowOf(String family, String sequence) {
        int[] runs = families.getOrDefault(family, Map.of()).get(Checksum.of(Stream.of(sequence)));
        if (runs == null || sum(runs, 2) != sequence.length()) {
            return Optional.empty();
        }
        StringBuilder row = new StringBuilder();
        for (int i = 0, residue = 0; i < runs.length; i++) {
            if (i % 2 == 0) {
                row.append(sequence, residue, residue + runs[i]);
                residue += runs[i];
            } else {
                row.append("-".repeat(runs[i]));
            }
        }
        return Optional.of(row.toString());
    }

    /** Returns none if the text is not a list of numbers. */
    private static int[] runs(String text) {
        List<String> runs = List.of(text.split(",", -1));
        return runs.stream().allMatch(RUN.asMatchPredicate())
                ? runs.stream().mapToInt(Integer::parseInt).toArray()
                : new int[0];
    }

    /** Sums every run or every other: the columns or the residues. */
    private static long sum(int[] runs, int step) {
        long sum = 0;
        for (int i = 0; i < runs.length; i += step) {
            sum += runs[i];
        }
        return sum;
    }
}
