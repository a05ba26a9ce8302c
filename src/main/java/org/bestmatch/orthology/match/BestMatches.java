package org.bestmatch.orthology.match;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.bestmatch.common.Parallel;
import org.bestmatch.data.family.GeneFamily;

/**
 * The best match graph of a family: for each gene, its closest relatives in every other species. Genes and species go
 * by their numbers in the {@link GeneFamily}.
 */
public final class BestMatches {
    private static final Choice OWN_SPECIES = new Choice(new int[0], Evidence.ONLY_CANDIDATE);
    private static final int GENES_AT_ONCE = 256;

    private final GeneFamily family;
    private final Choice[][] choices;

    /** The same matches as a bit for each pair, which is much quicker to ask. */
    private final BitSet[] matchesOf;

    /** Decides among the two or more genes that a species has. It is called from several threads. */
    public interface Chooser {
        Choice choose(int gene, int species);
    }

    private BestMatches(GeneFamily family, Choice[][] choices) {
        this.family = family;
        this.choices = choices;
        this.matchesOf = new BitSet[choices.length];
        Arrays.setAll(matchesOf, x -> new BitSet(choices.length));
        forEach((x, y) -> matchesOf[x].set(y));
    }

    /** Asks the chooser wherever there is a choice, and gives a sole candidate the support {@code certainty}. */
    public static BestMatches choose(GeneFamily family, double certainty, Chooser chooser) {
        int speciesCount = family.species().size();
        Choice[] sole = new Choice[speciesCount];
        for (int s = 0; s < speciesCount; s++) {
            int[] genes = family.genesIn(s);
            if (genes.length == 1) {
                sole[s] = new Choice(genes, new double[] {certainty}, Evidence.ONLY_CANDIDATE);
            }
        }
        Choice[][] choices = new Choice[family.size()][speciesCount];
        // A species at a time, so that the distances of its genes stay in the cache.
        int parts = family.size() / GENES_AT_ONCE + 1;
        Parallel.forEach(speciesCount * parts, 30L * family.size() * family.size(), task -> {
            int s = task / parts;
            int first = task % parts * GENES_AT_ONCE;
            for (int x = first; x < Math.min(first + GENES_AT_ONCE, family.size()); x++) {
                if (s == family.speciesOf(x)) {
                    choices[x][s] = OWN_SPECIES;
                } else {
                    choices[x][s] = sole[s] != null ? sole[s] : chooser.choose(x, s);
                }
            }
        });
        return new BestMatches(family, choices);
    }

    /** Joins the matches of some parts of a family. A gene that is in several has its matches in each. */
    public static BestMatches ofParts(GeneFamily family, List<BestMatches> parts) {
        Choice[][] choices = new Choice[family.size()][family.species().size()];
        Arrays.stream(choices).forEach(row -> Arrays.fill(row, OWN_SPECIES));
        for (BestMatches part : parts) {
            int[] numbers =
                    part.family.genes().stream().mapToInt(family::indexOf).toArray();
            for (int x = 0; x < numbers.length; x++) {
                for (Choice choice : part.choices[x]) {
                    if (choice.matches.length > 0) {
                        int species = family.speciesOf(numbers[choice.matches[0]]);
                        choices[numbers[x]][species] = choices[numbers[x]][species].and(choice.renumbered(numbers));
                    }
                }
            }
        }
        return new BestMatches(family, choices);
    }

    /** Returns about the memory that the matches of a family take, with their rows in a table. */
    public static long bytesFor(GeneFamily family) {
        return 200L * family.size() * family.species().size() + (long) family.size() * family.size() / Byte.SIZE;
    }

    /** Returns the matches among the pairs that pass. */
    public BestMatches among(BiPredicate<Integer, Integer> passes) {
        Choice[][] kept = new Choice[choices.length][];
        for (int x = 0; x < kept.length; x++) {
            int gene = x;
            kept[x] = Arrays.stream(choices[x])
                    .map(choice -> choice.among(y -> passes.test(gene, y)))
                    .toArray(Choice[]::new);
        }
        return new BestMatches(family, kept);
    }

    public GeneFamily family() {
        return family;
    }

    /** Returns the best matches of a gene in a species, in ascending order. It has none in its own. */
    public int[] matches(int gene, int species) {
        return choices[gene][species].matches.clone();
    }

    /** Passes on each gene with each of its matches: by gene, then by species, then by match. */
    public void forEach(PairConsumer action) {
        for (int x = 0; x < choices.length; x++) {
            for (Choice choice : choices[x]) {
                for (int y : choice.matches) {
                    action.accept(x, y);
                }
            }
        }
    }

    /** Returns how the matches of a gene in another species were decided. */
    public Evidence evidence(int gene, int species) {
        return choices[gene][species].evidence;
    }

    /** Returns whether y is a best match of x. */
    public boolean contains(int x, int y) {
        return matchesOf[x].get(y);
    }

    /** Returns whether x and y are best matches of each other. */
    public boolean isReciprocal(int x, int y) {
        return contains(x, y) && contains(y, x);
    }

    /** Returns the probability that the match y of x is right, or NaN if it is no match or the method gives none. */
    public double support(int x, int y) {
        return choices[x][family.speciesOf(y)].supportOf(y);
    }

    Choice choice(int gene, int species) {
        return choices[gene][species];
    }
}
