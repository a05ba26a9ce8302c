package org.bestmatch.paper.quartet;

import java.util.List;

/**
 * The verdict on two candidates for the best match of a gene: a row of the quartets table.
 *
 * @param support the share of the outgroups that voted for the verdict, or under {@code guided} its probability
 * @param outgroups the genes that root the quartet; none if the root of the guide tree does
 * @param y1Match the probability that y1 is a best match, or NaN where the method gives none
 * @param y2Match the same for y2
 */
public record Quartet(
        int y1, int y2, Closer closer, double support, List<Integer> outgroups, double y1Match, double y2Match) {}
