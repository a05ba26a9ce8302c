package org.bestmatch.io.result;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Parallel;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.genetree.synteny.Collinearity;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Findings;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.bestmatch.orthology.match.BestHits;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Evidence;
import org.bestmatch.orthology.match.Multiplicity;
import org.bestmatch.orthology.match.Ortholog;

/** One family's rows in the tables of matches, orthologs and overruled best hits. */
final class PairRows {
    private static final int DECIMALS = 3;

    final TableRows matches = new TableRows();
    final TableRows orthologs = new TableRows();
    final TableRows hits = new TableRows();

    /** The number of matches that were left out for their support. */
    long filtered;

    private final GeneFamily family;
    private final BestMatches found;
    private final PairChoice choice;
    private final BiPredicate<Integer, Integer> chosenSpecies;
    private final byte[] name;
    private final byte[][] genes;
    private final byte[][] species;

    PairRows(Findings findings, PairChoice choice, boolean withOrder) {
        this.choice = choice;
        family = findings.family();
        found = findings.inference().matches();
        chosenSpecies = choice.forSpecies(family.species());
        name = TableRows.cell(family.name());
        genes = TableRows.cells(family.genes());
        species = TableRows.cells(family.species());
        if (choice.wanted()) {
            List<Runnable> tables = List.of(
                    this::addMatches,
                    () -> addOrthologs(findings, withOrder),
                    () -> findings.data().ifPresent(this::addHits));
            Parallel.forEach(
                    tables.size(),
                    30L * genes.length * genes.length,
                    table -> tables.get(table).run());
        }
    }

    private void addMatches() {
        Map<Evidence, byte[]> labels = new EnumMap<>(Evidence.class);
        found.forEach((x, y) -> {
            if (!isChosen(x, y)) {
                return;
            }
            double support = found.support(x, y);
            if (!choice.passes(support)) {
                filtered++;
                return;
            }
            Evidence evidence = found.evidence(x, family.speciesOf(y));
            pair(matches, x, y)
                    .add(found.contains(y, x))
                    .add(support, DECIMALS)
                    .add(labels.computeIfAbsent(evidence, kind -> TableRows.cell(kind.label())))
                    .end();
        });
    }

    private void addOrthologs(Findings findings, boolean withOrder) {
        List<Ortholog> pairs = findings.inference().orthologs();
        Function<Ortholog, Multiplicity> multiplicity = Multiplicity.among(
                family,
                pairs,
                findings.reconciled().map(ReconciledFamily::furtherPieces).orElseGet(BitSet::new));
        Map<Multiplicity, byte[]> labels = new EnumMap<>(Multiplicity.class);
        for (Ortholog pair : pairs) {
            if (choice.passes(pair.support()) && isChosen(pair.gene(), pair.ortholog())) {
                pair(orthologs, pair.gene(), pair.ortholog())
                        .add(pair.support(), DECIMALS)
                        .add(pair.xenolog())
                        .add(labels.computeIfAbsent(
                                multiplicity.apply(pair), kind -> TableRows.cell(EnumNames.of(kind))));
                if (withOrder) {
                    Collinearity places = findings.synteny().of(pair.gene(), pair.ortholog());
                    orthologs.add(
                            places == Collinearity.UNKNOWN ? "NA" : Boolean.toString(places == Collinearity.IN_PLACE));
                }
                orthologs.end();
            }
        }
    }

    private void addHits(FamilyData data) {
        BestHits.forEachOverruled(found, data.distances(), (x, y) -> {
            if (isChosen(x, y)) {
                pair(hits, x, y).end();
            }
        });
    }

    private boolean isChosen(int x, int y) {
        return chosenSpecies.test(family.speciesOf(x), family.speciesOf(y));
    }

    private TableRows pair(TableRows rows, int x, int y) {
        return rows.add(name)
                .add(genes[x])
                .add(species[family.speciesOf(x)])
                .add(genes[y])
                .add(species[family.speciesOf(y)]);
    }
}
