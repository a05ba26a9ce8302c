package org.bestmatch.genetree.search;

import static org.bestmatch.genetree.topology.UnrootedTree.branchOf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.Leaves;
import org.bestmatch.genetree.reconcile.Rootings;
import org.bestmatch.genetree.search.Survey.Scored;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.Tempering;
import org.bestmatch.genetree.topology.TreeEvidence;
import org.bestmatch.genetree.topology.TreeEvidence.Measured;
import org.bestmatch.genetree.topology.UnrootedTree;

/**
 * Rearranges a tree in place until no move raises its posterior: the tempered likelihood of the data times the
 * probability of the tree given the species tree. After a move, only the branches near it are surveyed again.
 */
public final class HillClimb {
    private final UnrootedTree tree;
    private final TreeEvidence evidence;
    private final Leaves leaves;
    private final boolean sparing;
    private Rootings rootings;
    private final MoveMemory memory;

    /** The plausible moves that begin at each branch. */
    private final List<List<Scored>> surveys;

    private final double[] supports;
    private final int[] surveyedAt;
    private final BitSet pending = new BitSet();

    /** The trees of this climb, by hash. Estimated gains need not add up to 0 around a circle, so none is entered twice. */
    private final Set<Long> visited = new HashSet<>();

    private long current;

    /** Takes a tree with fitted lengths, and its data. */
    HillClimb(UnrootedTree tree, TreeEvidence evidence, DtlModel model, Leaves leaves, boolean sparing) {
        this.sparing = sparing;
        this.tree = tree;
        this.evidence = evidence;
        this.leaves = leaves;
        rootings = rootingsBy(model);
        memory = new MoveMemory(tree, evidence);
        surveys = new ArrayList<>(Collections.nCopies(tree.branches(), List.of()));
        supports = new double[tree.branches()];
        surveyedAt = new int[tree.branches()];
    }

    /** Has the next climbs judge the tree by a model. */
    public void use(DtlModel model) {
        rootings = rootingsBy(model);
    }

    private Rootings rootingsBy(DtlModel model) {
        return sparing ? Rootings.toSearch(model, tree, leaves) : new Rootings(model, tree, leaves);
    }

    /** Climbs from where the tree stands. The result holds until the tree next moves. */
    public Neighborhood climb(Tempering tempering) {
        visited.clear();
        visited.add(current);
        innerBranches().forEach(pending::set);
        for (int pass = 0; !pending.isEmpty(); pass++) {
            for (int side : tree.preorder()) {
                if (pending.get(branchOf(side))) {
                    survey(branchOf(side), tempering, pass < Tuning.MOST_PASSES);
                }
            }
            innerBranches().filter(this::isOutdated).forEach(pending::set);
        }
        Map<Long, Measured> distinct = new LinkedHashMap<>();
        surveys.forEach(survey -> survey.forEach(scored -> distinct.merge(
                scored.measured().move().signature(tree), scored.measured(), (a, b) -> a.gain() >= b.gain() ? a : b)));
        return new Neighborhood(
                tree,
                List.copyOf(distinct.values()),
                innerBranches().mapToObj(branch -> supports[branch]).toList(),
                evidence.resolution(),
                sparing ? rootings.rootsWithin(Tuning.HOPELESS_ROOT)::get : branch -> true);
    }

    /** Applies a move of the last neighborhood, whether it gains or not. Several in a row must share no node. */
    public void apply(Rearrangement move) {
        current += move.signature(tree);
        evidence.willApply(move);
        rootings.willApply(move);
        memory.applied(move);
        tree.apply(move);
        for (int branch : move.path()) {
            reopen(2 * branch);
        }
        for (int side : move.subtrees()) {
            reopen(side);
            if (!tree.isLeaf(side)) {
                reopen(tree.first(side));
                reopen(tree.second(side));
            }
        }
    }

    private void survey(int branch, Tempering tempering, boolean mayMove) {
        supports[branch] = evidence.support(branch);
        List<Scored> found =
                new Survey(tree, evidence, memory, rootings, tempering, branch, sparing).run(supports[branch]);
        pending.clear(branch);
        surveyedAt[branch] = memory.time();
        surveys.set(branch, List.copyOf(found.subList(0, Math.min(found.size(), Tuning.MOVES_FOR_BRANCH))));
        for (Scored scored : found) {
            Rearrangement move = scored.measured().move();
            if (mayMove && scored.gain() > Tuning.LEAST_GAIN && visited.add(current + move.signature(tree))) {
                apply(move);
                return;
            }
        }
    }

    private IntStream innerBranches() {
        return IntStream.range(tree.genes(), tree.branches());
    }

    private void reopen(int side) {
        pending.set(branchOf(side), tree.isInner(branchOf(side)));
    }

    /** Returns whether a move that begins at a branch goes through a part of the tree that has changed since. */
    private boolean isOutdated(int branch) {
        return surveys.get(branch).stream()
                .anyMatch(scored -> !memory.standsSince(scored.measured().move(), surveyedAt[branch]));
    }
}
