package org.bestmatch.orthology.group;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Polyploidy;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.synteny.Synteny;
import org.bestmatch.orthology.group.Divergence.Cause;
import org.bestmatch.orthology.group.Orthogroup.Member;

/**
 * A family's best history, with its supports. Groups, events and counts are all read from this one tree, so they agree
 * with each other. Nodes go by their numbers in the {@link Reconciliation}.
 */
public final class ReconciledFamily {
    private final String name;
    private final List<NamedGene> genes;
    private final SpeciesBranches species;
    private final Reconciliation history;
    private final BitSet splits;
    private final Hierarchy hierarchy;
    private final HistorySupports supports;
    private final Map<Integer, Copying> copying;

    private ReconciledFamily(
            String name,
            List<NamedGene> genes,
            SpeciesBranches species,
            Reconciliation history,
            BitSet splits,
            Map<Integer, Copying> copying,
            Function<Hierarchy, HistorySupports> supporter) {
        this.name = name;
        this.genes = genes;
        this.species = species;
        this.history = history;
        this.splits = splits;
        this.copying = copying;
        hierarchy = new Hierarchy(history, species.tree());
        supports = supporter.apply(hierarchy);
    }

    /**
     * Takes what was inferred.
     *
     * @param samples the histories whose shares are the supports, or none
     * @param geneOf is the same for the pieces of one gene, whose nodes are no duplications
     */
    public static ReconciledFamily of(
            GeneFamily family,
            SpeciesBranches species,
            Reconciliation best,
            List<Reconciliation> samples,
            IntUnaryOperator geneOf) {
        return new ReconciledFamily(
                family.name(),
                NamedGene.allOf(family),
                species,
                best,
                splits(best, geneOf),
                Map.of(),
                hierarchy -> Agreement.of(best, hierarchy, species.tree(), samples));
    }

    private static BitSet splits(Reconciliation history, IntUnaryOperator geneOf) {
        BitSet splits = new BitSet();
        int[] only = new int[history.size()];
        for (int v = only.length - 1; v >= 0; v--) {
            splits.set(
                    v,
                    history.event(v) == GeneEvent.DUPLICATION
                            && only[v + 1] >= 0
                            && only[v + 1] == only[history.secondChild(v)]);
            only[v] = history.isLeaf(v) ? geneOf.applyAsInt(history.gene(v)) : splits.get(v) ? only[v + 1] : -1;
        }
        return splits;
    }

    /**
     * Takes what was stored.
     *
     * @param splits the duplications that only join the parts of a gene
     * @param stored makes the supports, given for each group the node that opens it
     */
    public static ReconciledFamily restored(
            String name,
            List<NamedGene> genes,
            SpeciesBranches species,
            Reconciliation history,
            BitSet splits,
            Map<Integer, Copying> copying,
            Function<int[], HistorySupports> stored) {
        return new ReconciledFamily(
                name, genes, species, history, splits, copying, hierarchy -> stored.apply(openers(hierarchy)));
    }

    /** Returns the same with what gene order says of each duplication. */
    public ReconciledFamily withCopying(Synteny synteny, Polyploidy polyploidy) {
        if (synteny.equals(Synteny.NONE)) {
            return this;
        }
        Map<Integer, Copying> kinds = new HashMap<>();
        for (Divergence event : events()) {
            int v = event.node();
            Copying.of(
                            synteny.ofCopies(history.genes(v + 1), history.genes(history.secondChild(v))),
                            polyploidy.multiplies(species, event.branch()))
                    .filter(kind -> event.cause() == Cause.DUPLICATION)
                    .ifPresent(kind -> kinds.put(v, kind));
        }
        return new ReconciledFamily(name, genes, species, history, splits, kinds, same -> supports);
    }

    /** Returns how the duplication at a node made its copy, if gene order tells. */
    public Optional<Copying> copying(int v) {
        return Optional.ofNullable(copying.get(v));
    }

    /** Returns the subgenome of the gene at a leaf, if it is of a hybrid. */
    public Optional<String> subgenome(int leaf) {
        return Optional.of(branchName(history.branch(leaf)))
                .filter(name -> !name.equals(Names.key(geneAt(leaf).species())));
    }

    /** Returns the gene at a leaf, with a hybrid's subgenome in place of its species. */
    public NamedGene inGenome(int leaf) {
        return subgenome(leaf)
                .map(genome -> new NamedGene(geneAt(leaf).name(), genome))
                .orElse(geneAt(leaf));
    }

    public String name() {
        return name;
    }

    public SpeciesBranches species() {
        return species;
    }

    public Reconciliation history() {
        return history;
    }

    public HistorySupports supports() {
        return supports;
    }

    /** Returns for each group, in the order of its supports, the node that opens it. These ascend. */
    public int[] openers() {
        return openers(hierarchy);
    }

    private static int[] openers(Hierarchy hierarchy) {
        return IntStream.range(0, hierarchy.size()).map(hierarchy::opener).toArray();
    }

    public List<NamedGene> genes() {
        return genes;
    }

    public NamedGene geneAt(int leaf) {
        return genes.get(history.gene(leaf));
    }

