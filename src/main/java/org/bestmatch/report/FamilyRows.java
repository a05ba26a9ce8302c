package org.bestmatch.report;

import org.bestmatch.data.tree.Tree;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.ReconciledFamily;

/** Takes what the result tables hold for one family, in the order of these methods, though stored pairs come first. A support that is not given is NaN. */
public interface FamilyRows {
    /** A family's size, and what makes it less certain: short genes, and pairs of genes with no ordinary distance. */
    record Counts(int genes, int species, int fragments, int saturated, int disjoint) {}

    /** What makes one gene less certain, as in {@link Counts}. */
    record Doubt(NamedGene gene, boolean fragment, int saturated, int disjoint) {}

    /** Takes the best history. A family has either this or a plain {@link #tree}. */
    void history(ReconciledFamily family);

    /** Takes a tree without events. A leaf is a gene's name, or {@code SPECIES|NAME}. */
    void tree(Tree tree);

    void match(NamedGene from, NamedGene to, double support, String evidence);

    /** Takes an unordered pair. The relation, such as one-to-one, is empty in the tables of version 0.1.0. */
    void ortholog(NamedGene gene, NamedGene other, double support, String relation, boolean xenolog);

    /** Takes a best hit that is not a best match. */
    void overruledHit(NamedGene from, NamedGene to);

    void doubt(Doubt doubt);

    void counts(Counts counts);
}
