package org.bestmatch.paper.quartet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Every pair of candidates, judged by a plurality vote over the outgroups. A pair is judged only when it is asked for,
 * since the winners can be found from few of them. For one thread.
 */
@SuppressWarnings("EnumOrdinal") // The tally is the innermost loop of the method, so it is an array and not a map.
public final class RoundRobin implements Contest {
    private static final Closer[] VERDICTS = Closer.values();

    private final QuartetTest test;
    private final int gene;
    private final int[] candidates;
    private final int[] outgroups;
    private final boolean abstain;
    private final int[] votes = new int[VERDICTS.length];

    RoundRobin(QuartetTest test, int gene, int[] candidates, int[] outgroups, boolean abstain) {
        this.test = test;
        this.gene = gene;
        this.candidates = candidates;
        this.outgroups = outgroups;
        this.abstain = abstain;
    }

    /** Returns the candidates in ascending order. */
    public int[] candidates() {
        return candidates.clone();
    }

    public Closer judge(int y1, int y2) {
        Arrays.fill(votes, 0);
        for (int z : outgroups) {
            Closer vote = test.judge(gene, y1, y2, z);
            if (2 * ++votes[vote.ordinal()] > outgroups.length && vote != Closer.UNRESOLVED) {
                return vote;
            }
        }
        return plurality();
    }

    @Override
    public List<Quartet> quartets() {
        List<Integer> voters = Arrays.stream(outgroups).boxed().toList();
        List<Quartet> quartets = new ArrayList<>();
        for (int i = 0; i < candidates.length; i++) {
            for (int j = i + 1; j < candidates.length; j++) {
                Arrays.fill(votes, 0);
                for (int z : outgroups) {
                    votes[test.judge(gene, candidates[i], candidates[j], z).ordinal()]++;
                }
                Closer closer = plurality();
                double share = Math.rint(1000.0 * votes[closer.ordinal()] / outgroups.length) / 1000;
                quartets.add(new Quartet(candidates[i], candidates[j], closer, share, voters, Double.NaN, Double.NaN));
            }
        }
        return quartets;
    }

    private Closer plurality() {
        Closer winner = Closer.UNRESOLVED;
        int most = 0;
        for (Closer verdict : VERDICTS) {
            int count = abstain && verdict == Closer.UNRESOLVED ? 0 : votes[verdict.ordinal()];
            if (count >= most) {
                winner = count > most ? verdict : Closer.UNRESOLVED;
                most = count;
            }
        }
        return winner;
    }
}
