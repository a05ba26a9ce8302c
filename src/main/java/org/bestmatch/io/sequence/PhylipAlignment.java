package org.bestmatch.io.sequence;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.io.source.LineReader;

/**
 * An alignment in PHYLIP format. The file does not say whether its rows are interleaved, or whether a name ends at a
 * space (relaxed) or fills ten columns (strict). So each reading is tried, and those that fit the header must agree.
 * Failing those, it is read as PAML does: a name ends at two spaces, and digits and closing remarks are passed over.
 */
final class PhylipAlignment {
    private static final int NAME_WIDTH = 10;

    private final LineReader reader;
    private final List<Line> lines = new ArrayList<>();
    private final int genes;
    private final int columns;

    private enum NameRule {
        RELAXED,
        STRICT,
        PAML
    }

    private record Line(long number, String text) {}

    private PhylipAlignment(LineReader reader) {
        this.reader = reader;
        reader.next();
        String[] header = reader.text().strip().split("\\s+", -1);
        double claimedGenes = Numbers.parse(header[0]);
        double claimedColumns = Numbers.parse(header[1]);
        if (!(claimedGenes >= 1 && claimedGenes <= GeneFamily.MAX_GENES && claimedColumns <= Letters.MAX_LENGTH)) {
            throw reader.error("An alignment must have from 1 to " + GeneFamily.MAX_GENES + " genes and at most "
                    + Letters.MAX_LENGTH + " columns. Correct the first line, or split the family.");
        }
        genes = (int) claimedGenes;
        columns = (int) claimedColumns;
        String options =
                String.join("", List.of(header).subList(2, header.length)).toUpperCase(Locale.ROOT);
        if (options.contains("P")) {
            throw reader.error("This file holds PAML's site patterns, not the alignment. Save it as FASTA.");
        }
        while (reader.next()) {
            // PAML's option G is followed by the number of genes that were joined, and their sites.
            boolean partition =
                    options.contains("G") && lines.isEmpty() && reader.text().matches("\\s*+G?[\\s\\d]++");
            if (!partition) {
                lines.add(new Line(reader.number(), reader.text()));
            }
        }
    }

    static boolean isHeader(String firstLine) {
        return firstLine.matches("\\d+\\s+\\d+(\\s+[A-Za-z]{1,3})*+");
    }

    static Map<String, byte[]> read(LineReader reader) {
        PhylipAlignment file = new PhylipAlignment(reader);
        List<Map<String, String>> readings = new ArrayList<>();
        List<InputException> objections = new ArrayList<>();
        for (int layout = 0; layout < 4 || (layout < 6 && readings.isEmpty()); layout++) {
            NameRule names = layout >= 4 ? NameRule.PAML : layout % 2 == 1 ? NameRule.STRICT : NameRule.RELAXED;
            try {
                readings.add(file.read(layout < 2 || layout == 4, names));
            } catch (InputException e) {
                objections.add(e);
            }
        }
        if (readings.isEmpty()) {
            throw objections.get(0);
        }
        if (readings.stream().map(rows -> List.copyOf(rows.values())).distinct().count() > 1) {
            throw reader.source().error("This PHYLIP file can be read in more than one way. Save it as FASTA.");
        }
        Map<String, byte[]> rows = new LinkedHashMap<>();
        readings.get(0).forEach((gene, row) -> rows.put(gene, row.getBytes(US_ASCII)));
        return rows;
    }

    private Map<String, String> read(boolean interleaved, NameRule names) {
        List<Row> rows = new ArrayList<>();
        int count = 0;
        for (Line line : lines) {
            boolean lastIsFull =
                    rows.isEmpty() || rows.get(rows.size() - 1).letters.length() >= columns;
            if (names == NameRule.PAML && rows.size() == genes && lastIsFull && isRemark(line)) {
                break;
            }
            if (names == NameRule.PAML && interleaved && line.text().matches("[\\s\\d]++")) {
                continue; // The number of a block's first site.
            }
            if (interleaved ? count < genes : lastIsFull) {
                rows.add(new Row(line, names));
            } else {
                rows.get(interleaved ? count % genes : rows.size() - 1).append(line);
            }
            count++;
        }
        Map<String, String> byGene = new LinkedHashMap<>();
        for (Row row : rows) {
            if (row.letters.length() != columns) {
                throw reader.error(
                        row.line,
                        Names.quote(row.gene) + " has " + row.letters.length() + " columns, but the first line says "
                                + columns + ". Check that the file is whole.");
            }
            if (byGene.put(row.gene, row.letters.toString()) != null) {
                throw reader.error(
                        row.line, "The gene " + Names.quote(row.gene) + " occurs twice. Remove or rename one.");
            }
        }
        if (rows.size() != genes) {
            throw reader.source()
                    .error("The first line says " + genes + " genes, but there are " + rows.size()
                            + ". Check that the file is whole.");
        }
        return byGene;
    }

    /** A second alignment or a further row is not a remark, as it would be lost. */
    private boolean isRemark(Line line) {
        String text = line.text().strip();
        return !isHeader(text) && (text.startsWith("//") || text.matches("\\S++( \\S++){2,}+"));
    }

    private final class Row {
        final boolean skipsDigits;
        final long line;
        final String gene;
        final StringBuilder letters = new StringBuilder();

        Row(Line first, NameRule names) {
            skipsDigits = names == NameRule.PAML;
            String text = names == NameRule.STRICT ? first.text() : first.text().strip();
            int end = names == NameRule.STRICT
                    ? Math.min(NAME_WIDTH, text.length())
                    : text.split(names == NameRule.PAML ? " {2}|\t" : "\\s", 2)[0].length();
            line = first.number();
            gene = text.substring(0, end).strip();
            if (gene.isEmpty()) {
                throw reader.error(line, "A sequence has no name. Put one before it.");
            }
            add(line, text.substring(end));
        }

        /** Some programs repeat the name in every block, set off by more than the space between groups of letters. */
        void append(Line next) {
            String text = next.text();
            boolean repeats = text.startsWith(gene + "  ")
                    || (text.startsWith(gene + " ") && !gene.chars().allMatch(Letters::isAllowed));
            add(next.number(), repeats ? text.substring(gene.length()) : text);
        }

        private void add(long number, String text) {
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (Letters.isAllowed(c)) {
                    letters.append(c);
                } else if (c > ' ' && !(skipsDigits && Character.isDigit(c))) {
                    throw reader.error(number, Letters.objection(gene, c));
                }
            }
        }
    }
}
