package org.bestmatch.infer;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.sequence.SharedRegions;
import org.bestmatch.data.tree.Midpoint;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.NeighborJoining;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.infer.QuartetRecipe.Verdicts;
import org.bestmatch.orthology.match.BestHits;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Evidence;
import org.bestmatch.orthology.match.Ortholog;
import org.bestmatch.orthology.match.QuartetMatches;
import org.bestmatch.orthology.match.TreeMatches;
import org.bestmatch.orthology.sampled.SampledOrthologs;

/**
 * A method with its settings. The steps, the study and the API all analyse a family through this.
 *
 * @param epsilon the width of best hits: as the method, or between two species that have no outgroup
 */
public record Analysis(Method method, QuartetRecipe recipe, double epsilon) {
    /** How best matches are found. */
    public enum Method {
        QUARTET,
        /** The paper's ε method. */
        BEST_HIT,
        /** From the neighbour-joining tree, rooted at its midpoint. */
        NJ_MIDPOINT
    }

    /** Returns the quartet method with the default ε. */
    public static Analysis by(QuartetRecipe recipe) {
        return new Analysis(Method.QUARTET, recipe, QuartetMatches.DEFAULT_EPSILON);
    }

    /** Analyses a family. Only the quartet method asks for the species tree. */
    public Inference of(FamilyData data, Supplier<SpeciesTree> species) {
        return switch (method) {
            case BEST_HIT -> new Inference(BestHits.of(data.family(), data.distances(), epsilon), () -> joined(data));
            case NJ_MIDPOINT -> {
                Tree tree = joined(data);
                yield new Inference(TreeMatches.of(data.family(), tree, Evidence.NJ_MIDPOINT), () -> tree);
            }
            case QUARTET -> {
                SpeciesTree tree = species.get();
                yield of(data, tree, recipe.judge(data, tree));
            }
        };
    }

    /** Finishes the analysis of a family whose quartets were decided earlier. */
    public Inference of(FamilyData data, SpeciesTree species, Verdicts verdicts) {
        BestMatches matches = QuartetMatches.of(data.family(), species, data.distances(), verdicts.contests(), epsilon);
        Optional<Tree> guide = verdicts.guide();
        Supplier<Tree> tree = () -> guide.orElseGet(() -> joined(data));
        if (verdicts.histories().isEmpty()) {
            return new Inference(matches, tree);
        }
        // A tree holds every gene of a family, even the two unrelated sides of a fusion.
        Optional<SharedRegions> regions = data.alignment().map(SharedRegions::new);
        List<BitSet> sides = regions.map(SharedRegions::sidesOfFusion).orElse(List.of());
        if (!sides.isEmpty()) {
            // Recorded verdicts come without their rates, and must give the same result as fresh ones.
            Analysis ofPart = new Analysis(method, recipe.with(Rates.DEFAULT), epsilon);
            List<Inference> parts = Fusion.parts(data, sides).stream()
                    .map(part -> ofPart.of(part, () -> species.restrictedTo(part.family())))
                    .toList();
            return new Inference(
                    BestMatches.ofParts(
                            data.family(),
                            parts.stream().map(Inference::matches).toList()),
                    tree,
                    () -> Fusion.orthologs(data.family(), parts),
                    verdicts.histories());
        }
        BiPredicate<Integer, Integer> homologous =
                (x, y) -> regions.isEmpty() || regions.get().areHomologous(x, y);
        Histories histories = verdicts.histories().get();
        Supplier<List<Ortholog>> orthologs = () -> SampledOrthologs.of(histories, data.distances()).stream()
                .filter(pair -> homologous.test(pair.gene(), pair.ortholog()))
                .toList();
        return new Inference(matches.among(homologous), tree, orthologs, Optional.of(histories));
    }

    private static Tree joined(FamilyData data) {
        return Midpoint.root(NeighborJoining.classic(data.distances()));
    }
}
