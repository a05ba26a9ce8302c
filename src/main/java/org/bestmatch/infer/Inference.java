package org.bestmatch.infer;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Ortholog;
import org.bestmatch.orthology.match.Orthologs;
import org.bestmatch.orthology.sampled.SampledPairs;

/**
 * What a method finds in a family. Its pairs grow with the square of the species, so they are worked out when they are asked for.
 *
 * @param tree gives a rooted tree to draw it by: the method's own, or else one that is joined when it is asked for
 * @param sampled what the default method has beside those
 */
public record Inference(
        GeneFamily family, Supplier<BestMatches> bestMatches, Supplier<Tree> tree, Optional<Sampled> sampled) {
    /** The histories, and the pairs that follow from them. */
    public record Sampled(Histories histories, SampledPairs pairs) {}

    /** Takes the matches of a method that has no histories, so that the orthologs follow from the matches. */
    public Inference(BestMatches matches, Supplier<Tree> tree) {
        this(matches.family(), () -> matches, tree, Optional.empty());
    }

    /** Takes histories, and the matches that some quartets made of them, if any did. */
    Inference(Histories histories, SampledPairs pairs, Optional<BestMatches> decided) {
        this(
                pairs.family(),
                () -> decided.map(pairs::matches).orElseGet(pairs::matches),
                histories::tree,
                Optional.of(new Sampled(histories, pairs)));
    }

    public Optional<Histories> histories() {
        return sampled.map(Sampled::histories);
    }

    /** Works out the best matches. */
    public BestMatches matches() {
        return bestMatches.get();
    }

    /** Works out the orthologs. */
    public List<Ortholog> orthologs() {
        return orthologs((one, other) -> true);
    }

    /** The same, but it may leave out the pairs of species that are not wanted. */
    public List<Ortholog> orthologs(BiPredicate<Integer, Integer> wanted) {
        return sampled.map(own -> own.pairs().orthologs()).orElseGet(() -> Orthologs.of(matches(), wanted));
    }
}
