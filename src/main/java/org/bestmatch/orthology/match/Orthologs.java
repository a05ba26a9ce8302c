package org.bestmatch.orthology.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.bestmatch.common.Parallel;
import org.bestmatch.data.family.GeneFamily;

/**
 * The reciprocal best matches that no third species shows to be separated by a duplication.
 *
 * <p>A species is such a witness when x and y have no best match in it in common. In a tree that happens exactly when
 * both subtrees under lca(x, y) hold the species, so for true best matches this is the species-overlap rule.
 */
public final class Orthologs {
    private Orthologs() {}

    /**
     * Returns the pairs by gene, then by the ortholog's species, then by ortholog. A pair's support is that of its
     * weakest link: either of its two matches, or the matches that it shares in some third species.
     */
    public static List<Ortholog> of(BestMatches matches) {
        return of(matches, (one, other) -> true);
    }

    /** The same for some pairs of species, by their numbers. Each pair of genes asks every species, so this saves much among many. */
    public static List<Ortholog> of(BestMatches matches, BiPredicate<Integer, Integer> wanted) {
        GeneFamily family = matches.family();
        int[] witnesses = IntStream.range(0, family.species().size())
                .filter(s -> family.genesIn(s).length > 1)
                .toArray();
        List<List<Ortholog>> byGene = new ArrayList<>(Collections.nCopies(family.size(), List.of()));
        long work = 20L * family.size() * witnesses.length * witnesses.length;
        Parallel.forEach(family.size(), work, x -> byGene.set(x, ofGene(matches, x, wanted, witnesses)));
        return byGene.stream().flatMap(List::stream).toList();
    }

    private static List<Ortholog> ofGene(
            BestMatches matches, int x, BiPredicate<Integer, Integer> wanted, int[] witnesses) {
        List<Ortholog> pairs = new ArrayList<>();
        for (int s = 0; s < matches.family().species().size(); s++) {
            if (!wanted.test(matches.family().speciesOf(x), s)) {
                continue;
            }
            for (int y : matches.choice(x, s).matches) {
                if (x < y && matches.contains(y, x)) {
                    addIfNoWitness(matches, x, y, witnesses, pairs);
                }
            }
        }
        return pairs;
    }

    private static void addIfNoWitness(BestMatches matches, int x, int y, int[] witnesses, List<Ortholog> pairs) {
        GeneFamily family = matches.family();
        double support = Math.min(matches.support(x, y), matches.support(y, x));
        for (int s : witnesses) {
            if (s != family.speciesOf(x) && s != family.speciesOf(y)) {
                double shared = sharedSupport(matches, matches.choice(x, s), y, support);
                if (shared < 0) {
                    return;
                }
                support = Math.min(support, shared);
            }
        }
        pairs.add(new Ortholog(x, y, support, false));
    }

    /** Returns the best support of a choice's matches that are y's too, or -1 if none is. It stops at enough. */
    private static double sharedSupport(BestMatches matches, Choice choice, int y, double enough) {
        double best = -1;
        for (int i = 0; i < choice.matches.length; i++) {
            if (matches.contains(y, choice.matches[i])) {
                if (Double.isNaN(enough)) {
                    return enough;
                }
                best = Math.max(best, Math.min(choice.support(i), matches.support(y, choice.matches[i])));
                if (!(best < enough)) {
                    break; // Also if the shared match has no support.
                }
            }
        }
        return best;
    }
}
