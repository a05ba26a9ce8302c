package org.bestmatch.genetree.sample;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.clock.Dating;
import org.bestmatch.genetree.clock.Pace;
import org.bestmatch.genetree.clock.RelaxedClock;
import org.bestmatch.genetree.reconcile.Backtrack;
import org.bestmatch.genetree.reconcile.Backtrack.State;
import org.bestmatch.genetree.reconcile.Backtrack.Step;
import org.bestmatch.genetree.reconcile.BranchOdds;
import org.bestmatch.genetree.reconcile.Clock;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.EventTerms;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Leaves;
import org.bestmatch.genetree.reconcile.PartialLikelihood;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.CladeGraph.Clade;
import org.bestmatch.genetree.sample.CladeGraph.Split;
import org.bestmatch.genetree.synteny.EventOdds;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.Tempering;

/**
 * The posterior over all trees, roots and reconciliations of a {@link CladeGraph}, summed by one dynamic programme in
 * O(splits) joins (after Szöllősi et al. 2013). Backtracking then draws independent histories, each in time
 * about linear in its genes. For one thread.
 */
public final class Amalgamation {
    /** A split whose parts are this many log units behind another's is never drawn. Most roots of a large tree are. */
    private static final double HOPELESS = 60;

    private final CladeGraph graph;
    private final DtlModel model;
    private final Backtrack backtrack;
    private final RelaxedClock speciationClock;
    private final RelaxedClock duplicationClock;
    private final Dating dating;
    private final Leaves leaves;
    private final double[] origins;
    private final PartialLikelihood[] lineages;

    /** For each clade and split, the weights of the events, on the scale of its lineage. */
    private final EventOdds[][] weights;
    /** The same for the places of the events. */
    private final BranchOdds[][] places;

    private final Pace[] paces;

    /** For each clade, the splits that those are of. */
    private final List<List<Split>> viable = new ArrayList<>();

    /** A clade whose history is yet to be drawn. */
    private record Pending(Clade clade, int parent, int branch, State state, double stem) {}

    /** Takes one of the prior's models, and how far the data are trusted. */
    public Amalgamation(CladeGraph graph, Leaves leaves, Prior prior, DtlModel model, Tempering trust) {
        this.graph = graph;
        this.model = model;
        this.leaves = leaves;
        origins = model.origins(leaves);
        Clock clock = prior.rates().shared().clock();
        backtrack = new Backtrack(model);
        speciationClock = new RelaxedClock(clock.speciation(), graph.resolution());
        duplicationClock = new RelaxedClock(clock.duplication(), graph.resolution());
        dating = prior.dating();
        lineages = new PartialLikelihood[graph.clades().size()];
        weights = new EventOdds[lineages.length][];
        places = new BranchOdds[lineages.length][];
        paces = new Pace[lineages.length];
        Arrays.fill(paces, Pace.UNKNOWN);

        for (Clade clade : graph.clades()) {
            viable.add(viable(clade.splits, trust));
            lineages[clade.index] = clade.splits.isEmpty() ? model.leaf(leaves, clade.gene) : sum(clade, trust);
        }
    }

    private List<Split> viable(List<Split> splits, Tempering tempering) {
        if (splits.size() <= Tuning.MOVES_FOR_BRANCH || !model.hasManySpecies()) {
            return splits;
        }
        double top = splits.stream()
                .mapToDouble(split -> logWeight(split, tempering))
                .max()
                .orElseThrow();
        return splits.stream()
                .filter(split -> logWeight(split, tempering) >= top - HOPELESS)
                .toList();
    }

    private double logWeight(Split split, Tempering tempering) {
        return split.gain(tempering) + of(split.a()).logScale + of(split.b()).logScale;
    }

