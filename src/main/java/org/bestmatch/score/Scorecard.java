package org.bestmatch.score;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.family.GeneFamily;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.match.BestMatches;
import org.bestmatch.match.GeneTree;
import org.bestmatch.score.Measure.Relation;
import org.bestmatch.score.Measure.Scope;

/** The true pairs of one family beside the predicted ones, at a bit a pair. A pair that is repeated counts once. */
public final class Scorecard {
    /** The truth of a family, which any number of scorecards can share. */
    public static final class Truth {
        private final GeneFamily family;
        private final BitSet matches = new BitSet();
        private final BitSet orthologs = new BitSet();

        /** For each species, the child of the species root that it is below. Without a tree, the species itself. */
        private final int[] side;

        public Truth(GeneTree tree, Optional<SpeciesTree> species) {
            family = tree.family();
            tree.matches().forEach((x, y) -> matches.set(arc(x, y)));
            tree.forEachOrtholog((x, y) -> orthologs.set(edge(x, y)));
            side = IntStream.range(0, family.species().size())
                    .map(s -> species.map(known -> known.sideOf(s)).orElse(s))
                    .toArray();
        }

        private int arc(int x, int y) {
            return x * family.size() + y;
        }

        private int edge(int x, int y) {
            return arc(Math.min(x, y), Math.max(x, y));
        }
    }

    private final Truth truth;
    private final BitSet matches = new BitSet();
    private final BitSet orthologs = new BitSet();

    /** The predicted pairs with only one gene in this family, all of which are wrong. */
    private final Map<Relation, Long> strays = new EnumMap<>(Relation.class);

    public Scorecard(Truth truth) {
        this.truth = truth;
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
    public boolean addMatch(int x, int y) {
        return add(matches, truth.arc(x, y));
    }

    public boolean addOrtholog(int x, int y) {
        return add(orthologs, truth.edge(x, y));
    }

    void addStray(Relation relation) {
        strays.merge(relation, 1L, Long::sum);
    }

    boolean isMatch(int x, int y) {
        return truth.matches.get(truth.arc(x, y));
    }

    boolean isOrtholog(int x, int y) {
        return truth.orthologs.get(truth.edge(x, y));
    }

    public Tally tally(Measure measure) {
        boolean ofOrthologs = measure.relation() == Relation.ORTHOLOG;
        BitSet wanted = select(ofOrthologs ? truth.orthologs : truth.matches, measure);
        BitSet predicted = select(ofOrthologs ? orthologs : matches, measure);
        long count = predicted.cardinality()
                + (measure.scope() == Scope.ALL ? strays.getOrDefault(measure.relation(), 0L) : 0);
        predicted.and(wanted);
        return new Tally(wanted.cardinality(), count, predicted.cardinality());
    }

    private BitSet select(BitSet pairs, Measure measure) {
        GeneFamily family = truth.family;
        BitSet selected = new BitSet(pairs.length());
        for (int pair = pairs.nextSetBit(0); pair >= 0; pair = pairs.nextSetBit(pair + 1)) {
            int x = pair / family.size();
            int y = pair - x * family.size();
            boolean inScope =
                    measure.scope() == Scope.ALL || truth.side[family.speciesOf(x)] == truth.side[family.speciesOf(y)];
            if (inScope && (measure.relation() != Relation.RECIPROCAL || (x < y && pairs.get(truth.arc(y, x))))) {
                selected.set(pair);
            }
        }
        return selected;
    }

    private static boolean add(BitSet pairs, int pair) {
        boolean fresh = !pairs.get(pair);
        pairs.set(pair);
        return fresh;
    }
}
