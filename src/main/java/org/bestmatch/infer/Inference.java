package org.bestmatch.infer;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Ortholog;
import org.bestmatch.orthology.match.Orthologs;

/**
 * What a method finds in a family.
 *
 * @param tree gives a rooted tree to draw it by: the method's own, or else one that is joined when it is asked for
 * @param orthologPairs works out the orthologs
 * @param histories those that the default method samples
 */
public record Inference(
        BestMatches matches,
        Supplier<Tree> tree,
        Supplier<List<Ortholog>> orthologPairs,
        Optional<Histories> histories) {

    /** Takes the matches of a method that has no histories, so that the orthologs follow from the matches. */
    public Inference(BestMatches matches, Supplier<Tree> tree) {
        this(matches, tree, () -> Orthologs.of(matches), Optional.empty());
    }

    Inference withPairs(BestMatches otherMatches, Supplier<List<Ortholog>> otherOrthologs) {
        return new Inference(otherMatches, tree, otherOrthologs, histories);
    }

    /** Works out the orthologs. */
    public List<Ortholog> orthologs() {
        return orthologPairs.get();
    }
}
