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

    /** Chance must be ruled out, and so must the excess that unequal rates cause on a very short branch. */
    public boolean isContradicted() {
        return support < 0.01 && (rivalVotes > 0.6 || votes < 0.1);
    }
}
