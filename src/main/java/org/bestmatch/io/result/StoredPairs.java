package org.bestmatch.io.result;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Multiplicity;
import org.bestmatch.orthology.match.Ortholog;
import org.bestmatch.report.FamilyRows;

/** Reads the pairs that a results folder stores, beside the trees that name their genes. */
public final class StoredPairs {
    private static final int SPECIES_AT_ONCE = 30;

    private final ResultFolder folder;

    public StoredPairs(ResultFolder folder) {
        this.folder = folder;
    }

    /** Passes on each family in order, and refuses a folder that has none stored. */
    public void forEach(Consumer<SplitTable.Stored> action) {
        if (!forEach(folder::find, family -> true, action)) {
            throw folder.error("These results have no rows in " + SplitTable.NAME
                    + ". Only the default method writes those, since release 0.3.0. Run best-matches again.");
        }
    }

    /** Passes on the wanted families among some rows of the tables, and returns whether any is stored. */
    boolean forEach(
            Function<String, Optional<Source>> rows, Predicate<String> wanted, Consumer<SplitTable.Stored> action) {
        Optional<Source> source = rows.apply(SplitTable.NAME);
        if (source.isEmpty()) {
            return false;
        }
        ReconciledTrees reconciled = new ReconciledTrees(folder);
        try (TableReader splits = TableReader.open(source.get(), SplitTable.COLUMNS.split(" "));
                TableReader trees = TableReader.open(
                        rows.apply(MatchTables.TREES).orElseGet(() -> folder.require(MatchTables.TREES)), "family")) {
            boolean any = next(splits, wanted);
            boolean more = any;
            while (any && next(trees, wanted)) {
                String family = family(trees);
                if (!more || !family(splits).equals(family)) {
                    throw trees.error("The next row of " + SplitTable.NAME
                            + " is not this family's. Give both tables as one run wrote them.");
                }
                Optional<ReconciledFamily> tree = reconciled.inRow(trees);
                Optional<SplitTable.Stored> stored = Optional.empty();
                for (; more && family(splits).equals(family); more = next(splits, wanted)) {
                    Optional<SplitTable.Stored> before = stored;
                    stored = tree.map(own -> SplitTable.read(splits, own, before));
                }
                stored.ifPresent(action);
            }
            if (more) {
                throw splits.error(
                        "This family has no row in " + MatchTables.TREES + ". Give both tables as one run wrote them.");
            }
            return any;
        }
    }

    private static boolean next(TableReader table, Predicate<String> wanted) {
        boolean more = table.next();
        while (more && !wanted.test(family(table))) {
            more = table.next();
        }
        return more;
    }

    private static String family(TableReader table) {
        return table.text(table.column("family"));
    }

    /** Passes on the pairs of the genes with some name. It takes a few species at a time, as the work grows with the square of their genes. */
    static void pass(SplitTable.Stored stored, String name, FamilyRows rows) {
        Set<String> own = stored.tree().genes().stream()
                .filter(gene -> Names.key(gene.name()).equals(Names.key(name)))
                .map(NamedGene::species)
                .collect(Collectors.toSet());
        List<String> species = stored.pairs().family().species();
        for (int from = 0; !own.isEmpty() && from < species.size(); from += SPECIES_AT_ONCE) {
            List<String> some = species.subList(from, Math.min(species.size(), from + SPECIES_AT_ONCE));
            passAll(stored.among(each -> own.contains(each) || some.contains(each)), name, rows);
        }
    }

    private static void passAll(SplitTable.Stored stored, String name, FamilyRows rows) {
        GeneFamily family = stored.pairs().family();
        List<NamedGene> genes = family.genes().stream().map(stored::gene).toList();
        BitSet named = IntStream.range(0, genes.size())
                .filter(gene -> Names.key(genes.get(gene).name()).equals(Names.key(name)))
                .collect(BitSet::new, BitSet::set, BitSet::or);

        BestMatches matches = stored.pairs().matches();
        matches.forEach((x, y) -> {
            if (named.get(x)) {
                rows.match(
                        genes.get(x),
                        genes.get(y),
                        matches.support(x, y),
                        matches.evidence(x, family.speciesOf(y)).label());
            }
        });
        List<Ortholog> pairs = stored.pairs().orthologs();
        Function<Ortholog, Multiplicity> multiplicity = Multiplicity.among(family, pairs, stored.furtherPieces());
        pairs.stream()
                .filter(pair -> named.get(pair.gene()) || named.get(pair.ortholog()))
                .forEach(pair -> rows.ortholog(
                        genes.get(pair.gene()),
                        genes.get(pair.ortholog()),
                        pair.support(),
                        EnumNames.of(multiplicity.apply(pair)),
                        pair.xenolog()));
    }
}
