package org.bestmatch.io.result;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.Hybrids;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.BranchRates;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.genetree.reconcile.Polyploidy;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.topology.Tempering;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.io.tree.SpeciesTreeFile;

/** The table of fitted rates: a row for all branches together, which has what belongs to none, and one for each. */
public final class RatesTable {
    public static final String NAME = "rates.tsv";

    private static final String ALL = "*";
    private static final List<String> OF_BRANCH = List.of("duplication", "transfer", "loss", "repeat");
    private static final String SPECIES = "species";
    private static final String ORIGIN = "origin";
    private static final String EVENT = "genome_duplication";
    private static final String RETENTION = "retention";
    private static final String SUPPORT = "support";
    private static final String WITH_HYBRIDS = "tree_with_hybrids";

    /** The columns that only the row for all branches has. The last stands after the origins. */
    private static final List<Bounded> SHARED = List.of(
            new Bounded("root_origin", 1),
            new Bounded("transfer_reach", 1),
            new Bounded("speciation_clock", 10),
            new Bounded("duplication_clock", 10),
            new Bounded("data_weight", 10),
            new Bounded("data_shape", Tempering.EVEN));

    private static final int LAST = SHARED.size() - 1;

    private record Bounded(String name, int most) {}

    private RatesTable() {}

    /** Takes the species tree, if all families have the same. */
    public static void write(Rates rates, Optional<SpeciesBranches> species, OutputStream out) {
        List<String> names = SHARED.stream().map(Bounded::name).toList();
        TableWriter table = new TableWriter(
                out,
                Stream.of(
                                List.of("branch"),
                                OF_BRANCH,
                                names.subList(0, LAST),
                                List.of(SPECIES, ORIGIN, names.get(LAST), EVENT, RETENTION, SUPPORT, WITH_HYBRIDS))
                        .flatMap(List::stream)
                        .toList());
        double[] shared = values(rates.shared());
        TableRows rows = new TableRows().add(ALL);
        DoubleStream.concat(Arrays.stream(values(rates.typical())), Arrays.stream(shared, 0, LAST))
                .forEach(rows::addExactly);
        rows.add("NA").add("NA").addExactly(shared[LAST]).add("NA").add("NA").add("NA");
        rows.add(rates.polyploidy()
                        .tree()
                        .map(tree -> Newick.format(tree.asWritten()))
                        .orElse("NA"))
                .end();
        species.map(rates::speciesFor).ifPresent(tree -> {
            List<BranchRates> own = rates.on(tree);
            double[] origins = rates.originsOn(tree);
            for (int v = 0; v < tree.size(); v++) {
                rows.add(tree.name(v));
                Arrays.stream(values(own.get(v))).forEach(rows::addExactly);
                IntStream.range(0, LAST).forEach(column -> rows.add("NA"));
                rows.add(String.join(",", tree.species(v)))
                        .addExactly(origins[v])
                        .add("NA");
                Optional<GenomeDuplication> event = rates.polyploidy().on(tree, v);
                rows.add(event.map(GenomeDuplication::kind).map(EnumNames::of).orElse("NA"))
                        .addExactly(event.map(GenomeDuplication::retention).orElse(Double.NaN))
                        .addExactly(event.map(GenomeDuplication::support).orElse(Double.NaN))
                        .add("NA")
                        .end();
            }
        });
        table.append(rows);
    }

    /**
     * Reads rates. Only the first four columns are needed; what is left out keeps its default.
     *
     * @param species the species tree, if all families have the same
     */
    public static Rates read(Source source, Optional<SpeciesBranches> species) {
        Map<String, BranchRates> branches = new HashMap<>();
        Map<String, Double> origins = new HashMap<>();
        Rates.Shared shared = Rates.DEFAULT.shared();
        Map<String, GenomeDuplication> events = new HashMap<>();
        Optional<SpeciesBranches> withHybrids = Optional.empty();
        try (TableReader table = TableReader.open(source, "branch", "duplication", "transfer", "loss")) {
            while (table.next()) {
                String name = table.text(table.column("branch"));
                if (name.equals(ALL)) {
                    shared = shared(table);
                    withHybrids = value(table, WITH_HYBRIDS).map(text -> withHybrids(table, text, species));
                } else {
                    checkBranch(table, name, withHybrids.or(() -> species));
                    value(table, EVENT)
                            .ifPresent(kind -> events.put(
                                    Names.key(name),
                                    new GenomeDuplication(
                                            EnumNames.parse(kind, GenomeDuplication.Kind.class, table::error),
                                            table.probability(table.column(RETENTION)),
                                            table.probability(table.column(SUPPORT)))));
                    double origin = table.probability(table.column(ORIGIN));
                    if (!Double.isNaN(origin)) {
                        origins.put(Names.key(name), origin > 0 ? origin : Tuning.RAREST);
                    }
                }
                if (branches.put(Names.key(name), ofBranch(table)) != null) {
                    throw table.error("The branch " + Names.quote(name) + " has two rows. Remove one.");
                }
            }
        }
        if (branches.isEmpty()) {
            throw source.error("There are no rates here. Give the " + NAME + " that fit-rates wrote.");
        }
        BranchRates typical = Objects.requireNonNullElse(branches.remove(ALL), Rates.DEFAULT.typical());
        return new Rates(typical, branches, origins, shared, new Polyploidy(events, withHybrids));
    }

