package org.bestmatch.infer;

import java.util.List;
import java.util.Optional;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.SpecialPairs;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.Posterior;
import org.bestmatch.genetree.sample.Prior;
import org.bestmatch.genetree.synteny.Synteny;
import org.bestmatch.orthology.group.Polytomies;
import org.bestmatch.orthology.group.ReconciledFamily;

/**
 * All that the tables say of a family.
 *
 * @param data what it was inferred from, unless that was a gene tree
 * @param tree the tree to draw it by
 * @param reconciled its best history, if there is a species tree
 */
public record Findings(
        Inference inference,
        Optional<FamilyData> data,
        SpecialPairs special,
        Tree tree,
        Optional<ReconciledFamily> reconciled,
        Synteny synteny) {

    /** A method that samples no histories has its one tree reconciled under the default rates, without supports. */
    public static Findings of(
            Inference inference, Optional<FamilyData> data, SpecialPairs special, Optional<SpeciesBranches> species) {
        GeneFamily family = inference.family();
        SplitGenes split = data.map(FamilyData::split).orElseGet(() -> SplitGenes.none(family));
        Tree tree = inference.tree().get();
        Optional<ReconciledFamily> reconciled = inference
                .histories()
                .map(all -> ReconciledFamily.of(family, all.species(), all.summary(), all.samples(), split::geneOf))
                .or(() -> species.map(branches -> ReconciledFamily.of(
                        family, branches, likeliest(split, branches, tree), List.of(), split::geneOf)));
        return new Findings(inference, data, special, tree, reconciled, Synteny.NONE);
    }

    /** Returns the same with what a method's gene order says of the pairs and of the duplications. */
    public Findings in(Reconciler method) {
        Synteny known = method.order().of(family());
        return new Findings(
                inference,
                data,
                special,
                tree,
                reconciled.map(
                        family -> family.withCopying(known, method.rates().polyploidy())),
                known);
    }

    private static Reconciliation likeliest(SplitGenes split, SpeciesBranches species, Tree tree) {
        GeneFamily genes = split.joined();
        Tree binary = Polytomies.resolved(split.joined(tree), genes, species);
        return split.withPieces(Posterior.likeliest(genes, new Prior(species, Rates.DEFAULT), binary));
    }

    public GeneFamily family() {
        return inference.family();
    }
}
