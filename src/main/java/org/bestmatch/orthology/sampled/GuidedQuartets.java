package org.bestmatch.orthology.sampled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.CommonAncestors;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.paper.quartet.CandidateRule;
import org.bestmatch.paper.quartet.Challenge;
import org.bestmatch.paper.quartet.Contest;
import org.bestmatch.paper.quartet.Contests;

/**
 * Quartets whose outgroup is the rest of a rooted guide tree, so that every pair of species has one. The probability of a match
 * is its share of the sampled trees.
 */
public final class GuidedQuartets implements Contests {
    private final DistanceMatrix distances;
    private final CandidateRule candidates;

    private final PairShares shares;
    private final CommonAncestors ancestors;
    private final int[] leafOf;
    /** For each node of the tree, the nearest gene of its sister clade. The root has none. */
    private final List<List<Integer>> outgroups;

    /** Judges the candidates that a rule picks. The guide tree is the summary of the histories. */
    public GuidedQuartets(Histories histories, DistanceMatrix distances, CandidateRule candidates) {
        GeneFamily family = histories.family();
        this.distances = distances;
        this.candidates = candidates;
        Tree tree = histories.tree();
        shares = PairShares.ofMatches(family, histories.tally(), new Twins(family, distances));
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

    /** Returns the memory that the shares of a family's matches and orthologs take. */
    public static long bytesFor(int genes) {
        return 3 * PairShares.bytesFor(genes);
    }

    @Override
    public Contest of(int gene, int species) {
        int[] rivals = candidates.candidates(gene, species);
        if (rivals.length < 2) {
            return Contest.NONE;
        }
        double[] probability = new double[rivals.length];
        Arrays.setAll(probability, i -> shares.get(gene, rivals[i]));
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
