package org.bestmatch.orthology.match;

/** How the best matches of a gene in one species were decided. */
public enum Evidence {
    /** The species has one gene in the family. */
    ONLY_CANDIDATE("only-candidate"),
    /** They beat the other candidates: in the sampled gene trees, or in the paper's quartets. */
    QUARTETS("quartets"),
    /** They are the nearest genes, within ε. */
    BEST_HIT("best-hit"),
    /** They are best hits, because no third species is an outgroup to the two. */
    NO_OUTGROUP("best-hit-no-outgroup"),
    /** They are the closest relatives in a midpoint-rooted neighbour-joining tree. */
    NJ_MIDPOINT("nj-midpoint"),
    /** They are the closest relatives in a given gene tree. */
    GENE_TREE("gene-tree");

    private final String label;

    Evidence(String label) {
        this.label = label;
    }

    /** Returns the word for it in tables. */
    public String label() {
        return label;
    }
}
