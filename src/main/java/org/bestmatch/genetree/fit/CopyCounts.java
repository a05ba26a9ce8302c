package org.bestmatch.genetree.fit;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.synteny.Collinearity;
import org.bestmatch.genetree.synteny.Synteny;

/** What shows a genome duplication on each branch: how many copies a lineage leaves it with, and where those lie. */
final class CopyCounts {
    /** Lineages with more copies count as having this many. */
    static final int MOST = 5;

    /** For each branch, the lineages that end it with so many copies, from 2 on. */
    final double[][] copies;

    /** Of the lineages that end a branch in several copies of a stretch, those in three or more. */
    final Trials thirdStretches;

    /** Of the duplications whose copies have known places, those that lie in two copies of a stretch. */
    final Trials collinear;

    /** The summed lengths of the lineages that run through a branch undivided, and their number. */
    private final double[] spanned;

    private final double[] lineages;

    CopyCounts(int branches) {
        copies = new double[branches][MOST + 1];
        thirdStretches = new Trials(branches);
        collinear = new Trials(branches);
        spanned = new double[branches];
        lineages = new double[branches];
    }

    void add(CopyCounts other) {
        collinear.add(other.collinear);
        thirdStretches.add(other.thirdStretches);
        for (int v = 0; v < copies.length; v++) {
            spanned[v] += other.spanned[v];
            lineages[v] += other.lineages[v];
            for (int k = 0; k <= MOST; k++) {
                copies[v][k] += other.copies[v][k];
            }
        }
    }

    /** Adds a history, but for the duplications that are doubted. */
    void add(Reconciliation history, Tree species, BitSet doubted, Synteny synteny, double weight) {
        int[] made = new int[history.size()];
        int[] apart = new int[history.size()];
        for (int v = history.size() - 1; v >= 0; v--) {
            int branch = history.branch(v);
            int parent = history.parent(v);
            GeneEvent above = parent == Tree.NONE ? GeneEvent.LEAF : history.event(parent);
            if (history.event(v) == GeneEvent.DUPLICATION) {
                made[v] += doubted.get(v) ? 0 : 1;
                Collinearity places = synteny.ofCopies(history.genes(v + 1), history.genes(history.secondChild(v)));
                collinear.add(branch, places == Collinearity.HOMOEOLOGOUS, places == Collinearity.UNKNOWN ? 0 : weight);
                apart[v] += places == Collinearity.HOMOEOLOGOUS ? 1 : 0;
                if (above == GeneEvent.DUPLICATION && history.branch(parent) == branch) {
                    made[parent] += made[v];
                    apart[parent] += apart[v];
                } else if (made[v] > 0) {
                    copies[branch][Math.min(MOST, made[v] + 1)] += weight;
                    thirdStretches.add(branch, apart[v] > 1, apart[v] > 0 ? weight : 0);
                }
            } else if (above == GeneEvent.SPECIATION
                    && history.event(v) != GeneEvent.TRANSFER
                    && species.parent(branch) == history.branch(parent)) {
                spanned[branch] += weight * history.length(v);
                lineages[branch] += weight;
            }
        }
    }

    /** Returns the length of each branch over the mean, by the genes. One that none runs through has the mean. */
    double[] exposures() {
        double mean = IntStream.range(0, spanned.length)
                .filter(v -> lineages[v] > 0)
                .mapToDouble(v -> spanned[v] / lineages[v])
                .average()
                .orElse(0);
        return IntStream.range(0, spanned.length)
                .mapToDouble(v -> lineages[v] > 0 && mean > 0 ? Rates.exposure(spanned[v] / lineages[v] / mean) : 1)
                .toArray();
    }
}
