package org.bestmatch.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bestmatch.distance.NeighborJoining;
import org.bestmatch.family.DistanceMatrix;
import org.bestmatch.family.GeneFamily;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.quartet.CandidateRule;
import org.bestmatch.quartet.Challenge;
import org.bestmatch.quartet.Contest;
import org.bestmatch.quartet.Contests;
import org.bestmatch.tree.CommonAncestors;
import org.bestmatch.tree.Midpoint;
import org.bestmatch.tree.Tree;

/**
 * Quartets whose outgroup is the rest of a rooted guide tree, so that every pair of species has one.  The probability of a match
 * is its share of the sampled trees.
 */
public final class GuidedQuartets implements Contests {
    private final DistanceMatrix distances;
    private final CandidateRule candidates;
    private final Tree tree;
    private final MatchCounts counts;
    private final CommonAncestors ancestors;
    private final int[] leafOf;
    /** For each node of the tree, the nearest gene of its sister clade. The root has none. */
    private final List<List<Integer>> outgroups;

    private GuidedQuartets(
            GeneFamily family, DistanceMatrix distances, CandidateRule candidates, Tree tree, MatchCounts counts) {
        this.distances = distances;
        this.candidates = candidates;
        this.tree = tree;
        this.counts = counts;
        ancestors = new CommonAncestors(tree);
        leafOf = new int[family.size()];
        int[] nearest = new int[tree.size()];
        double[] depths = tree.depths();
        for (int v = tree.size() - 1; v >= 0; v--) {
            if (tree.isLeaf(v)) {
                nearest[v] = family.indexOf(tree.label(v));
                leafOf[nearest[v]] = v;
            } else {
                int first = nearest[v + 1];
                int second = nearest[tree.end(v + 1)];
                nearest[v] = depths[leafOf[first]] <= depths[leafOf[second]] ? first : second;
            }
        }
        outgroups = new ArrayList<>(List.of(List.of()));
        for (int v = 1; v < tree.size(); v++) {
            int parent = tree.parent(v);
            outgroups.add(List.of(nearest[v == parent + 1 ? tree.end(v) : parent + 1]));
        }
    }

    /** Samples the trees of a family, and judges the candidates that a rule picks. */
    public static GuidedQuartets infer(
            GeneFamily family, SpeciesTree species, Signal signal, CandidateRule candidates, long seed) {
        MatchCounts counts = new MatchCounts(family);
        int speciesCount = family.species().size();
        boolean contested = speciesCount > 1 && speciesCount < family.size();
        Tree tree = contested
                ? TreeSearch.run(family, species, signal, counts, seed)
                : Midpoint.root(NeighborJoining.classic(signal.distances()));
        return new GuidedQuartets(family, signal.distances(), candidates, tree, counts);
    }

    /** Returns about the most memory that a family takes beside its data. Without an alignment it has no columns. */
    public static long bytesFor(int genes, int columns, int states) {
        long joining = DistanceMatrix.bytesFor(genes);
        return (long) genes * genes + Math.max(joining, LikelihoodEvidence.bytesFor(genes, columns, states));
    }

    /** Returns the guide tree: the most probable rooted gene tree that was found. */
    public Tree tree() {
        return tree;
    }

    @Override
    public Contest of(int gene, int species) {
        int[] rivals = candidates.candidates(gene, species);
        if (rivals.length < 2) {
            return Contest.NONE;
        }
        double[] probability = new double[rivals.length];
        Arrays.setAll(probability, i -> counts.probability(gene, rivals[i]));
        int leader = 0;
        for (int i = 1; i < rivals.length; i++) {
            boolean nearer = distances.get(gene, rivals[i]) < distances.get(gene, rivals[leader]);
            if (probability[i] > probability[leader] || (probability[i] == probability[leader] && nearer)) {
                leader = i;
            }
        }
        int withLeader = ancestors.of(leafOf[gene], leafOf[rivals[leader]]);
        return new Challenge(
                rivals, probability, leader, rival -> outgroups.get(ancestors.of(withLeader, leafOf[rival])));
    }
}
