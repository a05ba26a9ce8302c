package org.bestmatch.paper.quartet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The likeliest candidate meets each of the others once, so the verdicts are as many as the candidates. It ties with
 * those that are more likely best matches than not, or as likely as itself, and beats the rest.
 */
public final class Challenge implements Contest {
    private final int[] candidates;
    private final double[] probabilities;
    private final int leader;
    private final IntFunction<List<Integer>> outgroups;

    /**
     * Takes over the arrays.
     *
     * @param candidates in ascending order
     * @param probabilities that each is a best match, in thousandths
     * @param leader the position of the likeliest
     * @param outgroups gives the genes that root the quartet of the leader and another candidate
     */
    public Challenge(int[] candidates, double[] probabilities, int leader, IntFunction<List<Integer>> outgroups) {
        this.candidates = candidates;
        this.probabilities = probabilities;
        this.leader = leader;
        this.outgroups = outgroups;
    }

    /** Returns the leader and those that tie with it, in ascending order. */
    public int[] winners() {
        return IntStream.range(0, candidates.length)
                .filter(this::wins)
                .map(i -> candidates[i])
                .toArray();
    }

    /** Returns the probability that a candidate is a best match. */
    public double probability(int candidate) {
        return probabilities[Arrays.binarySearch(candidates, candidate)];
    }

    @Override
    public List<Quartet> quartets() {
        List<Quartet> quartets = new ArrayList<>(candidates.length - 1);
        for (int i = 0; i < candidates.length; i++) {
            if (i != leader) {
                quartets.add(new Quartet(
                        candidates[leader],
                        candidates[i],
                        wins(i) ? Closer.BOTH : Closer.Y1,
                        wins(i) ? probabilities[i] : 1 - probabilities[i],
                        outgroups.apply(candidates[i]),
                        probabilities[leader],
                        probabilities[i]));
            }
        }
        return quartets;
    }

    private boolean wins(int position) {
        return probabilities[position] >= Math.min(0.5, probabilities[leader])
                && (position == leader || probabilities[position] > 0);
    }
}
