package org.bestmatch.paper.quartet;

/** The paper's method: each pair of candidates is judged by a vote of outgroups that the species tree suggests. */
public record OutgroupVote(CandidateRule candidates, OutgroupRule outgroups, QuartetTest test, Unresolved unresolved)
        implements Contests {

    @Override
    public Contest of(int gene, int species) {
        int[] rivals = candidates.candidates(gene, species);
        if (rivals.length < 2) {
            return Contest.NONE;
        }
        int[] voters = outgroups.outgroups(gene, species);
        if (voters.length == 0) {
            return Contest.NONE;
        }
        RoundRobin contest = new RoundRobin(test, gene, rivals, voters, unresolved == Unresolved.ABSTAIN);
        if (unresolved != Unresolved.OMIT) {
            return contest;
        }
        return new Contest.Listed(contest.quartets().stream()
                .filter(quartet -> quartet.closer() != Closer.UNRESOLVED)
                .toList());
    }
}
