package org.bestmatch.io.annotation;

import htsjdk.tribble.TribbleException;
import htsjdk.tribble.gff.Gff3Codec;
import htsjdk.tribble.gff.Gff3Feature;
import htsjdk.tribble.readers.LineIterator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bestmatch.common.InputException;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;

/**
 * The genes, transcripts and coding segments of a GFF3 or GTF file, decoded by htsjdk. Its codec refuses much that
 * annotators write, such as a last semicolon or a bare percent sign, so each line is first cut down to the attributes
 * that shape a gene, in the form of the specification. The others are passed on as they stand.
 */
final class GffLines {
    private static final int COLUMNS = 9;
    private static final int MAX_LIST = 1000;
    private static final Set<String> WANTED =
            Set.of(("ID Parent Derives_from Name gene_id geneID transcript_id protein_id locus_tag"
                            + " version protein_version product transl_table pseudo")
                    .split(" "));
    /** The names in the GFF2 of the Joint Genome Institute. */
    private static final Map<String, String> SYNONYMS = Map.of("name", "transcript_id", "proteinId", "protein_id");

    /** Most lines of a file, and never the parent of a coding segment. */
    private static final Pattern PARTS = Pattern.compile("exon|intron|.*utr|.*_codon|.*match.*|.*region|.*repeat.*");

    private static final Pattern GTF_ATTRIBUTE = Pattern.compile("\\G[\\s;]*+(\\w++) ++(?:\"([^\"]*+)\"|([^;]*+))");
    private static final Pattern UNESCAPED = Pattern.compile("%(?!\\p{XDigit}{2})|[+=;]");

    private GffLines() {}

    /** Passes on the features up to the sequences that may end the file. An input error gets the file and the line. */
    static void read(Source source, BiConsumer<Gff3Feature, Attributes> action) {
        Gff3Codec codec = new Gff3Codec(Gff3Codec.DecodeDepth.SHALLOW);
        try (LineReader lines = source.lines()) {
            while (lines.next() && lines.buffer[lines.start] != '>') {
                if (lines.buffer[lines.skipSpaces(lines.start)] == '#') {
                    continue;
                }
                String[] cells = lines.text().strip().split("\t", COLUMNS);
                if (cells.length < COLUMNS - 1) {
                    throw lines.error(
                            "This is not GFF3 or GTF, which have 9 columns with tabs between. Check the file.");
                }
                try {
                    String type = cells[2].strip().toLowerCase(Locale.ROOT);
                    if (!PARTS.matcher(type).matches()) {
                        Map<String, String> all = attributes(cells.length < COLUMNS ? "" : cells[COLUMNS - 1]);
                        Gff3Feature feature = codec.decode(new OneLine(tidy(cells, all)));
                        feature.getAttributes().forEach((key, values) -> all.put(key, values.get(0)));
                        action.accept(feature, new Attributes(type, Map.copyOf(all)));
                    }
                } catch (TribbleException | IllegalArgumentException | IOException e) {
                    throw lines.error("The start, end, strand or phase of this feature cannot be read. Correct it.");
                } catch (InputException e) {
                    throw lines.error(String.valueOf(e.getMessage()));
                }
            }
        }
    }

    private static String tidy(String[] cells, Map<String, String> attributes) {
        String column = attributes.entrySet().stream()
                .filter(entry ->
                        WANTED.contains(entry.getKey()) && !entry.getValue().isEmpty())
                // Only a parent may be a list.
                .map(entry -> entry.getKey() + "="
                        + escape(entry.getValue()).replace(",", entry.getKey().equals("Parent") ? "," : "%2C"))
                .collect(Collectors.joining(";"));
        return String.join(
                "\t",
                escape(cells[0]),
                ".",
                escape(cells[2]),
                cells[3].strip(),
                cells[4].strip(),
                ".",
                cells[6].strip(),
                cells[7].strip(),
                column.isEmpty() ? "." : column);
    }

    private static Map<String, String> attributes(String column) {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (column.split("[ \"]", 2)[0].contains("=")) {
            for (String pair : column.split(";", -1)) {
                String[] parts = pair.split("=", 2);
                attributes.putIfAbsent(parts[0].strip(), parts.length == 2 ? parts[1].strip() : "");
            }
            return attributes;
        }
        for (Matcher pair = GTF_ATTRIBUTE.matcher(column); pair.find(); ) {
            String key = SYNONYMS.getOrDefault(pair.group(1), pair.group(1));
            // GTF repeats a key where GFF3 has a list.
            attributes.merge(
                    key,
                    (pair.group(2) != null ? pair.group(2) : pair.group(3)).strip(),
                    (first, next) -> key.equals("db_xref") && first.length() < MAX_LIST ? first + "," + next : first);
        }
        return attributes;
    }

    private static String escape(String text) {
        return UNESCAPED
                .matcher(text.strip().replace('\t', ' '))
                .replaceAll(found -> "%" + Integer.toHexString(found.group().charAt(0)));
    }

    private record OneLine(String line) implements LineIterator {
        @Override
        public String peek() {
            return line;
        }

        @Override
        public boolean hasNext() {
            return true;
        }

        @Override
        public String next() {
            return line;
        }
    }
}
