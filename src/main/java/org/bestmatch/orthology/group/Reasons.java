package org.bestmatch.orthology.group;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/** A family's events in words. The report and the step {@code explain} both give these. */
public final class Reasons {
    private final ReconciledFamily family;
    private final Map<NamedGene, Integer> leafOf = new HashMap<>();
    private final Map<String, NavigableSet<Integer>> leavesOn = new HashMap<>();

    public Reasons(ReconciledFamily family) {
        this.family = family;
        family.leaves(Tree.ROOT).forEach(leaf -> {
            leafOf.put(family.geneAt(leaf), leaf);
            leavesOn.computeIfAbsent(family.geneAt(leaf).species(), species -> new TreeSet<>())
                    .add(leaf);
        });
    }

    /** Returns why a gene's best hit is not its best match, as a sentence. */
    public String overruled(NamedGene gene, NamedGene hit) {
        Integer from = leafOf.get(gene);
        Integer to = leafOf.get(hit);
        if (from == null || to == null || from.equals(to)) {
            return "The reconciled tree does not hold both genes.";
        }
        Reconciliation history = family.history();
        int node = family.ancestor(from, to);
        // In preorder, a leaf's nearest relative in a species is the one just before it or the one just after.
        NavigableSet<Integer> candidates = Objects.requireNonNull(leavesOn.get(hit.species()));
        Optional<Integer> nearer = Stream.of(candidates.lower(from), candidates.higher(from))
                .filter(leaf -> leaf != null && family.ancestor(from, leaf) > node)
                .max(Comparator.comparingInt(leaf -> family.ancestor(from, leaf)));
        if (nearer.isEmpty()) {
            return "It is a close call: the best tree has no nearer gene, but the evidence as a whole does.";
        }
        if (history.event(node) != GeneEvent.SPECIATION) {
            return "They are parted by " + event(family.divergence(node)) + ".";
        }
        // A species can be on both sides of a speciation only by a transfer.
        return lastTransfer(nearer.get(), node)
                .map(transfer -> "A nearer gene came by " + event(transfer) + ".")
                .or(() -> lastTransfer(to, node).map(transfer -> "The hit came by " + event(transfer) + "."))
                .orElseGet(() -> "They are parted by " + event(family.divergence(node)) + ".");
    }

    /** Returns the event at the last common ancestor of two of the family's genes. */
    public Divergence parting(NamedGene gene, NamedGene other) {
        return family.divergence(family.ancestor(leaf(gene), leaf(other)));
    }

    /** Returns the latest transfer that sent the lineage of a gene, after an event above it. */
    public Optional<Divergence> transferSince(Divergence event, NamedGene gene) {
        return lastTransfer(leaf(gene), event.node()).filter(transfer -> transfer.node() != event.node());
    }

    /** Returns the genes of other species that a speciation parts from a gene, each with that speciation. */
    public Map<NamedGene, Divergence> orthologs(NamedGene gene) {
        return family.genes().stream()
                .filter(other -> !other.species().equals(gene.species()))
                .filter(other -> parting(gene, other).cause() == Divergence.Cause.SPECIATION)
                .collect(Collectors.toMap(other -> other, other -> parting(gene, other)));
    }

    private int leaf(NamedGene gene) {
        return Objects.requireNonNull(leafOf.get(gene));
    }

    /** Returns the latest transfer that sent the lineage of a leaf, below one of its ancestors. */
    private Optional<Divergence> lastTransfer(int leaf, int ancestor) {
        Reconciliation history = family.history();
        return IntStream.iterate(leaf, v -> v != ancestor, history::parent)
                .filter(v -> Hierarchy.isSent(history, v))
                .mapToObj(v -> family.divergence(history.parent(v)))
                .findFirst();
    }

    /** Returns a phrase such as "a duplication in Danio rerio, with support 0.98". */
    public String event(Divergence event) {
        SpeciesBranches species = family.species();
        String what = switch (event.cause()) {
            case SPECIATION -> "the speciation of " + branch(species, event.branch());
            case DUPLICATION ->
                event.branch() == Tree.ROOT && species.size() > 1
                        ? "a duplication older than the species root"
                        : "a "
                                + family.copying(event.node())
                                        .map(kind -> EnumNames.of(kind) + " ")
                                        .orElse("") + "duplication in " + branch(species, event.branch());
            case TRANSFER ->
                "a transfer from " + branch(species, event.branch()) + " to " + branch(species, event.recipient());
            case SPLIT -> "a break in one gene model of " + branch(species, event.branch());
        };
        if (Double.isNaN(event.support()) || event.cause() == Divergence.Cause.SPLIT) {
            return what;
        }
        String support = support(event.support());
        String ofBranch = support(event.branchSupport());
        return what + ", with support " + support
                + (ofBranch.equals(support) ? "" : " (" + ofBranch + " for its place)");
    }

    /** Returns a species' name, or an ancestor's with two species that it is the last ancestor of. */
    public static String branch(SpeciesBranches species, int branch) {
        Tree tree = species.tree();
        if (tree.isLeaf(branch)) {
            return spaced(species, branch);
        }
        int[] children = tree.children(branch);
        IntStream ofFirst = IntStream.range(branch + 1, children[1]);
        IntStream ofLast = IntStream.iterate(tree.end(branch) - 1, v -> v >= children[children.length - 1], v -> v - 1);
        return spaced(species, branch) + " (the ancestor of " + example(species, ofFirst) + " and "
                + example(species, ofLast) + ")";
    }

    /** Returns the first species among some nodes, or a subgenome if there is no other. */
    private static String example(SpeciesBranches species, IntStream nodes) {
        return nodes.filter(species.tree()::isLeaf)
                .boxed()
                .min(Comparator.comparing(leaf -> species.name(leaf).contains(SpeciesBranches.FROM)))
                .map(leaf -> spaced(species, leaf))
                .orElseThrow();
    }

    private static String spaced(SpeciesBranches species, int branch) {
        return species.name(branch).replace('_', ' ');
    }

    /** Returns a support with two decimals, rounded down so that nothing looks more certain than it is. */
    public static String support(double support) {
        return Double.isNaN(support)
                ? "NA"
                : BigDecimal.valueOf((long) (100 * support + 1e-9), 2).toPlainString();
    }
}
