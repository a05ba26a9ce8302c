package org.bestmatch.orthology.match;

/**
 * An unordered pair of orthologs, by their numbers in the family, with {@code gene < ortholog}.
 *
 * @param support from 0 to 1, or NaN where the method gives none
 * @param xenolog whether a transfer parts them, and not a speciation
 */
public record Ortholog(int gene, int ortholog, double support, boolean xenolog) {}
