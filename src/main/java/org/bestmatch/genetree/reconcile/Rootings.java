package org.bestmatch.genetree.reconcile;

import static org.bestmatch.genetree.topology.UnrootedTree.opposite;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.synteny.EventOdds;
import org.bestmatch.genetree.synteny.Synteny;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.SubtreeCache;
import org.bestmatch.genetree.topology.UnrootedTree;

/**
 * The probability of an unrooted gene tree under a {@link DtlModel}, summed over all its roots. As in Felsenstein's
 * pruning, each side has a value from which the total follows at any node, so a rearrangement costs O(species) for
 * each branch that it changes. For one thread.
 */
public final class Rootings {
    /** A term that is this many log units below another adds nothing to it. */
    private static final double NEGLIGIBLE = 40;

    private static final int MOST_KNOWN = 4096;

    private final DtlModel model;
    private final UnrootedTree tree;
    private final int[] leaves;
    private final int[] allGenes;
    private final SubtreeCache<Side> sides;
    private final EventTerms terms;
    private final PartialLikelihood slopes;
    private final EventTerms ofRoot;
    private final BranchOdds anywhere;

    /** The rearrangements of the present tree that were asked for. A search comes to an exchange from both its ends. */
    private Map<Long, Double> known = new HashMap<>();

    /**
     * One side of a branch.
     *
     * @param inside its probability if the root is elsewhere
     * @param outside for the roots within it or on its branch: the total is linear in the event terms of the node
     *     across the branch, and these are the coefficients
     */
    public record Side(PartialLikelihood inside, EventTerms outside, double logScale) {}

    /** Takes the branch of each gene's species. */
    public Rootings(DtlModel model, UnrootedTree tree, int[] leaves) {
        this.model = model;
        this.tree = tree;
        this.leaves = leaves;
        allGenes = new int[model.polytomies.length == 0 ? 0 : model.size];
        for (int leaf : leaves) {
            model.count(leaf, allGenes);
        }
        sides = new SubtreeCache<>(tree, this::compute, unused -> {});
        terms = new EventTerms(model);
        anywhere = BranchOdds.even(model.size);
        slopes = new PartialLikelihood(model.size, allGenes, new int[0]);
        System.arraycopy(model.origin, 0, slopes.entering, 0, model.size);
        ofRoot = coefficients();
    }

    public DtlModel model() {
        return model;
    }

    /** Returns the log-probability of a tree of three or more genes. */
    public double logLikelihood() {
        return around(opposite(0));
    }

    /** Returns the same, computed at the top node of a side that is no leaf. */
    public double around(int side) {
        return meet(side(tree.first(side)), side(tree.second(side)), side(opposite(side)));
    }

    /** Returns the log-probability that the tree would have after a rearrangement. */
    public double after(Rearrangement move) {
        if (known.size() >= MOST_KNOWN) {
            known.clear();
        }
        return known.computeIfAbsent(move.signature(tree), unseen -> rearranged(move));
    }

    private double rearranged(Rearrangement move) {
        int[] subtrees = move.subtrees();
        Side behind = side(subtrees[0]);
        for (int i = 1; i < subtrees.length - 2; i++) {
            behind = join(behind, side(subtrees[i]));
        }
        return meet(behind, side(subtrees[subtrees.length - 2]), side(subtrees[subtrees.length - 1]));
    }

    /** Notes that a rearrangement is about to be applied. */
    public void willApply(Rearrangement move) {
        sides.forgetAround(move);
        known = new HashMap<>();
    }

    public Side side(int side) {
        return sides.get(side);
    }

    /** Returns whether a side most likely arose within one species. */
    public boolean isInOneSpecies(int side) {
        return model.species().tree().isLeaf(side(side).inside().likeliestBranch());
    }

    /** Returns the side that two others make up. */
    public Side join(Side a, Side b) {
        terms.clear();
        model.add(terms, a.inside(), b.inside(), a.inside().byOrder(b.inside()), anywhere);
        PartialLikelihood inside =
                model.close(terms, a.inside(), b.inside(), a.inside().logScale + b.inside().logScale);
        double inA = a.logScale() + b.inside().logScale;
        double inB = b.logScale() + a.inside().logScale;
        double top = Math.max(inside.logScale, Math.max(inA, inB));
        clearSlopes();
        addSlopes(a.outside(), b.inside(), inside, inA - top);
        addSlopes(b.outside(), a.inside(), inside, inB - top);
        addSlopes(ofRoot, inside, inside, inside.logScale - top);
        return finish(inside, top);
    }

    /** Returns the log-probability of the tree in which three sides meet. */
    public double meet(Side a, Side b, Side c) {
        double inA = a.logScale() + b.inside().logScale + c.inside().logScale;
        double inB = b.logScale() + a.inside().logScale + c.inside().logScale;
        double inC = c.logScale() + a.inside().logScale + b.inside().logScale;
        double top = Math.max(inA, Math.max(inB, inC));
        return top
                + Math.log(rootedIn(a, b, c, inA - top) + rootedIn(b, a, c, inB - top) + rootedIn(c, a, b, inC - top));
    }

