package org.bestmatch.io.result;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bestmatch.common.Names;

/**
 * Which rows the tables of pairs get, and how they are stored. They grow with the square of the species.
 *
 * @param wanted whether they are written at all
 * @param of the species that one gene of a pair must be from, or none for no such limit
 * @param among the species that both must be from, or none for no such limit
 */
public record PairChoice(boolean wanted, boolean compressed, double minSupport, List<String> of, List<String> among) {
    boolean passes(double support) {
        return minSupport == 0 || support >= minSupport;
    }

    /** Returns the test of two of these species, by their positions. */
    BiPredicate<Integer, Integer> forSpecies(List<String> species) {
        if (of.isEmpty() && among.isEmpty()) {
            return (a, b) -> true;
        }
        boolean[] either = chosen(of, species);
        boolean[] both = chosen(among, species);
        return (a, b) -> (either[a] || either[b]) && both[a] && both[b];
    }

    /** Returns the test of a species against some names. All pass if there are none. */
    static Predicate<String> isOneOf(List<String> names) {
        Set<String> keys = names.stream().map(Names::key).collect(Collectors.toSet());
        return species -> keys.isEmpty() || keys.contains(Names.key(species));
    }

    private static boolean[] chosen(List<String> names, List<String> species) {
        Predicate<String> test = isOneOf(names);
        boolean[] chosen = new boolean[species.size()];
        for (int s = 0; s < chosen.length; s++) {
            chosen[s] = test.test(species.get(s));
        }
        return chosen;
    }
}
