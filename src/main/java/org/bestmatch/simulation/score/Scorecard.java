package org.bestmatch.simulation.score;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.simulation.score.Measure.Relation;
import org.bestmatch.simulation.score.Measure.Scope;

/** The true pairs of one family beside the predicted ones. A pair that is repeated counts once. */
public final class Scorecard {
    /** The truth of a family, which any number of scorecards can share. */
    public static final class Truth {
        private final GeneFamily family;
        private final PairSet matches;

        /** With the lower number first. */
        private final PairSet orthologs;

        /** For each species, the child of the species root that it is below. Without a tree, the species itself. */
        private final int[] side;

        /** Takes the orthologs that the shape of a gene tree implies. */
        public Truth(GeneTree tree, Optional<SpeciesTree> species) {
            this(species, tree);
            tree.forEachOrtholog((x, y) -> orthologs.add(Math.min(x, y), Math.max(x, y)));
        }

        /** Takes as orthologs the genes of two species that a speciation parts in a history, which has losses too. */
        public Truth(GeneTree tree, Tree history, IntPredicate isSpeciation) {
            this(Optional.empty(), tree);
            int[] geneAt = IntStream.range(0, history.size())
                    .map(v -> family.indexOf(history.label(v)))
                    .toArray();
            for (int child = 1; child < history.size(); child++) {
                int parent = history.parent(child);
                if (isSpeciation.test(parent)) {
                    addOrthologs(genes(geneAt, parent, child), genes(geneAt, child, history.end(child)));
                }
            }
        }

        private Truth(Optional<SpeciesTree> species, GeneTree tree) {
            family = tree.family();
            matches = new PairSet(family.size());
            orthologs = new PairSet(family.size());
            tree.matches().forEach(matches::add);
            side = IntStream.range(0, family.species().size())
                    .map(s -> species.map(known -> known.sideOf(s)).orElse(s))
                    .toArray();
        }

        private static int[] genes(int[] geneAt, int from, int to) {
            return Arrays.stream(geneAt, from, to).filter(gene -> gene >= 0).toArray();
        }

        private void addOrthologs(int[] some, int[] others) {
            for (int x : some) {
                for (int y : others) {
                    if (family.speciesOf(x) != family.speciesOf(y)) {
                        orthologs.add(Math.min(x, y), Math.max(x, y));
                    }
                }
            }
        }
    }

    private final Truth truth;
    private final PairSet matches;
    private final PairSet orthologs;

    /** The predicted pairs with only one gene in this family, all of which are wrong. */
    private final Map<Relation, Long> strays = new EnumMap<>(Relation.class);

    public Scorecard(Truth truth) {
        this.truth = truth;
        matches = new PairSet(truth.family.size());
        orthologs = new PairSet(truth.family.size());
    }

    /** Returns the card of best matches that were found in the family of the truth. */
    public static Scorecard of(Truth truth, BestMatches predicted) {
        Scorecard card = new Scorecard(truth);
        predicted.forEach(card::addMatch);
        return card;
    }

    public GeneFamily family() {
        return truth.family;
    }

    /** Predicts that y is a best match of x, and returns whether that is new. */
    boolean addMatch(int x, int y) {
        return matches.add(x, y);
    }

    boolean addOrtholog(int x, int y) {
        return orthologs.add(Math.min(x, y), Math.max(x, y));
    }

    void addStray(Relation relation) {
        strays.merge(relation, 1L, Long::sum);
    }

    /** Returns whether a gene's species has another gene in the family. */
    boolean hasRival(int gene) {
        return truth.family.genesIn(truth.family.speciesOf(gene)).length > 1;
    }

    boolean isMatch(int x, int y) {
        return truth.matches.contains(x, y);
    }

    boolean isOrtholog(int x, int y) {
        return truth.orthologs.contains(Math.min(x, y), Math.max(x, y));
    }

    public Tally tally(Measure measure) {
        PairSet wanted = measure.relation() == Relation.ORTHOLOG ? truth.orthologs : truth.matches;
        PairSet predicted = measure.relation() == Relation.ORTHOLOG ? orthologs : matches;
        long outside = measure.scope() == Scope.ALL ? strays.getOrDefault(measure.relation(), 0L) : 0;
        return new Tally(
                common(wanted, wanted, measure),
                common(predicted, predicted, measure) + outside,
                common(wanted, predicted, measure));
    }

    /** Counts the pairs of a measure that are in both sets. */
    private long common(PairSet one, PairSet other, Measure measure) {
        GeneFamily family = truth.family;
        long[] count = {0};
        one.forEach((x, y) -> {
            boolean inScope =
                    measure.scope() == Scope.ALL || truth.side[family.speciesOf(x)] == truth.side[family.speciesOf(y)];
            boolean related =
                    measure.relation() != Relation.RECIPROCAL || (x < y && one.contains(y, x) && other.contains(y, x));
            count[0] += inScope && related && other.contains(x, y) ? 1 : 0;
        });
        return count[0];
    }
}
