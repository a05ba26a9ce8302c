package org.bestmatch.simulation.score;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.simulation.score.Measure.Relation;

/**
 * Sorts predicted pairs, given by name and in any order, onto the scorecards of the true families. A tool's own families
 * may differ from those, so a pair counts in each true family that holds one of its genes. For one thread.
 */
public final class Scoreboard {
    private final Map<String, Scorecard> cards = new LinkedHashMap<>();
    private final Map<Relation, Calibration> calibrations = new EnumMap<>(Relation.class);
    private final Map<Relation, Calibration> contested = new EnumMap<>(Relation.class);
    private final Set<Stray> strays = new HashSet<>();
    private final Set<Scorecard> visited = new HashSet<>();

    /** Filled only when a pair does not name its true family. */
    private final Map<String, List<Scorecard>> byGene = new HashMap<>();

    private long unknown;
    private BiPredicate<String, String> ignored = (gene, other) -> false;

    private record Stray(Relation relation, String from, String to) {}

    public void add(Scorecard card) {
        cards.put(card.family().name(), card);
    }

    /** Passes over some of the pairs that are predicted from now on. */
    public void ignore(BiPredicate<String, String> pairs) {
        ignored = pairs;
    }

    public List<Scorecard> cards() {
        return List.copyOf(cards.values());
    }

    public Calibration calibration(Relation relation) {
        return calibrations.computeIfAbsent(relation, unseen -> new Calibration());
    }

    /** The same without the pairs that had no rival in their true family, which are right by definition. */
    public Calibration contested(Relation relation) {
        return contested.computeIfAbsent(relation, unseen -> new Calibration());
    }

    /** Returns the number of pairs with neither gene in a true family, which cannot be judged. */
    public long unknownPairs() {
        return unknown;
    }

    /** Returns the number of pairs whose genes are not in one true family, which count as wrong. */
    public long strayPairs() {
        return strays.size();
    }

    /** Returns the number of true families of two or more species that no pair has touched. */
    public long untouchedFamilies() {
        return cards.values().stream()
                .filter(card -> card.family().species().size() > 1 && !visited.contains(card))
                .count();
    }

    /**
     * Predicts a best match or a pair of orthologs.
     *
     * @param family the tool's name for the family, or the empty string
     * @param support may be NaN
     */
    public void predict(Relation relation, String family, String gene, String other, double support) {
        if (ignored.test(gene, other)) {
            return;
        }
        Scorecard named = cards.get(family);
        if (named != null && addWithin(named, relation, gene, other, support)) {
            return;
        }
        List<Scorecard> homes = homesOf(gene);
        List<Scorecard> shared = homes.stream().filter(homesOf(other)::contains).toList();
        if (shared.size() > 1) {
            throw new InputException("The genes '" + gene + "' and '" + other + "' are both in the trees '"
                    + shared.get(0).family().name() + "' and '"
                    + shared.get(1).family().name()
                    + "'. Add a column 'family' that names one.");
        }
        if (shared.isEmpty()) {
            addStray(relation, gene, other, support);
        } else {
            addWithin(shared.get(0), relation, gene, other, support);
        }
    }

    private boolean addWithin(Scorecard card, Relation relation, String gene, String other, double support) {
        int x = card.family().indexOf(gene);
        int y = card.family().indexOf(other);
        if (x < 0 || y < 0) {
            return false;
        }
        visited.add(card);
        boolean ofOrthologs = relation == Relation.ORTHOLOG;
        if (ofOrthologs ? card.addOrtholog(x, y) : card.addMatch(x, y)) {
            boolean right = ofOrthologs ? card.isOrtholog(x, y) : card.isMatch(x, y);
            calibration(relation).add(support, right);
            if (card.hasRival(y) || (ofOrthologs && card.hasRival(x))) {
                contested(relation).add(support, right);
            }
        }
        return true;
    }

    private void addStray(Relation relation, String gene, String other, double support) {
        List<Scorecard> homes =
                Stream.concat(homesOf(gene).stream(), homesOf(other).stream()).toList();
        if (homes.isEmpty()) {
            unknown++;
            return;
        }
        boolean turned = relation == Relation.ORTHOLOG && gene.compareTo(other) > 0;
        if (strays.add(new Stray(relation, turned ? other : gene, turned ? gene : other))) {
            visited.addAll(homes);
            calibration(relation).add(support, false);
            contested(relation).add(support, false);
            homes.forEach(card -> card.addStray(relation));
            if (relation == Relation.BEST_MATCH && strays.contains(new Stray(relation, other, gene))) {
                homes.forEach(card -> card.addStray(Relation.RECIPROCAL));
            }
        }
    }

    private List<Scorecard> homesOf(String gene) {
        if (byGene.isEmpty()) {
            for (Scorecard card : cards.values()) {
                List<Scorecard> alone = List.of(card);
                for (String member : card.family().genes()) {
                    byGene.merge(
                            member,
                            alone,
                            (a, b) -> Stream.concat(a.stream(), b.stream()).toList());
                }
            }
        }
        return byGene.getOrDefault(gene, List.of());
    }
}
