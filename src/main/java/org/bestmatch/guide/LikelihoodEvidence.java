package org.bestmatch.guide;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bestmatch.common.Parallel;
import org.bestmatch.sequence.SubstitutionModel;

/** Evidence from the columns of an alignment. From one tree to the next, only the parts that changed are measured. */
final class LikelihoodEvidence implements SplitEvidence {
    /** How much the preference for a branch grows when its length is integrated out rather than fitted. */
    private static final double OCCAM = 0.5;

    /** The branches that one thread surveys at a time, in a large family. */
    private static final int CHUNK = 64;

    /** Roughly the operations of a survey, for each cell of a partial likelihood. */
    private static final int WORK_OF_SURVEY = 100;

    private final SubstitutionModel model;
    private final Columns columns;
    private final Pruning pruning;
    private final Subtrees subtrees;
    private final Map<Long, Survey> surveys = new HashMap<>();
    private final Map<Long, Double> lengths = new HashMap<>();
    private double logLikelihood;

    /** Takes a first tree, on which the rates of the columns are estimated. */
    LikelihoodEvidence(Signal.Sequences sequences, Topology tree) {
        model = sequences.model();
        columns = new Columns(sequences.alignment(), tree);
        pruning = new Pruning(model, columns);
        subtrees = new Subtrees(pruning);
    }

    /** Returns the memory of the two partial likelihoods at each node. */
    static long bytesFor(int genes, int columns, int states) {
        return 4L * genes * Float.BYTES * Math.min((long) columns * states, Columns.MOST_CELLS) * 11 / 10;
    }

    @Override
    public SplitCosts measure(Topology tree, LongPredicate matters) {
        for (int v = 1; v < tree.root; v++) {
            tree.length[v] = lengths.getOrDefault(tree.split(tree.clade[v]), tree.length[v]);
        }
        SplitCosts costs = new SplitCosts(tree);
        int[] inner = Arrays.stream(tree.preorder())
                .filter(v -> !tree.isLeaf(v) && v != tree.root && tree.parent[v] != tree.root)
                .toArray();
        Survey[] ofNode = new Survey[tree.size()];
        IntStream.Builder unsurveyed = IntStream.builder();
        BitSet toFit = new BitSet();
        for (int v : inner) {
            long split = tree.split(tree.clade[v]);
            Survey known = surveys.get(split);
            if (known != null && known.holdsIn(costs, matters.test(split))) {
                ofNode[v] = known;
            } else {
                unsurveyed.add(v);
                IntStream.of(v, tree.left[v], tree.right[v], tree.sibling(v), tree.parent[v])
                        .forEach(toFit::set);
            }
        }
        subtrees.adopt(tree);
        // Lengths from distances are far off, so the first tree gets a second pass.
        for (int pass = surveys.isEmpty() ? 0 : 1; pass < 2; pass++) {
            new Sides(pruning, tree, subtrees).fitLengths(toFit);
        }
        survey(tree, unsurveyed.build().toArray(), matters, ofNode);
        keepLengths(tree);
        for (int v : inner) {
            surveys.put(tree.split(tree.clade[v]), ofNode[v]);
            ofNode[v].offerTo(costs);
        }
        return costs.sealed(OCCAM);
    }

    @Override
    public double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public double weight(Supplier<ScoredTree> atWeightOne) {
        return DataWeight.of(atWeightOne.get());
    }

    private void keepLengths(Topology tree) {
        Partial first = pruning.leaf(0);
        int top = tree.sibling(0);
        logLikelihood =
                pruning.fit(first, subtrees.spectrum(top), tree.length[top]).logLikelihood();
        pruning.release(first);
        for (int v = 1; v < tree.root; v++) {
            lengths.put(tree.split(tree.clade[v]), tree.length[v]);
            logLikelihood -= v == top ? 0 : Pruning.LENGTH_COST * tree.length[v];
        }
    }

    /** Takes branches in preorder, so that those of a chunk lie close together. */
    private void survey(Topology tree, int[] branches, LongPredicate matters, Survey[] ofNode) {
        int chunks = (branches.length + CHUNK - 1) / CHUNK;
        long work = (long) WORK_OF_SURVEY
                * branches.length
                * columns.count()
                * model.alphabet().size();
        Parallel.forEach(chunks, chunks > 2 ? work : 0, chunk -> {
            Pruning own = chunks > 2 ? new Pruning(model, columns) : pruning;
            Sides sides = new Sides(own, tree, subtrees);
            BitSet wanted = new BitSet();
            Arrays.stream(branches, chunk * CHUNK, Math.min(branches.length, (chunk + 1) * CHUNK))
                    .forEach(wanted::set);
            sides.visit(wanted, v -> ofNode[v] = new Survey(own, sides, v, matters.test(sides.split(v))));
        });
    }
}
