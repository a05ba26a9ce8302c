package org.bestmatch.simulation.sequence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.data.tree.Tree;

/**
 * Evolves a random sequence from the root of a tree to its leaves. Time is linear in nodes × sites, and memory in the
 * alignment that it returns. Safe for many threads.
 */
public final class Evolver {
    /** The most sites at the root. */
    public static final int MAX_LENGTH = 1_000_000;

    static final int MAX_COLUMNS = 5_000_000;

    private final Alphabet alphabet;
    private final Substitutions substitutions;
    private final RateVariation siteRates;
    private final Indels indels;
    private final int length;
    private final double scale;

    /**
     * Sets how sequences evolve.
     *
     * @param length the number of sites at the root
     * @param scale the factor on every branch length
     */
    public Evolver(SubstitutionModel model, RateVariation siteRates, Indels indels, int length, double scale) {
        this.alphabet = model.alphabet();
        this.substitutions = new Substitutions(model);
        this.siteRates = siteRates;
        this.indels = indels;
        this.length = length;
        this.scale = scale;
    }

    /** Returns about the most memory that evolving along a tree takes, unless insertions abound. */
    public long bytesFor(Tree geneTree) {
        return (4L * geneTree.size() + 64) * length;
    }

    /** Returns the alignment that depends on the tree, the family's name and the seed alone. */
    public Alignment evolve(Tree geneTree, String family, long seed) {
        return evolve(geneTree, Seeds.stream(seed, "sequences of " + family));
    }

    /**
     * Returns the true alignment of the leaves, which must have distinct labels. A negative length counts as 0, and the
     * order of children makes no difference.
     */
    public Alignment evolve(Tree geneTree, UniformRandomProvider random) {
        Tree tree = geneTree.sorted();
        SiteChain columns = new SiteChain(siteRates.sampler(random));
        Descent descent = new Descent(substitutions, indels, columns, length, random);
        Sequence[] sequences = new Sequence[tree.size()];
        sequences[Tree.ROOT] = descent.root();
        for (int v = 1; v < tree.size(); v++) {
            int parent = tree.parent(v);
            sequences[v] = descent.child(sequences[parent], scaledLength(tree, v));
            if (tree.end(v) == tree.end(parent)) {
                // That was its last child, so its memory can go.
                sequences[parent] = Sequence.EMPTY;
            }
        }
        return align(tree, sequences, columns);
    }

    private double scaledLength(Tree tree, int v) {
        double scaled = scale * Math.max(0, tree.length(v));
        if (!Double.isFinite(scaled)) {
            String node = tree.isLeaf(v) ? "'" : "an ancestor of '";
            throw new InputException("The branch above " + node + tree.label(tree.end(v) - 1)
                    + "' has no finite length. Give every branch a length in substitutions per site.");
        }
        return scaled;
    }

    private Alignment align(Tree tree, Sequence[] sequences, SiteChain columns) {
        int[] leaves = tree.leaves();
        BitSet surviving = new BitSet();
        for (int leaf : leaves) {
            for (int column : sequences[leaf].columns) {
                surviving.set(column);
            }
        }
        int[] places = columns.places(surviving);
        byte[] gaps = new byte[surviving.cardinality()];
        Arrays.fill(gaps, alphabet.letter(alphabet.missing()));
        Map<String, byte[]> rows = new HashMap<>();
        for (int leaf : leaves) {
            Sequence sequence = sequences[leaf];
            byte[] row = gaps.clone();
            for (int site = 0; site < sequence.length(); site++) {
                row[places[sequence.columns[site]]] = alphabet.letter(sequence.states[site]);
            }
            rows.put(tree.label(leaf), row);
        }
        return Alignment.of(alphabet, rows);
    }
}
