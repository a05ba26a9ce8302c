package org.bestmatch.infer;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.BitAlignment;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.Histories;

/**
 * The genes of a family that its annotation has in several pieces. The model sees each as one gene, under the name of its
 * first piece. The trees that it returns get the pieces back, as a clade in that gene's place.
 */
public final class SplitGenes {
    private final GeneFamily family;

    /** For each row, all pieces of its gene in ascending order. A whole gene is its own. */
    private final int[][] pieces;

    /** The first piece of each gene. */
    private final int[] firsts;

    private SplitGenes(GeneFamily family, int[][] pieces) {
        this.family = family;
        this.pieces = pieces;
        firsts =
                IntStream.range(0, pieces.length).filter(x -> pieces[x][0] == x).toArray();
    }

    public static SplitGenes in(GeneFamily family, Alignment alignment) {
        return new SplitGenes(family, new PieceFinder(family, alignment).find());
    }

    static SplitGenes none(GeneFamily family) {
        return new SplitGenes(
                family,
                IntStream.range(0, family.size()).mapToObj(x -> new int[] {x}).toArray(int[][]::new));
    }

    /** Returns the first piece of a row's gene. */
    int geneOf(int row) {
        return pieces[row][0];
    }

    boolean areNone() {
        return firsts.length == pieces.length;
    }

    /** Returns the alignment with the whole gene in the row of each piece. */
    Alignment filled(Alignment rows) {
        return areNone() ? rows : rows.merged(row -> pieces[row]);
    }

    /** Returns the family with one row for each gene. */
    public GeneFamily joined() {
        return areNone() ? family : family.part(firsts);
    }

    public Alignment joined(Alignment rows) {
        return areNone()
                ? rows
                : filled(rows).part(firsts, IntStream.range(0, rows.columns()).toArray());
    }

    Tree joined(Tree genes) {
        return genes.restrictedTo(leaf -> Arrays.binarySearch(firsts, family.indexOf(genes.label(leaf))) >= 0);
    }

    DistanceMatrix joined(DistanceMatrix ofPieces, Alignment rows) {
        BitAlignment bits = rows.bits();
        double[][] distances = new double[firsts.length][firsts.length];
        for (int x = 0; x < firsts.length; x++) {
            for (int y = 0; y < x; y++) {
                distances[x][y] = distance(pieces[firsts[x]], pieces[firsts[y]], ofPieces, bits);
                distances[y][x] = distances[x][y];
            }
        }
        return DistanceMatrix.adopt(joined().genes(), distances);
    }

    /** The mean over the pieces, by their shared columns. It keeps the unit of distances that the user gave. */
    private static double distance(int[] one, int[] other, DistanceMatrix distances, BitAlignment bits) {
        double sum = 0;
        double columns = 0;
        for (int i = 0; one.length + other.length > 2 && i < one.length; i++) {
            for (int y : other) {
                int shared = bits.compare(one[i], y).shared();
                sum += shared * distances.get(one[i], y);
                columns += shared;
            }
        }
        return columns > 0 ? sum / columns : distances.get(one[0], other[0]);
    }

    /** Takes the histories of the joined family. */
    Histories withPieces(Histories joined) {
        return areNone()
                ? joined
                : new Histories(
                        family,
                        joined.species(),
                        withPieces(joined.summary()),
                        joined.samples().stream().map(this::withPieces).toList());
    }

    Reconciliation withPieces(Reconciliation joined) {
        Reconciliation history = new Reconciliation(family.size());
        int[] added = new int[joined.size()];
        for (int v = 0; v < joined.size(); v++) {
            int above = v == Tree.ROOT ? Tree.NONE : added[joined.parent(v)];
            int[] own = joined.isLeaf(v) ? pieces[firsts[joined.gene(v)]] : new int[] {-1};
            int branch = joined.branch(v);
            int entry = joined.entry(v);
            double length = joined.length(v);
            for (int i = 0; i < own.length; i++) {
                if (i + 1 < own.length) {
                    above = history.add(above, GeneEvent.DUPLICATION, -1, entry, branch, length);
                    entry = branch;
                    length = 0;
                }
                added[v] = history.add(above, joined.event(v), own[i], entry, branch, length);
            }
        }
        return history;
    }
}