    private static Optional<String> value(TableReader table, String column) {
        return Optional.of(table.textOrEmpty(table.column(column)))
                .filter(text -> !text.isEmpty() && !text.equals("NA"));
    }

    /** Returns the tree in which hybrids were found, which must be the given one in all else. */
    private static SpeciesBranches withHybrids(TableReader table, String text, Optional<SpeciesBranches> species) {
        Tree found = SpeciesTreeFile.read(Source.of(NAME + ", the tree on line " + table.line(), text), List.of())
                .tree();
        Set<String> hybrids = Hybrids.in(found);
        Function<Tree, Tree> others = tree -> {
            Tree bare = tree.withLabels(v -> tree.isLeaf(v) ? Names.key(tree.label(v)) : "");
            return bare.restrictedTo(leaf -> !hybrids.contains(bare.label(leaf)))
                    .withLengths(length -> 1)
                    .sorted();
        };
        if (Newick.leafNames(found).stream().map(Names::key).allMatch(hybrids::contains)
                || species.filter(given -> hybrids.stream().allMatch(name -> given.indexOf(name) >= 0)
                                && given.tree().leaves().length > hybrids.size()
                                && others.apply(given.asWritten()).equals(others.apply(found)))
                        .isEmpty()) {
            throw table.error(
                    "The hybrids were found in another species tree. Give the tree that the rates were fitted on, or fit them again.");
        }
        return SpeciesBranches.of(found);
    }

    private static void checkBranch(TableReader table, String name, Optional<SpeciesBranches> species) {
        SpeciesBranches tree = species.orElseThrow(() -> table.error("Rates for a branch need one species tree for all"
                + " families. Keep only the row " + Names.quote(ALL) + ", or give --rates auto."));
        int branch = tree.indexOf(name);
        if (branch < 0
                || value(table, SPECIES)
                        .filter(below -> !Names.key(below).equals(Names.key(String.join(",", tree.species(branch)))))
                        .isPresent()) {
            throw table.error(
                    "The species tree has no branch " + Names.quote(name) + (branch < 0 ? "" : " with these species")
                            + ". Give the tree that the rates were fitted on, or fit them again.");
        }
    }

    private static BranchRates ofBranch(TableReader table) {
        double[] values = values(Rates.DEFAULT.typical());
        for (int i = 0; i < values.length; i++) {
            double given = table.probability(table.column(OF_BRANCH.get(i)));
            // Every gene tree has a history without transfers, so they alone may be ruled out.
            boolean ruledOut = given == 0 && OF_BRANCH.get(i).equals("transfer");
            values[i] = Double.isNaN(given) ? values[i] : ruledOut ? 0 : BranchRates.possible(given);
        }
        return new BranchRates(values[0], values[1], values[2], values[3]);
    }

    private static Rates.Shared shared(TableReader table) {
        double[] values = values(Rates.DEFAULT.shared());
        for (int i = 0; i < values.length; i++) {
            int column = table.column(SHARED.get(i).name());
            String text = table.textOrEmpty(column);
            if (!text.isEmpty() && !text.equals("NA")) {
                values[i] = table.number(column);
                int most = SHARED.get(i).most();
                if (!(values[i] >= 0.01 && values[i] <= most)) {
                    throw table.error(
                            SHARED.get(i).name() + " is " + text + ". Give a number from 0.01 to " + most + ", or NA.");
                }
            }
        }
        return new Rates.Shared(values[0], values[1], values[2], values[3], new Tempering(values[4], values[5]));
    }

    private static double[] values(BranchRates rates) {
        return new double[] {rates.duplication(), rates.transfer(), rates.loss(), rates.repeat()};
    }

    private static double[] values(Rates.Shared shared) {
        return new double[] {
            shared.rootOrigin(),
            shared.transferReach(),
            shared.speciationClock(),
            shared.duplicationClock(),
            shared.tempering().weight(),
            shared.tempering().shape()
        };
    }
}
