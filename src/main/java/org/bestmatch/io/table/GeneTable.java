package org.bestmatch.io.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.io.source.OrthoFinderResults;
import org.bestmatch.io.source.Source;

/** The species of each gene, from a table with the columns {@code gene} and {@code species}, or OrthoFinder's. */
public final class GeneTable {
    /** The header that the steps write. */
    public static final List<String> COLUMNS = List.of("gene", "species");

    private static final String[] GENE = {
        "gene", "geneid", "genename", "genes", "protein", "proteinid", "sequence", "sequenceid", "seqid", "id", "name"
    };
    private static final String[] SPECIES = {
        "species", "speciesname", "speciesid", "organism", "taxon", "genome", "scientificname"
    };

    private final Source source;
    private final Map<String, String> speciesOf = new HashMap<>();
    /** Why a gene has no one species. That is an error only once a family holds the gene. */
    private final Map<String, InputException> conflicts = new HashMap<>();

    /** The names that count only where no row has them: those in comments, and OrthoFinder's long ones. */
    private final Map<String, String> otherNames = new HashMap<>();

    private boolean ofOrthogroups;

    private GeneTable(Source source) {
        this.source = source;
    }

    /** Reads a file, or OrthoFinder's results. Its table of one-gene groups is read along with that of the others. */
    public static GeneTable read(Path path) {
        Path file =
                Files.isDirectory(path) ? OrthoFinderResults.orthogroups(path).orElse(path) : path;
        GeneTable genes = read(Source.of(file));
        if (genes.ofOrthogroups) {
            OrthoFinderResults.unassigned(file).map(Source::of).ifPresent(genes::addAll);
        }
        return genes;
    }

    /** Reads a table. One without a header has the gene first and the species second. */
    public static GeneTable read(Source source) {
        GeneTable genes = new GeneTable(source);
        genes.addAll(source);
        if (genes.speciesOf.isEmpty() && genes.otherNames.isEmpty()) {
            throw source.error("The table lists no gene. Give each gene a row with its name and its species.");
        }
        return genes;
    }

    private void addAll(Source file) {
        try (TableReader table =
                TableReader.openWithOptionalHeader(file, keys -> isHeader(keys) || OrthogroupTable.isHeader(keys))) {
            if (table.hasHeader() && (table.column(GENE) < 0 || table.column(SPECIES) < 0)) {
                ofOrthogroups = true;
                OrthogroupTable.read(table, (gene, species) -> {
                    add(table, gene, species);
                    OrthogroupTable.longNames(gene, species).forEach(name -> otherNames.put(name, species));
                });
            } else {
                addRows(table);
            }
        }
    }

    private void addRows(TableReader table) {
        int gene = table.hasHeader() ? table.column(GENE) : 0;
        int species = table.hasHeader() ? table.column(SPECIES) : 1;
        Map<String, String> spellings = new HashMap<>();
        Runnable onComment = () -> {
            if (table.textOrEmpty(gene).matches("#.+")
                    && !table.textOrEmpty(species).isEmpty()) {
                otherNames.putIfAbsent(table.text(gene), table.text(species));
            }
        };
        while (table.next(onComment)) {
            if (!table.hasHeader() && table.isSpaced() && table.size() > 2) {
                throw table.error("The row has more than two words, so the species is unclear. Separate the"
                        + " columns with tabs, or add a header with 'gene' and 'species'.");
            }
            String name = table.text(species);
            add(table, table.text(gene), spellings.computeIfAbsent(Names.key(name), key -> name));
        }
        warnOfMisspelling(spellings.values());
    }

    private void warnOfMisspelling(Collection<String> species) {
        Map<String, String> byLetters = new HashMap<>();
        for (String name : species.stream().sorted().toList()) {
            String letters = Normalizer.normalize(name, Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("[.,;]$", "");
            String other = byLetters.putIfAbsent(Names.key(letters), name);
            if (other != null) {
                Log.warn(source.name() + ": " + Names.quote(other) + " and " + Names.quote(name)
                        + " count as two species. If they are one, use one spelling.");
                return;
            }
        }
    }

    private static boolean isHeader(List<String> cells) {
        return !Collections.disjoint(cells, List.of(GENE)) && !Collections.disjoint(cells, List.of(SPECIES));
    }

    private void add(TableReader table, String gene, String species) {
        String earlier = speciesOf.putIfAbsent(gene, species);
        if (earlier != null && !earlier.equals(species) && !conflicts.containsKey(gene)) {
            conflicts.put(
                    gene,
                    table.error("The gene " + Names.quote(gene) + " is in both " + Names.quote(earlier) + " and "
                            + Names.quote(species) + ". "
                            + (ofOrthogroups
                                    ? OrthoFinderResults.SHARED_IDS
                                    : "Give each gene a name of its own, or start from proteomes.")));
        }
    }

    public Set<String> species() {
        return new HashSet<>(speciesOf.values());
    }

    /** Returns the species of a gene. A space in its name matches an underscore. */
    public String speciesOf(String gene) {
        for (String spelling :
                speciesOf.containsKey(gene) ? List.of(gene) : List.of(Names.key(gene), gene.replace('_', ' '))) {
            String species = speciesOf.get(spelling);
            if (species != null) {
                InputException conflict = conflicts.get(spelling);
                if (conflict != null) {
                    throw conflict;
                }
                return species;
            }
        }
        String other = otherNames.get(gene);
        if (other != null) {
            return other;
        }
        String advice = species().contains(gene)
                ? " It stands where the species should: add a header with 'gene' and 'species'."
                : ofOrthogroups
                        ? " If it is alone in its group, give --genes the whole folder Orthogroups."
                        : " Add a row for it." + Names.suggestion(gene, speciesOf.keySet());
        throw new InputException(
                "The gene " + Names.quote(gene) + " has no species in " + source.name() + "." + advice);
    }
}
