package org.bestmatch.io.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.reconcile.BranchRates;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.orthology.group.Reasons;

/** The table of the genome duplications and hybrids that were stated or found. */
public final class PolyploidyTable {
    public static final String NAME = "genome-duplications.tsv";
    private static final String[] COLUMNS = {"branch", "kind", "retention", "support", "parents"};
    private static final int DECIMALS = 3;

    /**
     * An event.
     *
     * @param branch for a hybrid, its species
     * @param parents of a hybrid
     */
    public record Row(String branch, GenomeDuplication event, List<String> parents) {
        /** Returns a phrase such as "Brassica napus is a hybrid of Brassica rapa and Brassica oleracea". */
        public String inWords(SpeciesBranches species) {
            UnaryOperator<String> named =
                    name -> species.indexOf(name) < 0 ? name : Reasons.branch(species, species.indexOf(name));
            return parents.isEmpty()
                    ? "The genome was "
                            + (event.kind() == GenomeDuplication.Kind.TRIPLICATION ? "triplicated" : "duplicated")
                            + " in " + named.apply(branch)
                    : branch.replace('_', ' ') + " is a hybrid of "
                            + parents.stream().map(named).collect(Collectors.joining(" and "));
        }
    }

    private PolyploidyTable() {}

    /** Returns the events from the root down. The retention of a hybrid is the mean share of its parents' genes that it kept. */
    public static List<Row> rows(Rates rates, SpeciesBranches species) {
        List<BranchRates> own = rates.on(species);
        List<Row> rows = new ArrayList<>();
        for (int v = 0; v < species.size(); v++) {
            Optional<GenomeDuplication> event = rates.polyploidy().on(species, v);
            if (rates.polyploidy().multiplies(species, v)) {
                rows.add(new Row(species.name(v), event.orElseThrow(), List.of()));
            }
            if (species.isSubgenome(v) && species.subgenomes(v)[0] == v) {
                String name = species.asWritten().label(v);
                int[] leaves = species.subgenomes(v);
                double kept = 1
                        - IntStream.of(leaves)
                                .mapToDouble(leaf -> own.get(leaf).loss())
                                .average()
                                .orElseThrow();
                double support = event.filter(found -> found.kind() == GenomeDuplication.Kind.HYBRID)
                        .map(GenomeDuplication::support)
                        .orElse(Double.NaN);
                rows.add(new Row(
                        name,
                        new GenomeDuplication(GenomeDuplication.Kind.HYBRID, kept, support),
                        IntStream.of(leaves)
                                .mapToObj(leaf -> SpeciesBranches.parentOf(species.name(leaf), name))
                                .toList()));
            }
        }
        return rows;
    }

    /** Writes the table, or none if the families have no one species tree. */
    public static void write(Rates rates, Optional<SpeciesBranches> species, Output out) {
        if (species.isEmpty()) {
            out.reserve(NAME);
            return;
        }
        TableWriter table = out.table(NAME, List.of(COLUMNS));
        for (Row row : rows(rates, species.get())) {
            table.append(new TableRows()
                    .add(Names.key(row.branch()))
                    .add(EnumNames.of(row.event().kind()))
                    .add(row.event().retention(), DECIMALS)
                    .add(row.event().support(), DECIMALS)
                    .add(row.parents().isEmpty() ? "NA" : String.join(",", row.parents()))
                    .end());
        }
    }

    /** Returns each event of a run in words. */
    public static List<String> inWords(ResultFolder folder) {
        return read(folder).stream()
                .map(row -> row.inWords(SpeciesBranches.of(Newick.read(folder.require(MatchTables.ANCESTORS)))))
                .toList();
    }

    /** Returns the events of a run. One of an earlier release has none. */
    public static List<Row> read(ResultFolder folder) {
        List<Row> rows = new ArrayList<>();
        folder.find(NAME).ifPresent(source -> {
            try (TableReader table = TableReader.open(source, COLUMNS)) {
                int[] at = Stream.of(COLUMNS).mapToInt(table::column).toArray();
                while (table.next()) {
                    GenomeDuplication.Kind kind =
                            EnumNames.parse(table.text(at[1]), GenomeDuplication.Kind.class, table::error);
                    rows.add(new Row(
                            table.text(at[0]),
                            new GenomeDuplication(kind, table.probability(at[2]), table.probability(at[3])),
                            kind == GenomeDuplication.Kind.HYBRID
                                    ? List.of(table.text(at[4]).split(",", -1))
                                    : List.of()));
                }
            }
        });
        return rows;
    }
}
