package org.bestmatch.paper.quartet;

/** The quartet evidence of a family. It is called from several threads. */
public interface Contests {
    /** Returns the verdicts among the genes of a species, which is not the gene's own. */
    Contest of(int gene, int species);
}