    private PartialLikelihood sum(Clade clade, Tempering tempering) {
        List<Split> splits = viable.get(clade.index);
        double[] logWeights = new double[splits.size()];
        double top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < splits.size(); i++) {
            logWeights[i] = logWeight(splits.get(i), tempering);
            top = Math.max(top, logWeights[i]);
        }
        List<EventTerms> ofSplits = new ArrayList<>();
        EventOdds[] ofSplit = new EventOdds[splits.size()];
        places[clade.index] = new BranchOdds[splits.size()];
        for (int i = 0; i < splits.size(); i++) {
            Split split = splits.get(i);
            double weight = Math.exp(logWeights[i] - top);
            ofSplit[i] = of(split.a())
                    .byOrder(of(split.b()))
                    .times(
                            weight * byClock(clade, split, speciationClock),
                            weight * byClock(clade, split, duplicationClock));
            places[clade.index][i] = byAge(placed(clade, split));
            ofSplits.add(model.split(of(split.a()), of(split.b()), ofSplit[i], places[clade.index][i]));
        }
        EventTerms terms =
                model.narrowed(ofSplits.stream().reduce(EventTerms::plus).orElseThrow());
        Split first = splits.get(0);
        int speciation = dating.applies(graph.resolution()) ? model.likeliestSpeciation(terms) : Tree.NONE;
        paces[clade.index] = speciation == Tree.NONE
                ? paces[first.a().index].with(paces[first.b().index])
                : dating.pace(clade.depth, speciation);
        PartialLikelihood lineage = model.close(terms, of(first.a()), of(first.b()), top);
        double rescale = Math.exp(top - lineage.logScale);
        for (int i = 0; i < ofSplit.length; i++) {
            ofSplit[i] = ofSplit[i].times(rescale, rescale);
        }
        weights[clade.index] = ofSplit;
        return lineage;
    }

    private BranchOdds byAge(Split split) {
        return dating.odds(
                paces[split.a().index], split.depthA(), paces[split.b().index], split.depthB(), graph.resolution());
    }

    private double byClock(Clade clade, Split split, RelaxedClock clock) {
        return !graph.slides(clade)
                ? clock.weight(split.depthA(), split.depthB())
                : clock.rootWeight(split.a().depth, split.b().depth, split.stemA());
    }

    /** Returns the logarithm of the sum over all histories. */
    public double logLikelihood() {
        return DtlModel.logLikelihood(of(graph.root()), origins);
    }

    /** Draws independent histories. */
    public List<Reconciliation> draw(int count, UniformRandomProvider random) {
        return IntStream.range(0, count)
                .mapToObj(i -> draw(random::nextDouble, move -> {}))
                .toList();
    }

    /** Draws a history, and returns the rearrangements that make its tree. */
    List<Rearrangement> drawMoves(UniformRandomProvider random) {
        List<Rearrangement> moves = new ArrayList<>();
        draw(random::nextDouble, moves::add);
        return moves;
    }

    /** Returns the history that takes the likeliest step at each choice, from the root down. */
    Reconciliation likeliest() {
        return draw(() -> Backtrack.LIKELIEST, move -> {});
    }

    private Reconciliation draw(DoubleSupplier uniform, Consumer<Rearrangement> moves) {
        Reconciliation history = new Reconciliation(graph.genes());
        Deque<Pending> pending = new ArrayDeque<>();
        int origin = backtrack.origin(of(graph.root()), origins, uniform.getAsDouble());
        pending.push(new Pending(graph.root(), Tree.NONE, origin, State.ENTERING, 0));
        while (!pending.isEmpty()) {
            follow(pending.pop(), history, pending, uniform, moves);
        }
        return history;
    }

    /** Follows a lineage to its next event, and adds that to the history. */
    private void follow(
            Pending lineage,
            Reconciliation history,
            Deque<Pending> pending,
            DoubleSupplier uniform,
            Consumer<Rearrangement> moves) {
        Clade clade = lineage.clade();
        if (clade.splits.isEmpty()) {
            history.add(
                    lineage.parent(),
                    GeneEvent.LEAF,
                    clade.gene,
                    lineage.branch(),
                    leafOf(lineage, uniform),
                    lineage.stem());
            return;
        }
        int branch = lineage.branch();
        Step step = choose(clade, branch, lineage.state(), uniform);
        while (step.event() == GeneEvent.LEAF) {
            branch = step.child();
            step = choose(clade, branch, State.ENTERING, uniform);
        }
        int node = history.add(lineage.parent(), step.event(), -1, lineage.branch(), branch, lineage.stem());
        Split split = placed(clade, viable.get(clade.index).get(step.split()));
        if (split.move() != null) {
            moves.accept(split.move().move());
        }
        Clade first = step.turned() ? split.b() : split.a();
        Clade second = step.turned() ? split.a() : split.b();
        State state = step.event() == GeneEvent.DUPLICATION
                ? State.COPIED
                : step.event() == GeneEvent.SPECIATION && step.child() < 0 ? State.ARRIVED : State.ENTERING;
        int ofFirst = step.child() < 0 ? branch : step.child();
        int ofSecond = step.event() == GeneEvent.TRANSFER
                ? backtrack.recipient(of(second), branch, uniform.getAsDouble())
                : step.child() < 0 ? branch : model.species().tree().end(ofFirst);
        pending.push(new Pending(second, node, ofSecond, state, step.turned() ? split.stemA() : split.stemB()));
        pending.push(new Pending(first, node, ofFirst, state, step.turned() ? split.stemB() : split.stemA()));
    }

    /** Returns the branch of a gene: its species, or the subgenome that its lineage is followed into. */
    private int leafOf(Pending lineage, DoubleSupplier uniform) {
        int leaf = leaves.branches()[lineage.clade().gene];
        if (!model.species().isSubgenome(leaf)) {
            return leaf;
        }
        int branch = lineage.branch();
        for (State state = lineage.state(); !model.species().tree().isLeaf(branch); state = State.ENTERING) {
            branch = choose(lineage.clade(), branch, state, uniform).child();
        }
        return branch;
    }

    private Step choose(Clade clade, int branch, State state, DoubleSupplier uniform) {
        backtrack.start(of(clade), branch, state, uniform.getAsDouble());
        EventOdds[] ofSplit = weights[clade.index];
        List<Split> splits = viable.get(clade.index);
        for (int i = 0; i < splits.size() && !backtrack.isDecided(); i++) {
            Split split = splits.get(i);
            BranchOdds where = places[clade.index][i];
            backtrack.offer(
                    i, of(split.a()), of(split.b()), ofSplit[i].times(where.atEnd()[branch], where.along()[branch]));
        }
        return backtrack.chosen();
    }

    /** Puts the root where on its branch it balances the two sides best. */
    private Split placed(Clade clade, Split split) {
        if (!graph.slides(clade)) {
            return split;
        }
        double length = split.stemA();
        double stem = Math.max(0, Math.min(length, (length + split.b().depth - split.a().depth) / 2));
        return new Split(split.a(), stem, split.b(), length - stem, split.move());
    }

    private PartialLikelihood of(Clade clade) {
        return lineages[clade.index];
    }
}
