package org.bestmatch.report;

import static org.bestmatch.report.Figures.count;
import static org.bestmatch.report.Figures.share;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.orthology.group.Divergence;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.bestmatch.report.FamilyRows.Doubt;
import org.bestmatch.report.Warnings.Warning;

/** Finds the species whose counts mislead, because many of their genes are in pieces, or are there twice. */
final class AnnotationFaults {
    /** Two alleles of a gene seldom differ by more substitutions a site. */
    private static final double NEAR_IDENTICAL = 0.03;

    /** Even a curated annotation has up to 17% of short genes, and a handful of genes says nothing of the rest. */
    private static final double MANY = 0.2;

    private static final int FEWEST = 20;

    private final Map<String, Tally> bySpecies = new TreeMap<>();

    private static final class Tally {
        long genes;
        long partial;
        long copies;
    }

    void add(ReconciledFamily family, List<Doubt> doubts) {
        family.genes().forEach(gene -> of(gene).genes++);
        Set<NamedGene> partial = new HashSet<>();
        family.splitGenes().forEach(partial::addAll);
        doubts.stream().filter(Doubt::fragment).map(Doubt::gene).forEach(partial::add);
        partial.forEach(gene -> of(gene).partial++);

        Reconciliation history = family.history();
        double[] toLeaf = new double[history.size()];
        for (int v = history.size() - 1; v >= 0; v--) {
            toLeaf[v] = history.length(v);
            if (!history.isLeaf(v)) {
                double one = toLeaf[v + 1];
                double other = toLeaf[history.secondChild(v)];
                toLeaf[v] += Math.min(one, other);
                if (one + other < NEAR_IDENTICAL
                        && family.species().tree().isLeaf(history.branch(v))
                        && family.divergence(v).cause() == Divergence.Cause.DUPLICATION) {
                    of(family.geneAt(family.leaves(v).findFirst().orElseThrow())).copies++;
                }
            }
        }
    }

    private Tally of(NamedGene gene) {
        return bySpecies.computeIfAbsent(gene.species(), unseen -> new Tally());
    }

    /** Returns a warning for each fault that some species has. */
    List<Warning> warnings() {
        return Stream.of(
                        about(
                                tally -> tally.partial,
                                "Fragmented annotation",
                                "That share of the genes in families are pieces of a gene, or short fragments. Pieces that were"
                                        + " recognised make no events, but the counts of genes are too high, and the others"
                                        + " can pass for duplications."),
                        about(
                                tally -> tally.copies,
                                "Many near-identical copies",
                                "That share of the genes in families are further copies, within about 3% of another gene of"
                                        + " the species. Unless it is a young polyploid, they are likely alleles or isoforms, and"
                                        + " its counts of genes and duplications are too high."))
                .filter(warning -> warning.cases() > 0)
                .toList();
    }

    private Warning about(ToLongFunction<Tally> fault, String title, String advice) {
        List<List<String>> rows = bySpecies.entrySet().stream()
                .filter(species ->
                        fault.applyAsLong(species.getValue()) >= Math.max(FEWEST, MANY * species.getValue().genes))
                .map(species -> {
                    long cases = fault.applyAsLong(species.getValue());
                    long genes = species.getValue().genes;
                    return List.of(
                            species.getKey().replace('_', ' '),
                            share(cases, genes),
                            count(cases) + " of " + count(genes) + " genes");
                })
                .toList();
        List<String> names =
                rows.stream().map(row -> row.get(0) + " (" + row.get(1) + ")").toList();
        return Warning.of(title + ": " + Warnings.named(names) + ".", advice, rows);
    }
}
