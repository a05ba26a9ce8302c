package org.bestmatch.genetree.reconcile;

import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.synteny.EventOdds;

/**
 * Undoes the sums of a {@link DtlModel} one choice at a time: where a family begins, and what a lineage does next. Each
 * option is offered with its probability, and one is kept. For one thread.
 */
public final class Backtrack {
    /** In place of a uniform random number: always take the likeliest option. */
    public static final double LIKELIEST = -1;

    private final DtlModel model;
    private final Tree species;
    private boolean greedy;
    private double remaining;
    private double best;

    // The lineage that is being decided.
    private int branch;
    private double ofDuplication;
    private double ofExcess;
    private double ofTransfer;
    private double ofEnding;

    private Step chosen = new Step(GeneEvent.LEAF, 0, false, 0);

    /** How a lineage stands on its branch. These are the arrays of {@link PartialLikelihood}. */
    public enum State {
        ENTERING,
        COPIED,
        ARRIVED
    }

    /**
     * What a lineage does next.
     *
     * @param event an event, or {@link GeneEvent#LEAF} if it goes on undivided
     * @param split which of the clade's splits the event makes
     * @param turned whether the split's second clade is the event's first child
     * @param child the child branch that the lineage, or its first child, goes into; at a polytomy's speciation, -1
     */
    public record Step(GeneEvent event, int split, boolean turned, int child) {}

    public Backtrack(DtlModel model) {
        this.model = model;
        species = model.species().tree();
    }

    /** Returns the branch on which a family begins. */
    public int origin(PartialLikelihood root, double[] origins, double uniform) {
        begin(uniform, Math.exp(DtlModel.logLikelihood(root, origins) - root.logScale));
        int found = Tree.ROOT;
        for (int i = 0; i < root.tree.size && !isDecided(); i++) {
            int v = root.tree.branch[i];
            found = takes(origins[v] * root.entering[i]) ? v : found;
        }
        return found;
    }

    /** Returns the branch to which a donor sends a clade. */
    public int recipient(PartialLikelihood sent, int donor, double uniform) {
        begin(uniform, sentFrom(donor, sent));
        int found = donor;
        for (int i = 0; i < sent.tree.size && !isDecided(); i++) {
            int v = sent.tree.branch[i];
            found = takes(model.recipients().weight(donor, v) * sent.entering[i]) ? v : found;
        }
        return found;
    }

    private double sentFrom(int donor, PartialLikelihood lineage) {
        double factor = 1;
        int v = donor;
        for (; lineage.tree.nodeOf(v) < 0; v = species.parent(v)) {
            factor *= model.recipients().reach;
        }
        return factor * lineage.at(lineage.sent, v);
    }

    /** Begins to decide a lineage's next step, and offers the steps that leave it undivided. */
    public void start(PartialLikelihood lineage, int at, State state, double uniform) {
        branch = at;
        ofDuplication = switch (state) {
            case ENTERING -> model.duplication[at];
            case COPIED -> model.repeat[at];
            case ARRIVED -> 0;
        };
        ofExcess = model.eventOn[at] < 0 ? 0 : state == State.COPIED ? model.again[model.eventOn[at]] : 1;
        ofTransfer = state == State.ARRIVED ? 0 : (1 - ofDuplication) * model.transfer[at];
        ofEnding = state == State.ARRIVED ? 1 : (1 - ofDuplication) * model.ending[at];
        double[] values = switch (state) {
            case ENTERING -> lineage.entering;
            case COPIED -> lineage.copied;
            case ARRIVED -> lineage.arrived;
        };
        begin(uniform, lineage.at(values, at));
        for (int child = at + 1; child < species.end(at); child = species.end(child)) {
            offer(ofEnding * model.kept[child] * lineage.at(lineage.entering, child), GeneEvent.LEAF, 0, false, child);
        }
    }

    /** Offers the events that make one split, with the weights that it was added with, on the lineage's scale. */
    public void offer(int split, PartialLikelihood a, PartialLikelihood b, EventOdds odds) {
        double ofOthers = odds.duplication();
        double parts = ofEnding * odds.speciation() * model.parting[branch];
        int left = branch + 1;
        if (!species.isLeaf(branch) && model.whole.sibling[left] >= 0) {
            int right = model.whole.sibling[left];
            offer(parts * a.at(a.entering, left) * b.at(b.entering, right), GeneEvent.SPECIATION, split, false, left);
            offer(parts * b.at(b.entering, left) * a.at(a.entering, right), GeneEvent.SPECIATION, split, true, left);
        } else if (!species.isLeaf(branch) && model.apart(branch, a.genes, b.genes)) {
            offer(parts * a.at(a.arrived, branch) * b.at(b.arrived, branch), GeneEvent.SPECIATION, split, false, -1);
        }
        if (isDecided()) {
            return;
        }
        double copies = a.at(a.copied, branch) * b.at(b.copied, branch);
        offer(
                2 * ofDuplication * (ofOthers + ofExcess * odds.excess()) * copies,
                GeneEvent.DUPLICATION,
                split,
                false,
                -1);
        double sends = ofTransfer * ofOthers;
        offer(sends * a.at(a.entering, branch) * sentFrom(branch, b), GeneEvent.TRANSFER, split, false, -1);
        offer(sends * b.at(b.entering, branch) * sentFrom(branch, a), GeneEvent.TRANSFER, split, true, -1);
    }

    /** Returns whether no further offer can change the choice. */
    public boolean isDecided() {
        return !greedy && remaining < 0;
    }

    public Step chosen() {
        return chosen;
    }

    private void offer(double weight, GeneEvent event, int split, boolean turned, int child) {
        if (takes(weight)) {
            chosen = new Step(event, split, turned, child);
        }
    }

    private void begin(double uniform, double total) {
        greedy = uniform == LIKELIEST;
        remaining = uniform * total;
        best = 0;
    }

    /** Should rounding leave a draw undecided, the likeliest option stands. */
    private boolean takes(double weight) {
        if (isDecided()) {
            return false;
        }
        remaining -= weight;
        boolean likeliest = weight > best;
        best = Math.max(best, weight);
        return likeliest || isDecided();
    }
}
