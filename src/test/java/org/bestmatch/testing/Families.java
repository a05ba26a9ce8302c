package org.bestmatch.testing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesTree;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.DistanceEstimate;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.distance.PathLengths;
import org.bestmatch.genetree.distance.SequenceDistances;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Reconciler;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.paper.QuartetMethod;
import org.bestmatch.paper.quartet.Unresolved;
import org.bestmatch.simulation.history.EventModel;
import org.bestmatch.simulation.history.History;
import org.bestmatch.simulation.history.RateModel;
import org.bestmatch.simulation.history.Simulator;
import org.bestmatch.simulation.history.SpeciesModel;
import org.bestmatch.simulation.sequence.Evolver;
import org.bestmatch.simulation.sequence.Indels;
import org.bestmatch.simulation.sequence.RateVariation;

/** Small families for tests. In a tree that is written out, a gene's species is the first letter of its name. */
public final class Families {
    private Families() {}

    public static Tree tree(String newick) {
        return Newick.read(Source.of("tree", newick));
    }

    public static GeneTree genes(String newick) {
        Tree tree = tree(newick);
        return new GeneTree(GeneFamily.of("f", Newick.leafNames(tree), gene -> gene.substring(0, 1)), tree);
    }

    public static GeneTree genes(History history) {
        return new GeneTree(history.family(), history.geneTree().orElseThrow());
    }

    public static FamilyData exact(GeneTree genes) {
        return new FamilyData(genes.family(), PathLengths.of(genes.tree()), Optional.empty());
    }

    public static FamilyData evolved(GeneTree genes, SubstitutionModel model, int length) {
        Alignment alignment = new Evolver(model, RateVariation.EQUAL, Indels.NONE, length, 1)
                .evolve(genes.tree(), genes.family().name(), 1);
        DistanceEstimate estimate =
                SequenceDistances.estimate(alignment, DistanceModel.AUTO, SequenceDistances.EQUAL_RATES);
        return new FamilyData(genes.family(), estimate.distances(), Optional.of(alignment));
    }

    public static BestMatches quartets(FamilyData data, Tree species, QuartetMethod.Outgroups outgroups) {
        return QuartetMethod.of(outgroups, Reconciler.of(1), Unresolved.TIE)
                .infer(data, SpeciesTree.of(species, data.family()), 0.5)
                .matches();
    }

    /** Returns the names of a gene's matches in a species. */
    public static List<String> matches(BestMatches found, String gene, String species) {
        GeneFamily family = found.family();
        return IntStream.of(found.matches(family.indexOf(gene), family.species().indexOf(species)))
                .mapToObj(family.genes()::get)
                .toList();
    }

    /** The definition: no gene of the species has a later common ancestor with x. */
    public static int[] byDefinition(GeneTree genes, int x, int species) {
        int[] candidates = genes.family().genesIn(species);
        int latest =
                IntStream.of(candidates).map(y -> ancestor(genes, x, y)).max().orElseThrow();
        return IntStream.of(candidates)
                .filter(y -> ancestor(genes, x, y) == latest)
                .toArray();
    }

    /** Climbs from one gene until the other is below. */
    public static int ancestor(GeneTree genes, int x, int y) {
        int node = leaf(genes, x);
        for (int other = leaf(genes, y); !genes.tree().contains(node, other); ) {
            node = genes.tree().parent(node);
        }
        return node;
    }

    private static int leaf(GeneTree genes, int gene) {
        int node = 0;
        while (!genes.tree().label(node).equals(genes.family().genes().get(gene))) {
            node++;
        }
        return node;
    }

    /** Returns histories with the paper's events on few species, which makes ancient duplications common. */
    public static Stream<History> histories(int count, int mostSpecies) {
        Simulator simulator = new Simulator(
                new SpeciesModel.Innovation(3, mostSpecies, false), EventModel.PAPER, RateModel.PAPER, 11);
        return IntStream.rangeClosed(1, count).mapToObj(simulator::history);
    }
}