    /** Returns the leaves below a node, from left to right. */
    public IntStream leaves(int v) {
        return IntStream.range(v, history.end(v)).filter(history::isLeaf);
    }

    /** Returns the genes below a node, in ascending order. */
    public List<NamedGene> genesBelow(int v) {
        return leaves(v).mapToObj(this::geneAt).sorted().toList();
    }

    /** Returns the genes on the two sides of an event. At a transfer, the second are those that were sent. */
    public List<List<NamedGene>> sides(Divergence event) {
        return List.of(genesBelow(event.node() + 1), genesBelow(history.secondChild(event.node())));
    }

    /** Returns the name that a branch has in the tables: with underscores for spaces, as in a Newick file. */
    public String branchName(int branch) {
        return Names.key(species.name(branch));
    }

    /** Returns the name that an inner node has in the tables, and a leaf too where a table needs one. */
    public static String nodeName(int v) {
        return "n" + v;
    }

    /** Returns the gene tree, whose leaves have the genes' names. */
    public Tree tree() {
        return history.toTree(genes.stream().map(NamedGene::name).toList());
    }

    public int ancestor(int u, int v) {
        return Agreement.ancestor(history, u, v);
    }

    /** Returns what happened at an inner node. */
    public Divergence divergence(int v) {
        Cause cause = switch (history.event(v)) {
            case SPECIATION -> Cause.SPECIATION;
            case DUPLICATION -> splits.get(v) ? Cause.SPLIT : Cause.DUPLICATION;
            case TRANSFER -> Cause.TRANSFER;
            case LEAF -> throw new IllegalArgumentException("A leaf has no event");
        };
        int recipient = cause == Cause.TRANSFER ? history.entry(history.secondChild(v)) : history.branch(v);
        return new Divergence(v, cause, history.branch(v), recipient, supports.event()[v], supports.branch()[v]);
    }

    /** Returns all but the speciations, from the root down. */
    public List<Divergence> events() {
        return IntStream.range(0, history.size())
                .filter(v -> !history.isLeaf(v) && history.event(v) != GeneEvent.SPECIATION)
                .mapToObj(this::divergence)
                .toList();
    }

    /** Returns the numbers of all pieces of split genes but one of each, so that the other genes count each once. */
    public BitSet furtherPieces() {
        BitSet further = new BitSet();
        splits.stream().flatMap(v -> leaves(v).skip(1)).map(history::gene).forEach(further::set);
        return further;
    }

    /** Returns the pieces of each split gene. */
    public List<List<NamedGene>> splitGenes() {
        return splits.stream()
                .filter(v -> v == Tree.ROOT || !splits.get(history.parent(v)))
                .mapToObj(this::genesBelow)
                .toList();
    }

    /** Returns the genes that a speciation parts from some other gene. */
    public List<NamedGene> genesWithOrthologs() {
        List<NamedGene> found = new ArrayList<>();
        for (int v = 0; v < history.size(); v++) {
            if (history.event(v) == GeneEvent.SPECIATION) {
                leaves(v).forEach(leaf -> found.add(geneAt(leaf)));
                v = history.end(v) - 1;
            }
        }
        return found;
    }

    /** Returns the groups by level, in the preorder of the species tree, and within a level by their first gene. */
    public List<Orthogroup> groups() {
        List<List<Member>> members = members();
        BitSet singleCopy = hierarchy.singleCopy();
        List<Integer> order = IntStream.range(0, hierarchy.size())
                .boxed()
                .sorted(Comparator.comparingInt(hierarchy::level)
                        .thenComparing(group -> members.get(group).get(0).gene()))
                .toList();
        Orthogroup[] groups = new Orthogroup[hierarchy.size()];
        for (int i = 0, number = 0; i < groups.length; i++) {
            int group = order.get(i);
            int level = hierarchy.level(group);
            number = i > 0 && hierarchy.level(order.get(i - 1)) == level ? number + 1 : 1;
            groups[group] = new Orthogroup(
                    name + "." + branchName(level) + "." + number,
                    level == Tree.ROOT ? Optional.empty() : Optional.of(groups[hierarchy.parent(group)]),
                    level,
                    hierarchy.opener(group),
                    hierarchy.isAncestral(group),
                    supports.group()[group],
                    singleCopy.get(group) ? supports.singleCopy()[group] : 0,
                    members.get(group));
        }
        return order.stream().map(group -> groups[group]).toList();
    }

    private List<List<Member>> members() {
        int[] lastSent = new int[history.size()];
        for (int v = 1; v < lastSent.length; v++) {
            lastSent[v] = Hierarchy.isSent(history, v) ? v : lastSent[history.parent(v)];
        }
        List<List<Member>> members = new ArrayList<>();
        IntStream.range(0, hierarchy.size()).forEach(group -> members.add(new ArrayList<>()));
        leaves(Tree.ROOT).boxed().sorted(Comparator.comparing(this::geneAt)).forEachOrdered(leaf -> {
            NamedGene inGenome = inGenome(leaf);
            for (int group = hierarchy.innermost(leaf); group != Hierarchy.NONE; group = hierarchy.parent(group)) {
                members.get(group).add(new Member(geneAt(leaf), inGenome, lastSent[leaf] > hierarchy.opener(group)));
            }
        });
        return members;
    }
}
