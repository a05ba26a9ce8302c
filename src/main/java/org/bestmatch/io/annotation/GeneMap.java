package org.bestmatch.io.annotation;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.genome.Header;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;

/** The gene of each protein, as a table has it. */
public final class GeneMap {
    private static final String[] GENE = {"geneid", "genestableid", "genestableidversion", "locustag", "locus", "gene"};
    private static final List<String> PROTEIN = List.of(("protein proteinid proteinstableid proteinstableidversion"
                    + " productaccession proteinaccession isoform isoformid transcript transcriptid transcriptstableid"
                    + " transcriptstableidversion")
            .split(" "));

    /** What TransDecoder adds to the name of a transcript. */
    private static final Pattern TRANSLATED = Pattern.compile("\\.p\\d*+$");

    private static final Pattern SEPARATORS = Pattern.compile("[\\s;,\"]++");

    private final Map<String, Set<String>> genesOf = new HashMap<>();

    private GeneMap() {}

    /** Returns whether a table has a header with a column of genes and one of proteins or transcripts. */
    public static boolean hasHeader(Source source) {
        try (TableReader table = TableReader.openWithOptionalHeader(source, GeneMap::isHeader)) {
            return table.hasHeader();
        }
    }

    /**
     * Reads a table. Without a header, a row is a gene and a protein in either order, as Trinity and RSEM write it, or
     * the proteins of one gene, as in OMA's {@code .splice} files.
     *
     * @param proteins the names in the FASTA file, which tell these forms apart
     */
    public static GeneMap read(Source source, Set<String> proteins) {
        GeneMap map = new GeneMap();
        try (TableReader table = TableReader.openWithOptionalHeader(source, GeneMap::isHeader)) {
            if (table.hasHeader()) {
                map.addColumns(table);
                return map;
            }
        }
        Set<String> known = proteins.stream()
                .flatMap(name -> Stream.of(name, TRANSLATED.matcher(name).replaceFirst("")))
                .collect(Collectors.toSet());
        try (LineReader lines = source.lines()) {
            while (lines.next()) {
                List<String> row = SEPARATORS
                        .splitAsStream(lines.text())
                        .filter(cell -> !cell.isEmpty())
                        .toList();
                if (!row.isEmpty() && !row.get(0).startsWith("#")) {
                    map.addRow(row, known);
                }
            }
        }
        return map;
    }

    private static boolean isHeader(List<String> cells) {
        return !Collections.disjoint(cells, List.of(GENE)) && !Collections.disjoint(cells, PROTEIN);
    }

    private void addColumns(TableReader table) {
        int[] genes = Stream.of(GENE).mapToInt(table::column).toArray();
        int[] proteins = PROTEIN.stream().mapToInt(table::column).toArray();
        while (table.next()) {
            for (int column : genes) {
                String gene = table.textOrEmpty(column);
                if (!gene.matches("(?i)|-|\\.|na|n/a|none")) {
                    for (int protein : proteins) {
                        genesOf.computeIfAbsent(table.textOrEmpty(protein), unseen -> new LinkedHashSet<>(2))
                                .add(gene);
                    }
                    break;
                }
            }
        }
    }

    private void addRow(List<String> row, Set<String> proteins) {
        String gene = row.size() == 2 && proteins.contains(row.get(0)) && !proteins.contains(row.get(1))
                ? row.get(1)
                : row.get(0);
        row.forEach(name -> genesOf.putIfAbsent(name, genesOf.getOrDefault(gene, Set.of(gene))));
    }

    /** Takes a name from a FASTA header. NCBI's feature table has one accession at every locus that codes for it. */
    public List<String> genesOf(String protein) {
        return new Header(protein, "")
                .nameParts().stream()
                        .map(genesOf::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .map(List::copyOf)
                        .orElse(List.of());
    }
}
