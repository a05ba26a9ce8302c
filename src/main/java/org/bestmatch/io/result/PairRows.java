package org.bestmatch.io.result;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.bestmatch.common.EnumNames;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.genetree.synteny.Collinearity;
import org.bestmatch.genetree.synteny.Synteny;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.orthology.match.BestHits;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Evidence;
import org.bestmatch.orthology.match.Multiplicity;
import org.bestmatch.orthology.match.Ortholog;

/** One family's rows in the tables of matches, orthologs and overruled best hits. */
public final class PairRows {
    private static final int DECIMALS = 3;

    final TableRows matches = new TableRows();
    final TableRows orthologs = new TableRows();
    final TableRows hits = new TableRows();

    /** The number of matches that were left out for their support. */
    long filtered;

    private final GeneFamily family;
    private final boolean withOrder;
    private final PairChoice choice;
    private final BiPredicate<Integer, Integer> chosenSpecies;
    private final byte[] name;
    private final byte[][] genes;
    private final byte[][] species;

    /** Takes the name to write for each gene. */
    PairRows(GeneFamily family, List<String> names, PairChoice choice, boolean withOrder) {
        this.family = family;
        this.choice = choice;
        this.withOrder = withOrder;
        chosenSpecies = choice.forSpecies(family.species());
        name = TableRows.cell(family.name());
        genes = TableRows.cells(names);
        species = TableRows.cells(family.species());
    }

    /** Adds the matches, and the best hits that they overrule if there are distances. It may run beside {@link #addOrthologs}. */
    void addMatches(BestMatches found, Optional<DistanceMatrix> distances) {
        distances.ifPresent(known -> BestHits.forEachOverruled(found, known, (x, y) -> {
            if (isChosen(x, y)) {
                pair(hits, x, y).end();
            }
        }));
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

    /** Takes the pieces of split genes that do not count as genes. */
    void addOrthologs(List<Ortholog> pairs, BitSet furtherPieces, Synteny synteny) {
        Function<Ortholog, Multiplicity> multiplicity = Multiplicity.among(family, pairs, furtherPieces);
        Map<Multiplicity, byte[]> labels = new EnumMap<>(Multiplicity.class);
        for (Ortholog pair : pairs) {
            if (choice.passes(pair.support()) && isChosen(pair.gene(), pair.ortholog())) {
                pair(orthologs, pair.gene(), pair.ortholog())
                        .add(pair.support(), DECIMALS)
                        .add(pair.xenolog())
                        .add(labels.computeIfAbsent(
                                multiplicity.apply(pair), kind -> TableRows.cell(EnumNames.of(kind))));
                if (withOrder) {
                    Collinearity places = synteny.of(pair.gene(), pair.ortholog());
                    orthologs.add(
                            places == Collinearity.UNKNOWN ? "NA" : Boolean.toString(places == Collinearity.IN_PLACE));
                }
                orthologs.end();
            }
        }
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
