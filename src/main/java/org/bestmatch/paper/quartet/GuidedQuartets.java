package org.bestmatch.paper.quartet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.CommonAncestors;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.orthology.sampled.SampledMatches;
import org.bestmatch.orthology.sampled.SplitSample;

/**
 * The sampled gene trees, told as quartets whose outgroup is the rest of the summary tree. The likeliest candidate meets
 * each of the others once, so the verdicts are as many as the candidates.
 */
public final class GuidedQuartets implements Contests {
    private final CandidateRule candidates;

    private final DistanceMatrix distances;
    private final SampledMatches sampled;
    private final CommonAncestors ancestors;
    private final int[] leafOf;
    /** For each node of the tree, the nearest gene of its sister clade. The root has none. */
    private final List<List<Integer>> outgroups;

    /** Judges the candidates that a rule picks. */
    public GuidedQuartets(Histories histories, DistanceMatrix distances, CandidateRule candidates) {
        GeneFamily family = histories.family();
        this.candidates = candidates;
        Tree tree = histories.tree();
        this.distances = distances;
        sampled = new SampledMatches(SplitSample.of(histories, distances));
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

    @Override
    public Contest of(int gene, int species) {
        int[] rivals = candidates.candidates(gene, species);
        if (rivals.length < 2) {
            return Contest.NONE;
        }
        int[] nearestFirst = Arrays.stream(rivals)
                .boxed()
                .sorted(Comparator.comparingDouble(rival -> distances.get(gene, rival)))
                .mapToInt(Integer::intValue)
                .toArray();
        int leader = sampled.likeliest(gene, nearestFirst);
        return new Contest.Listed(Arrays.stream(rivals)
                .filter(rival -> rival != leader)
                .mapToObj(rival -> verdict(gene, leader, rival))
                .toList());
    }

    private Quartet verdict(int gene, int leader, int rival) {
        boolean tie = sampled.isMatch(gene, rival, leader);
        double probability = sampled.probability(gene, rival);
        return new Quartet(
                leader,
                rival,
                tie ? Closer.BOTH : Closer.Y1,
                tie ? probability : 1 - probability,
                outgroups.get(ancestors.of(ancestors.of(leafOf[gene], leafOf[leader]), leafOf[rival])),
                sampled.probability(gene, leader),
                probability);
    }
}