    private double rootedIn(Side holder, Side one, Side other, double logWeight) {
        if (logWeight < -NEGLIGIBLE) {
            return 0;
        }
        terms.clear();
        model.add(terms, one.inside(), other.inside(), one.inside().byOrder(other.inside()), anywhere);
        EventTerms outside = holder.outside();
        double sum = 0;
        for (int v = 0; v < model.size; v++) {
            sum += outside.speciation[v] * terms.speciation[v]
                    + outside.duplication[v] * terms.duplication[v]
                    + outside.transfer[v] * terms.transfer[v];
        }
        for (int i = 0; i < terms.excess.length; i++) {
            sum += outside.excess[i] * terms.excess[i];
        }
        return Math.exp(logWeight) * sum;
    }

    private Side compute(int side) {
        if (!tree.isLeaf(side)) {
            return join(side(tree.first(side)), side(tree.second(side)));
        }
        PartialLikelihood inside = model.leaf(tree.gene(side), leaves[tree.gene(side)]);
        clearSlopes();
        addSlopes(ofRoot, inside, inside, 0);
        return finish(inside, inside.logScale);
    }

    private int[] others(PartialLikelihood inside) {
        int[] others = allGenes.length == 0 ? allGenes : new int[allGenes.length];
        Arrays.setAll(others, v -> allGenes[v] - inside.genes[v]);
        return others;
    }

    private void clearSlopes() {
        Arrays.fill(slopes.entering, 0);
        Arrays.fill(slopes.copied, 0);
        Arrays.fill(slopes.sent, 0);
        Arrays.fill(slopes.arrived, 0);
    }

    /** The transpose of {@link DtlModel#add}: how the total depends on the genes outside a side, as the sister of a given clade within it. */
    private void addSlopes(EventTerms outside, PartialLikelihood given, PartialLikelihood side, double logWeight) {
        if (logWeight < -NEGLIGIBLE) {
            return;
        }
        double weight = Math.exp(logWeight);
        EventOdds odds = Synteny.toAllOutside(given.links, side.links).times(weight, weight);
        int[] genes = others(side);
        for (int v = 0; v < model.size; v++) {
            double sends = odds.duplication() * outside.transfer[v];
            int sibling = model.sibling[v];
            double parts =
                    sibling < 0 ? 0 : odds.speciation() * outside.speciation[model.parent[v]] * given.entering[sibling];
            slopes.copied[v] += 2 * odds.duplication() * outside.duplication[v] * given.copied[v];
            slopes.sent[v] += sends * given.entering[v];
            slopes.entering[v] += sends * given.sent[v] + parts;
        }
        for (int i = 0; i < model.multiplied.length; i++) {
            slopes.copied[model.multiplied[i]] +=
                    2 * odds.excess() * outside.excess[i] * given.copied[model.multiplied[i]];
        }
        for (int v : model.polytomies) {
            slopes.arrived[v] += model.apart(v, given.genes, genes)
                    ? odds.speciation() * outside.speciation[v] * given.arrived[v]
                    : 0;
        }
    }

    private Side finish(PartialLikelihood inside, double logScale) {
        EventTerms outside = coefficients();
        double total = Double.MIN_NORMAL;
        for (int v = 0; v < model.size; v++) {
            total += outside.speciation[v] + outside.duplication[v];
        }
        DtlModel.scale(outside.speciation, 1 / total);
        DtlModel.scale(outside.duplication, 1 / total);
        DtlModel.scale(outside.transfer, 1 / total);
        DtlModel.scale(outside.excess, 1 / total);
        return new Side(inside, outside, logScale + Math.log(total));
    }

    /** The transpose of {@link DtlModel#close}: from the slopes by a clade's lineage to those by its event terms. */
    private EventTerms coefficients() {
        EventTerms outside = new EventTerms(model);
        double[] received = terms.transfer;
        if (model.hasTransfers) {
            model.recipients().sum(slopes.sent, received, model.scratch);
        }
        double[] arrived = slopes.arrived;
        for (int v = 0; v < model.size; v++) {
            double entering =
                    slopes.entering[v] + received[v] + (v == Tree.ROOT ? 0 : model.kept[v] * arrived[model.parent[v]]);
            outside.duplication[v] = model.duplication[v] * entering + model.repeat[v] * slopes.copied[v];
            int event = model.eventOn[v];
            if (event >= 0) {
                outside.excess[event] =
                        model.duplication[v] * entering + model.repeat[v] * model.again[event] * slopes.copied[v];
            }
            double single = entering + slopes.copied[v] - outside.duplication[v];
            outside.transfer[v] = model.transfer[v] * single;
            arrived[v] += model.ending[v] * single;
            outside.speciation[v] = model.parting[v] * arrived[v];
        }
        return outside;
    }
}
