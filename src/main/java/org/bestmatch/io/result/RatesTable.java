package org.bestmatch.io.result;

import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.family.Hybrids;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.BranchRates;
import org.bestmatch.genetree.reconcile.Clock;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.genetree.reconcile.Polyploidy;
import org.bestmatch.genetree.reconcile.RateCategories;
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

    private static final String AGE = "age";
    private static final String CATEGORIES = "rate_categories";
    /** The numbers that only the row for all branches has. */
    private static final List<Bounded> SHARED = List.of(
            new Bounded("root_origin", 0.01, 1),
            new Bounded("transfer_reach", 0.01, 1),
            new Bounded("speciation_clock", 0.01, 10),
            new Bounded("duplication_clock", 0.01, 10),
            new Bounded("data_weight", 0.01, 10),
            new Bounded("data_shape", 0.01, Tempering.EVEN),
            new Bounded("dating_clock", 0.01, 10),
            new Bounded("misplacement", 0, 0.5));

    private static final List<String> COLUMNS =
            List.of(("branch duplication transfer loss repeat root_origin transfer_reach"
                            + " speciation_clock duplication_clock data_weight species origin data_shape genome_duplication retention"
                            + " support tree_with_hybrids age dating_clock misplacement rate_categories")
                    .split(" "));

    private record Bounded(String name, double least, double most) {}

    private RatesTable() {}

    /** Takes the species tree, if all families have the same. */
    public static void write(Rates rates, Optional<SpeciesBranches> species, OutputStream out) {
        TableRows rows = new TableRows();
        Map<String, Object> all = cells(ALL, rates.typical());
        double[] shared = values(rates.shared());
        IntStream.range(0, shared.length).forEach(i -> all.put(SHARED.get(i).name(), shared[i]));
        all.put(
                CATEGORIES,
                rates.shared().categories().shares().stream().map(Numbers::text).collect(Collectors.joining(" ")));
        rates.polyploidy().tree().ifPresent(tree -> all.put(WITH_HYBRIDS, Newick.format(tree.asWritten())));
        add(all, rows);
        species.map(rates::speciesFor).ifPresent(tree -> {
            List<BranchRates> own = rates.on(tree);
            double[] origins = rates.originsOn(tree);
            for (int v = 0; v < tree.size(); v++) {
                Map<String, Object> cells = cells(tree.name(v), own.get(v));
                cells.put(SPECIES, String.join(",", tree.species(v)));
                cells.put(ORIGIN, origins[v]);
                cells.put(AGE, rates.shared().clock().ages().getOrDefault(Names.key(tree.name(v)), Double.NaN));
                rates.polyploidy().on(tree, v).ifPresent(event -> {
                    cells.put(EVENT, EnumNames.of(event.kind()));
                    cells.put(RETENTION, event.retention());
                    cells.put(SUPPORT, event.support());
                });
                add(cells, rows);
            }
        });
        new TableWriter(out, COLUMNS).append(rows);
    }

    private static Map<String, Object> cells(String branch, BranchRates rates) {
        Map<String, Object> cells = new HashMap<>(Map.of("branch", branch));
        double[] values = values(rates);
        IntStream.range(0, values.length).forEach(i -> cells.put(OF_BRANCH.get(i), values[i]));
        return cells;
    }

    private static void add(Map<String, Object> cells, TableRows rows) {
        for (String column : COLUMNS) {
            Object cell = cells.getOrDefault(column, Double.NaN);
            if (cell instanceof Double number) {
                rows.addExactly(number);
            } else {
                rows.add(cell.toString());
            }
        }
        rows.end();
    }

    /**
     * Reads rates. Only the first four columns are needed; what is left out keeps its default.
     *
     * @param species the species tree, if all families have the same
     */
    public static Rates read(Source source, Optional<SpeciesBranches> species) {
        Map<String, BranchRates> branches = new HashMap<>();
        Map<String, Double> origins = new HashMap<>();
        Map<String, Double> ages = new HashMap<>();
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
                    value(table, AGE).ifPresent(any -> ages.put(Names.key(name), table.probability(table.column(AGE))));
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
        withHybrids.or(() -> species).filter(tree -> !ages.isEmpty()).ifPresent(tree -> checkAges(source, ages, tree));
        return new Rates(
                typical,
                branches,
                origins,
                shared.with(shared.clock().withAges(ages)),
                new Polyploidy(events, withHybrids));
    }

    private static void checkAges(Source source, Map<String, Double> ages, SpeciesBranches species) {
        Tree tree = species.tree();
        IntToDoubleFunction age = v -> ages.getOrDefault(Names.key(species.name(v)), 0.0);
        for (int v = 1; v < tree.size(); v++) {
            double above = age.applyAsDouble(tree.parent(v));
            if (above == 0 || above < age.applyAsDouble(v)) {
                throw source.error("The age of " + Names.quote(species.name(tree.parent(v)))
                        + " is missing, or less than one below it. Give every ancestor an age, or remove that column.");
            }
        }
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
                Bounded range = SHARED.get(i);
                if (!(values[i] >= range.least() && values[i] <= range.most())) {
                    throw table.error(range.name() + " is " + text + ". Give a number from "
                            + Numbers.text(range.least()) + " to " + Numbers.text(range.most()) + ", or NA.");
                }
            }
        }
        return new Rates.Shared(
                values[0],
                values[1],
                values[7],
                value(table, CATEGORIES).map(text -> categories(table, text)).orElse(RateCategories.EVEN),
                new Clock(values[2], values[3], values[6], Map.of()),
                new Tempering(values[4], values[5]));
    }

    private static RateCategories categories(TableReader table, String text) {
        List<Double> shares =
                Stream.of(text.split(" +", -1)).map(Numbers::parse).toList();
        if (shares.size() != RateCategories.COUNT || !shares.stream().allMatch(share -> share > 0 && share <= 1)) {
            throw table.error(CATEGORIES + " is " + Names.quote(text) + ". Give " + RateCategories.COUNT
                    + " shares above 0, parted by spaces, or NA.");
        }
        return new RateCategories(shares);
    }

    private static double[] values(BranchRates rates) {
        return new double[] {rates.duplication(), rates.transfer(), rates.loss(), rates.repeat()};
    }

    private static double[] values(Rates.Shared shared) {
        return new double[] {
            shared.rootOrigin(),
            shared.transferReach(),
            shared.clock().speciation(),
            shared.clock().duplication(),
            shared.tempering().weight(),
            shared.tempering().shape(),
            shared.clock().dating(),
            shared.misplacement()
        };
    }
}
