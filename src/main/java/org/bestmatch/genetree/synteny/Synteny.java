package org.bestmatch.genetree.synteny;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.Tuning;

/**
 * What gene order says of one family. A node of a gene tree is judged by the pairs that it parts. If any of them is
 * collinear, only those count, so that a copy which moved away does not hide the one that stayed.
 *
 * <p>The links of a clade are an array with a number for each gene of the family, and joining two takes O(genes) time.
 * The number packs how many of the clade's genes are in place with that gene, how many are homoeologous to it, and the
 * strongest conservation among those pairs.
 */
public final class Synteny {
    /** For a family without positions. Its clades have no links, and all odds are even. */
    public static final Synteny NONE = new Synteny(0);

    private static final int COUNT_BITS = 10;
    private static final int STRENGTH_SHIFT = 2 * COUNT_BITS;
    private static final int COUNT = (1 << COUNT_BITS) - 1;
    private static final int COUNTS = (1 << STRENGTH_SHIFT) - 1;

    /** A larger family is inferred without gene order, whose cost grows with the square of the genes. */
    static final int MOST_GENES = COUNT;

    /** A strength tells whether a pair is collinear, and then the two factors of its conservation, in steps of their logarithms. */
    private static final int STEPS = 32;

    private static final double STEP = 0.2;
    private static final int COLLINEAR = STEPS * STEPS;

    /** Stands for the clade's own genes, and is above any other link. */
    private static final int MEMBER = ~COUNTS & Integer.MAX_VALUE;

    private static final int[] NO_LINKS = {};
    private static final EventOdds[] APART = odds(Collinearity.APART);
    private static final EventOdds[] HOMOEOLOGOUS = odds(Collinearity.HOMOEOLOGOUS);
    private static final EventOdds[] IN_PLACE = odds(Collinearity.IN_PLACE);

    private final int[][] links;
    private final Collinearity[][] places;

    Synteny(int genes) {
        this(new int[genes][genes], new Collinearity[genes][genes]);
        for (int gene = 0; gene < genes; gene++) {
            links[gene][gene] = MEMBER;
            Arrays.fill(places[gene], Collinearity.UNKNOWN);
        }
    }

    private Synteny(int[][] links, Collinearity[][] places) {
        this.links = links;
        this.places = places;
    }

    private static EventOdds[] odds(Collinearity found) {
        return IntStream.range(0, COLLINEAR)
                .mapToObj(steps -> new Conservation(
                                Math.exp(STEP * Math.floorDiv(steps, STEPS)), Math.exp(-STEP * (steps % STEPS)))
                        .odds(found))
                .toArray(EventOdds[]::new);
    }

    void set(int x, int y, Collinearity found, Conservation kept) {
        int strength = steps(kept.collinear()) * STEPS + steps(1 / kept.apart());
        links[x][y] = switch (strength < STEPS ? Collinearity.UNKNOWN : found) {
            case UNKNOWN -> 0;
            case APART -> strength << STRENGTH_SHIFT;
            case HOMOEOLOGOUS -> ((COLLINEAR + strength) << STRENGTH_SHIFT) + (1 << COUNT_BITS);
            case IN_PLACE -> ((COLLINEAR + strength) << STRENGTH_SHIFT) + 1;
        };
        links[y][x] = links[x][y];
        places[x][y] = found;
        places[y][x] = found;
    }

    private static int steps(double factor) {
        return Math.min(STEPS - 2, (int) (Math.log(factor) / STEP));
    }

    /** Returns the links that hold in a species tree. Two subgenomes of a hybrid are homoeologous without a duplication. */
    public Synteny in(SpeciesBranches species, GeneFamily family) {
        int[] leaves = links.length == 0 ? NO_LINKS : species.leavesOf(family);
        if (IntStream.of(leaves).noneMatch(species::isSubgenome)) {
            return this;
        }
        int[][] kept = Stream.of(links).map(int[]::clone).toArray(int[][]::new);
        IntStream.range(0, leaves.length)
                .filter(x -> species.isSubgenome(leaves[x]))
                .forEach(x -> {
                    for (int y : family.genesIn(family.speciesOf(x))) {
                        kept[x][y] = places[x][y] == Collinearity.HOMOEOLOGOUS ? 0 : kept[x][y];
                    }
                });
        return new Synteny(kept, places);
    }

    /** Returns how the places of two genes compare. Between species that have lost their order, that is unknown. */
    public Collinearity of(int x, int y) {
        return links.length == 0 || links[x][y] == 0 ? Collinearity.UNKNOWN : places[x][y];
    }

    /** Returns how the two copies of a duplication lie. */
    public Collinearity ofCopies(int[] ones, int[] others) {
        Collinearity most = Collinearity.UNKNOWN;
        int inPlace = 0;
        int homoeologous = 0;
        for (int i = 0; links.length > 0 && i < ones.length; i++) {
            for (int y : others) {
                Collinearity found = places[ones[i]][y];
                inPlace += found == Collinearity.IN_PLACE ? 1 : 0;
                homoeologous += found == Collinearity.HOMOEOLOGOUS ? 1 : 0;
                most = most.or(found);
            }
        }
        return areHomoeologous(inPlace, homoeologous) ? Collinearity.HOMOEOLOGOUS : most;
    }

    /** Homoeologs pass for being in place far more often than the reverse. */
    private static boolean areHomoeologous(int inPlace, int homoeologous) {
        return homoeologous > Tuning.HOMOEOLOGOUS_SHARE * (inPlace + homoeologous);
    }

    /** Returns the links of a clade of one gene, which must not be changed. */
    public int[] linksOf(int gene) {
        return links.length == 0 ? NO_LINKS : links[gene];
    }

    public static int[] join(int[] one, int[] other) {
        int[] both = one.length == 0 ? NO_LINKS : new int[one.length];
        for (int gene = 0; gene < both.length; gene++) {
            both[gene] = (Math.max(one[gene], other[gene]) & ~COUNTS) | ((one[gene] & COUNTS) + (other[gene] & COUNTS));
        }
        return both;
    }

    /** Returns the odds of the node that joins two clades. */
    public static EventOdds between(int[] one, int[] other) {
        return odds(one, other, true);
    }

    /** Returns the odds of the node that joins a clade to all genes outside a larger one, or outside itself. */
    public static EventOdds toAllOutside(int[] clade, int[] larger) {
        return odds(clade, larger, false);
    }

    private static EventOdds odds(int[] clade, int[] other, boolean toMembers) {
        int strongest = 0;
        int inPlace = 0;
        int homoeologous = 0;
        for (int gene = 0; gene < clade.length; gene++) {
            int link = (other[gene] >= MEMBER) == toMembers ? clade[gene] : 0;
            strongest = Math.max(strongest, link);
            inPlace += link & COUNT;
            homoeologous += (link >> COUNT_BITS) & COUNT;
        }
        int strength = strongest >> STRENGTH_SHIFT;
        if (strength < COLLINEAR) {
            return APART[strength];
        }
        return (areHomoeologous(inPlace, homoeologous) ? HOMOEOLOGOUS : IN_PLACE)[strength - COLLINEAR];
    }
}
