package org.bestmatch.report.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.orthology.group.NamedGene;

/** Lines for a terminal, in which users' names stay text. */
final class Page {
    /** What a terminal would act on. */
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final List<String> lines = new ArrayList<>();

    static String named(NamedGene gene) {
        return gene.species().isEmpty() ? gene.name() : gene.name() + " (" + gene.species() + ")";
    }

    void line(String text) {
        lines.add(text);
    }

    void indented(String text) {
        line("  " + text);
    }

    void paragraph(String text) {
        if (!lines.isEmpty()) {
            line("");
        }
        line(text);
    }

    /** Leaves out the columns that are empty. */
    void table(List<String> header, List<List<String>> rows) {
        List<StringBuilder> text = new ArrayList<>();
        IntStream.rangeClosed(0, rows.size()).forEach(row -> text.add(new StringBuilder()));
        for (int column = 0; column < header.size(); column++) {
            int at = column;
            int widest =
                    rows.stream().mapToInt(row -> row.get(at).length()).max().orElse(0);
            int width = Math.max(widest, header.get(at).length());
            for (int row = 0; widest > 0 && row <= rows.size(); row++) {
                String cell = (row == 0 ? header : rows.get(row - 1)).get(at);
                text.get(row).append("  ").append(cell).append(" ".repeat(width - cell.length()));
            }
        }
        text.forEach(row -> line(row.toString()));
    }

    String text() {
        return lines.stream()
                .map(line -> CONTROL.matcher(line).replaceAll("?").stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
