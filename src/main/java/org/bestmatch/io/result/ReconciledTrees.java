package org.bestmatch.io.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.jspecify.annotations.Nullable;

/**
 * Reads the reconciled trees of a results folder. Their species tree is in ancestors.nwk, or beside each of them where
 * every family came with its own.
 */
public final class ReconciledTrees {
    /** The column of trees.tsv that holds them. */
    public static final String RECONCILED = "reconciled";

    static final String SPECIES_TREE = "species_tree";
    static final String ABSENT = "NA";

    private final ResultFolder folder;
    private @Nullable SpeciesBranches species;
    private String speciesText = "";
    private int speciesTrees;

    public ReconciledTrees(ResultFolder folder) {
        this.folder = folder;
    }

    /** Returns a species tree in the form that is stored: with underscores, and with a name for each ancestor. */
    static String format(SpeciesBranches species) {
        return Newick.format(species.tree().withLabels(v -> Names.key(species.name(v))));
    }

    /** Returns the species tree that serves all families of a folder, if one does.  */
    public static Optional<SpeciesBranches> ancestors(ResultFolder folder) {
        return folder.find(MatchTables.ANCESTORS).map(Newick::read).map(SpeciesBranches::of);
    }

    /** Passes on the families that have a reconciled tree, in order, and returns the number of those that have none. */
    public int forEach(Consumer<ReconciledFamily> action) {
        int without = 0;
        try (TableReader table = TableReader.open(folder.require(MatchTables.TREES), "family")) {
            for (String previous = ""; table.next(); previous = table.text(table.column("family"))) {
                if (table.text(table.column("family")).compareTo(previous) <= 0) {
                    throw table.error(FamilyTables.UNSORTED);
                }
                Optional<ReconciledFamily> family = inRow(table);
                family.ifPresent(action);
                without += family.isEmpty() ? 1 : 0;
            }
        }
        return without;
    }

    /** Returns those of some families that have a reconciled tree, by name. */
    public Map<String, ReconciledFamily> read(List<String> families) {
        NavigableSet<String> wanted = new TreeSet<>(families);
        Source rows =
                folder.find(MatchTables.TREES, "family", wanted).orElseGet(() -> folder.require(MatchTables.TREES));
        Map<String, ReconciledFamily> found = new HashMap<>();
        try (TableReader table = TableReader.open(rows, "family")) {
            while (table.next()) {
                if (wanted.contains(table.text(table.column("family")))) {
                    inRow(table).ifPresent(family -> found.put(family.name(), family));
                }
            }
        }
        return found;
    }

    /** Returns the species tree of the families read so far, if there were some and they all had the same. */
    public Optional<SpeciesBranches> sharedSpecies() {
        return speciesTrees == 1 ? Optional.ofNullable(species) : Optional.empty();
    }

    /** Reads the current row of trees.tsv. */
    Optional<ReconciledFamily> inRow(TableReader table) {
        String text = cell(table, RECONCILED);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        SpeciesBranches own = species(cell(table, SPECIES_TREE), table);
        String family = table.text(table.column("family"));
        try {
            return Optional.of(Nhx.parse(family, text, own));
        } catch (InputException e) {
            throw table.error(String.valueOf(e.getMessage()));
        }
    }

    private SpeciesBranches species(String text, TableReader table) {
        if (species == null || !text.equals(speciesText)) {
            Source source = text.isEmpty()
                    ? folder.require(MatchTables.ANCESTORS)
                    : Source.of(MatchTables.TREES + ", the species tree on line " + table.line(), text);
            species = SpeciesBranches.of(Newick.read(source));
            speciesText = text;
            speciesTrees++;
        }
        return species;
    }

    private static String cell(TableReader table, String column) {
        String text = table.textOrEmpty(table.column(column));
        return text.equals(ABSENT) ? "" : text;
    }
}
