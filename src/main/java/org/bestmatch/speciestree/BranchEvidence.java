package org.bestmatch.speciestree;

import java.util.List;

/**
 * What the families say of an inner branch of a species tree, against the better of the two other ways to pair the
 * four groups around it.
 *
 * @param support how often it has the most votes when the families are resampled
 * @param votes its share of the votes
 * @param families how many have a vote
 * @param rival the species of the two groups that the rival joins
 */
public record BranchEvidence(double support, double votes, double rivalVotes, int families, List<String> rival) {

    /**
     * Chance must be ruled out, and so must bias. Long-branch attraction can give a rival two thirds of the votes, however
     * many families there are, but it leaves a true branch more of the rest than noise gives to a wrong one. Without
     * a clear rival, a very short branch may have fewer still.
     */
    public boolean isContradicted() {
        return support < 0.01 && votes < (rivalVotes > 0.6 ? 0.2 : 0.1);
    }
}
