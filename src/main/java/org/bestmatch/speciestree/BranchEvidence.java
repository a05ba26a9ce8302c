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
     * many families there are, but it leaves a true branch ahead of the third way to pair the groups. A wrong branch has no
     * such lead. Without a clear rival, a very short branch may have fewer votes still.
     */
    public boolean isContradicted() {
        double third = 1 - votes - rivalVotes;
        return support < 0.01 && (votes < 0.1 || (rivalVotes > 0.6 && votes <= third));
    }
}
