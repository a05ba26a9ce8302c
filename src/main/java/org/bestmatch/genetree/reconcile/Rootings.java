package org.bestmatch.genetree.reconcile;

import static org.bestmatch.genetree.topology.UnrootedTree.opposite;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bestmatch.genetree.synteny.EventOdds;
import org.bestmatch.genetree.synteny.Synteny;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.SubtreeCache;
import org.bestmatch.genetree.topology.UnrootedTree;

/**
 * The probability of an unrooted gene tree under a {@link DtlModel}, summed over all its roots. As in Felsenstein's
 * pruning, each side has a value from which the total follows at any node, so a rearrangement costs one join for
 * each branch that it changes. For one thread.
 */
public final class Rootings {
    /** A term that is this many log units below another adds nothing to it. */
    private static final double NEGLIGIBLE = 40;

    /** A search joins each side with many others. If the ways to all genes have at most this many branches, it keeps every side on those. */
    static final int KEPT_WHOLE = 128;

    private static final int MOST_KNOWN = 4096;

    private final DtlModel model;
    private final UnrootedTree tree;
    private final Leaves leaves;

    /** The one tree that all sides are on, or nothing if each has its own. */
    private final Optional<CollapsedTree> common;

    private final int[] allGenes;
    private final SubtreeCache<Side> sides;

    /** Those of the side at hand, by the nodes of its collapsed tree. */
    private final PartialLikelihood slopes;

    /** The coefficients of a node that is the root. */
    private final EventTerms ofRoot;

    /** The rearrangements of the present tree that were asked for. A search comes to an exchange from both its ends. */
    private Map<Long, Double> known = new HashMap<>();

    public Rootings(DtlModel model, UnrootedTree tree, Leaves leaves) {
        this(model, tree, leaves, Optional.empty());
    }

    /** Returns those of a tree whose rearrangements a sparing search will ask for. */
    public static Rootings toSearch(DtlModel model, UnrootedTree tree, Leaves leaves) {
        return new Rootings(
                model, tree, leaves, Optional.of(model.waysTo(leaves)).filter(all -> all.size <= KEPT_WHOLE));
    }

    private Rootings(DtlModel model, UnrootedTree tree, Leaves leaves, Optional<CollapsedTree> common) {
        this.common = common;
        this.model = model;
        this.tree = tree;
        this.leaves = leaves;
        allGenes = new int[model.polytomies.length == 0 ? 0 : model.size];
        for (int leaf : leaves.branches()) {
            model.count(leaf, allGenes);
        }
        sides = new SubtreeCache<>(tree, this::compute, unused -> {});
        slopes = new PartialLikelihood(model.whole, allGenes, new int[0]);
        System.arraycopy(model.origins(leaves), 0, slopes.entering, 0, model.size);
        ofRoot = fromSlopes(slopes).outside.on(common.orElse(model.whole));
    }

    /** Returns the log-probability of a tree of three or more genes. */
    public double logLikelihood() {
        return around(opposite(0));
    }

    /** Returns the same, computed at the top node of a side that is no leaf. */
    public double around(int side) {
        return meet(side(tree.first(side)), side(tree.second(side)), side(opposite(side)));
    }

