package org.bestmatch.orthology.sampled;

import java.util.List;

/**
 * A clade that some histories split in one way. A part is a gene's number, or else the number of genes plus the place of the
 * first bipartition of that clade in its {@link SplitSample}.
 *
 * @param count the histories that have it
 * @param speciations those in which it is a speciation
 * @param replacements those in which it is a transfer whose two sides share no genome, so that neither has a rival for the other's genes
 * @param spared the genes of a hybrid that have their species in the other part, but not their subgenome
 */
public record Bipartition(int one, int other, int count, int speciations, int replacements, List<Integer> spared) {}
