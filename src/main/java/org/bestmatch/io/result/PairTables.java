package org.bestmatch.io.result;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.bestmatch.common.Log;
import org.bestmatch.common.Parallel;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.genetree.synteny.Synteny;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Findings;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.orthology.group.ReconciledFamily;

/** The tables of best matches and orthologs. Any thread renders a family, and one appends them in order. */
public final class PairTables {
    private final PairChoice choice;
    private final boolean withOrder;
    private final TableWriter matches;
    private final TableWriter orthologs;
    private long filtered;

    /** Declares the tables. */
    public PairTables(Output out, PairChoice choice, boolean withOrder) {
        this.choice = choice;
        this.withOrder = withOrder;
        matches =
                table(out, MatchTables.MATCHES, "family gene species match match_species reciprocal support evidence");
        orthologs = table(
                out,
                MatchTables.ORTHOLOGS,
                "family gene species ortholog ortholog_species support xenolog relation"
                        + (withOrder ? " syntenic" : ""));
    }

    /** The form that is not written goes, if an earlier run left it. */
    private TableWriter table(Output out, String name, String columns) {
        TableWriter table =
                MatchTables.table(out, choice.compressed() ? name + MatchTables.GZIP : name, columns, choice.wanted());
        out.reserve(choice.compressed() ? name : name + MatchTables.GZIP);
        return table;
    }

    PairRows render(Findings findings) {
        PairRows rows = new PairRows(findings.family(), findings.family().genes(), choice, withOrder);
        if (choice.wanted()) {
            BitSet pieces =
                    findings.reconciled().map(ReconciledFamily::furtherPieces).orElseGet(BitSet::new);
            int genes = findings.family().size();
            List<Runnable> tables = List.of(
                    () -> rows.addMatches(
                            findings.inference().matches(), findings.data().map(FamilyData::distances)),
                    () -> rows.addOrthologs(
                            findings.inference()
                                    .orthologs(
                                            choice.forSpecies(findings.family().species())),
                            pieces,
                            findings.synteny()));
            Parallel.forEach(
                    tables.size(),
                    30L * genes * genes,
                    table -> tables.get(table).run());
        }
        return rows;
    }

    /** Renders stored pairs. They have no best hits, and no gene order. */
    public PairRows render(SplitTable.Stored whole) {
        SplitTable.Stored stored = choice.among().isEmpty() ? whole : whole.among(PairChoice.isOneOf(choice.among()));
        GeneFamily family = stored.pairs().family();
        List<String> names =
                family.genes().stream().map(gene -> stored.gene(gene).name()).toList();
        PairRows rows = new PairRows(family, names, choice, withOrder);
        if (family.species().size() > 1 && family.species().stream().anyMatch(PairChoice.isOneOf(choice.of()))) {
            rows.addMatches(stored.pairs().matches(), Optional.empty());
            rows.addOrthologs(stored.pairs().orthologs(), stored.furtherPieces(), Synteny.NONE);
        }
        return rows;
    }

    public void append(PairRows rows) {
        matches.append(rows.matches);
        orthologs.append(rows.orthologs);
        filtered += rows.filtered;
    }

    /** Says what was written for so many families. */
    public void log(int families) {
        String found = choice.wanted()
                ? Log.count(matches.count(), "best match", "best matches") + " and "
                        + Log.count(orthologs.count(), "ortholog pair", "ortholog pairs") + " in "
                : "the trees of ";
        Log.info("Found " + found + Log.count(families, "family", "families") + ".");
        if (choice.minSupport() > 0) {
            Log.info("Left out " + Log.count(filtered, "match", "matches") + " with less support or none.");
        }
    }

    /** Warns if the chosen species have no pair. Without a species tree, nothing has checked their names. */
    public void warnOfNoPairs() {
        if (matches.count() == 0 && !(choice.of().isEmpty() && choice.among().isEmpty())) {
            Log.warn("No pair is of the chosen species. Check their names.");
        }
    }
}
