package org.bestmatch.io.annotation;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bestmatch.genome.Header;

/**
 * The last column of a row.
 *
 * @param type of the row, in lower case
 */
record Attributes(String type, Map<String, String> values) {
    /** Stands for a parent that the file does not list. */
    static final Attributes UNLISTED = new Attributes("mrna", Map.of());

    /** What Ensembl, NCBI and WormBase put before an ID to keep it unique in the file. */
    private static final Pattern TYPE_PREFIX = Pattern.compile("^(?i:cds|rna|transcript|gene)[-:]");

    private static final Pattern TRANSCRIPT = Pattern.compile(".*(rna|transcript|gene_segment)");
    private static final Pattern GENE_ID = Pattern.compile("\\bGeneID:(\\d++)");

    /** Returns the value of the first of these keys that has one. */
    Optional<String> first(String... keys) {
        return Stream.of(keys)
                .map(key -> values.getOrDefault(key, ""))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    boolean isTranscript() {
        return TRANSCRIPT.matcher(type).matches();
    }

    boolean isGene() {
        return type.endsWith("gene");
    }

    boolean isTransSpliced() {
        return first("exception").orElse("").contains("trans-splicing") || values.containsKey("trans_splicing");
    }

    /** Returns the gene's number at NCBI. */
    Optional<String> accession() {
        return first("Dbxref", "db_xref")
                .map(GENE_ID::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1));
    }

    /** Liftoff gives each further copy of a gene all the attributes of the first. */
    boolean isLiftedCopy() {
        return !first("extra_copy_number").orElse("0").equals("0");
    }

    /** Returns each value that could be an identifier, with and without the name of its database. */
    Stream<String> identifiers() {
        return values.entrySet().stream()
                .filter(entry -> entry.getValue().indexOf(' ') < 0)
                .flatMap(entry -> Stream.of(entry.getValue().split(",", -1))
                        .filter(value -> Header.isIdentifier(entry.getKey(), value)))
                .flatMap(value -> Stream.of(value, bare(value), value.substring(value.lastIndexOf(':') + 1)));
    }

    static String bare(String id) {
        return TYPE_PREFIX.matcher(id).replaceFirst("");
    }
}
