package org.bestmatch.orthology.match;

/** Takes pairs of genes by their numbers in a family. */
public interface PairConsumer {
    void accept(int x, int y);
}