    /** Returns the branches on which the root is at most so many log units behind the best. It skips each side whose roots together are. */
    public BitSet rootsWithin(double margin) {
        double[] origins = model.origins(leaves);
        Map<Integer, Double> found = new HashMap<>();
        // The best root has at least its share of the sum.
        double least =
                tree.genes() < 3 ? Double.NEGATIVE_INFINITY : logLikelihood() - Math.log(tree.branches()) - margin;
        Deque<Integer> pending = new ArrayDeque<>(List.of(opposite(0)));
        while (!pending.isEmpty()) {
            int next = pending.pop();
            Side ahead = side(next);
            Side behind = side(opposite(next));
            PartialLikelihood top = model.close(
                    split(ahead, behind), ahead.inside, behind.inside, ahead.inside.logScale + behind.inside.logScale);
            found.put(UnrootedTree.branchOf(next), DtlModel.logLikelihood(top, origins));
            for (int turn = 0; turn < 2 && !tree.isLeaf(next); turn++) {
                int child = turn == 0 ? tree.first(next) : tree.second(next);
                if (rootedIn(side(child), side(turn == 0 ? tree.second(next) : tree.first(next)), behind) >= least) {
                    pending.push(child);
                }
            }
        }
        double best = Collections.max(found.values());
        return found.entrySet().stream()
                .filter(root -> root.getValue() >= best - margin)
                .map(Map.Entry::getKey)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** Returns the log-probability of the tree in which three sides meet, with the root in the first or on its branch. */
    private double rootedIn(Side holder, Side one, Side other) {
        CollapsedTree all = holder.tree().with(one.tree()).with(other.tree());
        return holder.logScale
                + one.inside.logScale
                + other.inside.logScale
                + Math.log(rootedIn(holder.on(all, model), one.on(all, model), other.on(all, model), 0));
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

    public DtlModel model() {
        return model;
    }

    /** Returns whether a side most likely arose within one species. */
    public boolean isInOneSpecies(int side) {
        return model.species().tree().isLeaf(side(side).likeliestBranch());
    }

    /** Returns the side that two others make up. */
    public Side join(Side one, Side other) {
        CollapsedTree both = one.tree().with(other.tree());
        Side a = one.on(both, model);
        Side b = other.on(both, model);
        PartialLikelihood inside = model.close(split(a, b), a.inside, b.inside, a.inside.logScale + b.inside.logScale);
        double inA = a.logScale + b.inside.logScale;
        double inB = b.logScale + a.inside.logScale;
        double top = Math.max(inside.logScale, Math.max(inA, inB));
        clearSlopes(both);
        addSlopes(a.outside, b.inside, inside, inA - top);
        addSlopes(b.outside, a.inside, inside, inB - top);
        addSlopes(ofRoot, inside, inside, inside.logScale - top);
        return finish(inside, top);
    }

    /** Returns the log-probability of the tree in which three sides meet. */
    public double meet(Side one, Side other, Side third) {
        CollapsedTree all = one.tree().with(other.tree()).with(third.tree());
        Side a = one.on(all, model);
        Side b = other.on(all, model);
        Side c = third.on(all, model);
        double inA = a.logScale + b.inside.logScale + c.inside.logScale;
        double inB = b.logScale + a.inside.logScale + c.inside.logScale;
        double inC = c.logScale + a.inside.logScale + b.inside.logScale;
        double top = Math.max(inA, Math.max(inB, inC));
        return top
                + Math.log(rootedIn(a, b, c, inA - top) + rootedIn(b, a, c, inB - top) + rootedIn(c, a, b, inC - top));
    }

    private double rootedIn(Side holder, Side one, Side other, double logWeight) {
        if (logWeight < -NEGLIGIBLE) {
            return 0;
        }
        EventTerms terms = split(one, other);
        EventTerms outside = holder.outside;
        double sum = 0;
        for (int i = 0; i < terms.tree.size; i++) {
            sum += outside.speciation[i] * terms.speciation[i]
                    + outside.duplication[i] * terms.duplication[i]
                    + outside.transfer[i] * terms.transfer[i];
        }
        for (int event = 0; event < terms.excess.length; event++) {
            sum += outside.excess[event] * terms.excess[event];
        }
        return Math.exp(logWeight) * sum;
    }

    private EventTerms split(Side a, Side b) {
        return model.split(a.inside, b.inside, a.inside.byOrder(b.inside), model.anywhere());
    }

    private Side compute(int side) {
        if (!tree.isLeaf(side)) {
            Side both = join(side(tree.first(side)), side(tree.second(side)));
            return common.isEmpty() && both.tree().size > CollapsedTree.SMALL
                    ? both.on(both.tree().keeping(both.inside.entering, slopes.entering), model)
                    : both;
        }
        PartialLikelihood gene = model.leaf(leaves, tree.gene(side));
        PartialLikelihood inside = model.on(common.orElse(gene.tree), gene);
        clearSlopes(inside.tree);
        addSlopes(ofRoot, inside, inside, 0);
        return finish(inside, inside.logScale);
    }

    private void clearSlopes(CollapsedTree shown) {
        Arrays.fill(slopes.entering, 0, shown.size, 0);
        Arrays.fill(slopes.copied, 0, shown.size, 0);
        Arrays.fill(slopes.sent, 0, shown.size, 0);
        Arrays.fill(slopes.arrived, 0, shown.size, 0);
    }

    /** The transpose of {@link DtlModel#split}: how the total depends on the genes outside a side, as the sister of a given clade within it. */
    private void addSlopes(EventTerms coefficients, PartialLikelihood given, PartialLikelihood side, double logWeight) {
        if (logWeight < -NEGLIGIBLE) {
            return;
        }
        CollapsedTree shown = given.tree;
        EventTerms outside = coefficients.tree == shown ? coefficients : coefficients.on(shown, shown.branch);
        double weight = Math.exp(logWeight);
        EventOdds odds = Synteny.toAllOutside(given.links, side.links).times(weight, weight);
        for (int i = 0; i < shown.size; i++) {
            double sends = odds.duplication() * outside.transfer[i];
            int sibling = shown.sibling[i];
            double parts =
                    sibling < 0 ? 0 : odds.speciation() * outside.speciation[shown.parent[i]] * given.entering[sibling];
            slopes.copied[i] += 2 * odds.duplication() * outside.duplication[i] * given.copied[i];
            slopes.sent[i] += sends * given.entering[i];
            slopes.entering[i] += sends * given.sent[i] + parts;
        }
        for (int event = 0; event < model.multiplied.length; event++) {
            int i = shown.nodeOf(model.multiplied[event]);
            if (i >= 0) {
                slopes.copied[i] += 2 * odds.excess() * outside.excess[event] * given.copied[i];
            }
        }
        int[] others = allGenes.length == 0 ? allGenes : new int[allGenes.length];
        Arrays.setAll(others, v -> allGenes[v] - side.genes[v]);
        for (int v : model.polytomies) {
            int i = shown.nodeOf(v);
            if (i >= 0 && model.apart(v, given.genes, others)) {
                slopes.arrived[i] += odds.speciation() * outside.speciation[i] * given.arrived[i];
            }
        }
    }

    private Side finish(PartialLikelihood inside, double logScale) {
        Side side = fromSlopes(inside);
        EventTerms outside = side.outside;
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < inside.tree.size; i++) {
            total += outside.speciation[i] + outside.duplication[i];
        }
        DtlModel.scale(outside.speciation, 1 / total);
        DtlModel.scale(outside.duplication, 1 / total);
        DtlModel.scale(outside.transfer, 1 / total);
        DtlModel.scale(outside.excess, 1 / total);
        DtlModel.scale(side.received, 1 / total);
        side.logScale = logScale + Math.log(total);
        return side;
    }

    private Side fromSlopes(PartialLikelihood inside) {
        CollapsedTree shown = inside.tree;
        Side side = new Side(inside, model.terms(shown), new double[shown.size]);
        if (model.hasTransfers) {
            model.recipients().sum(shown, slopes.sent, side.received);
        }
        for (int i = 0; i < shown.size; i++) {
            int v = shown.branch[i];
            double entering = side.setCoefficients(i, slopes.entering[i], slopes.copied[i], slopes.arrived[i], model);
            int event = model.eventOn[v];
            if (event >= 0) {
                side.outside.excess[event] =
                        model.duplication[v] * entering + model.repeat[v] * model.again[event] * slopes.copied[i];
            }
        }
        return side;
    }
}
