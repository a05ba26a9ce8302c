package org.bestmatch.io.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.orthology.group.Copying;
import org.bestmatch.orthology.group.Divergence;
import org.bestmatch.orthology.group.Divergence.Cause;
import org.bestmatch.orthology.group.HistorySupports;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.ReconciledFamily;

/** A {@link ReconciledFamily} as one line of NHX, which holds all of it. docs/outputs.md lists the tags. */
public final class Nhx {
    private static final String SUBGENOME = "subgenome";
    private static final String KIND = "kind";
    private static final double LENGTH_SCALE = 10_000;
    private static final double SUPPORT_SCALE = 1000;

    private final TaggedTree tagged;
    private final Tree tree;
    private final SpeciesBranches species;

    private Nhx(String text, SpeciesBranches species) {
        this.tagged = TaggedTree.parse(text);
        this.tree = tagged.tree();
        this.species = species;
    }

    public static String format(ReconciledFamily family) {
        Tree genes = family.tree().withLengths(length -> Math.rint(length * LENGTH_SCALE) / LENGTH_SCALE);
        int[] openers = family.openers();
        int[] firstGroup = new int[genes.size() + 1];
        IntStream.of(openers).forEach(v -> firstGroup[v + 1]++);
        for (int v = 0; v < genes.size(); v++) {
            firstGroup[v + 1] += firstGroup[v];
        }
        return Newick.format(
                genes.withLabels(v -> genes.isLeaf(v) ? genes.label(v) : ReconciledFamily.nodeName(v)),
                v -> tags(family, v, firstGroup[v], firstGroup[v + 1]));
    }

    private static String tags(ReconciledFamily family, int v, int firstGroup, int endOfGroups) {
        HistorySupports supports = family.supports();
        StringBuilder tags = new StringBuilder(TaggedTree.OPENING);
        if (family.history().isLeaf(v)) {
            TaggedTree.add(tags, "S", family.geneAt(v).species());
            family.subgenome(v).ifPresent(subgenome -> {
                TaggedTree.add(tags, SUBGENOME, subgenome);
                addSupports(tags, "branch_support", supports.branch(), v, v + 1);
            });
        } else {
            Divergence event = family.divergence(v);
            TaggedTree.add(tags, "S", family.branchName(event.branch()));
            TaggedTree.add(tags, "D", event.cause() == Cause.DUPLICATION ? "Y" : "N");
            TaggedTree.add(tags, "event", EnumNames.of(event.cause()));
            if (event.cause() == Cause.TRANSFER) {
                TaggedTree.add(tags, "recipient", family.branchName(event.recipient()));
            }
            family.copying(v).ifPresent(kind -> TaggedTree.add(tags, KIND, EnumNames.of(kind)));
            addSupports(tags, "B", supports.clade(), v, v + 1);
            addSupports(tags, "support", supports.event(), v, v + 1);
            addSupports(tags, "branch_support", supports.branch(), v, v + 1);
        }
        if (v == Tree.ROOT) {
            TaggedTree.add(tags, "origin", family.branchName(family.history().entry(v)));
        }
        addSupports(tags, "groups", supports.group(), firstGroup, endOfGroups);
        // Of the groups that a node opens, only the first can be at the root.
        if (firstGroup < endOfGroups && supports.singleCopy()[firstGroup] > 0) {
            addSupports(tags, "single_copy", supports.singleCopy(), firstGroup, firstGroup + 1);
        }
        return tags.append(']').toString();
    }

    private static void addSupports(StringBuilder tags, String tag, double[] supports, int from, int to) {
        if (from < to && !Double.isNaN(supports[from])) {
            TaggedTree.add(
                    tags,
                    tag,
                    IntStream.range(from, to)
                            .mapToObj(i -> Numbers.text(Math.rint(supports[i] * SUPPORT_SCALE) / SUPPORT_SCALE))
                            .collect(Collectors.joining("/")));
        }
    }

    /** Returns the same line with other names for the genes. A cell that holds no tree stays as it is. */
    public static String renamed(String text, UnaryOperator<String> name) {
        if (!text.endsWith(";")) {
            return text;
        }
        TaggedTree tagged = TaggedTree.parse(text);
        Tree tree = tagged.tree();
        return Newick.format(
                tree.withLabels(v -> tree.isLeaf(v) ? name.apply(tree.label(v)) : tree.label(v)),
                tagged.comments()::get);
    }

    /** Reads what {@link #format} wrote, and refuses a history that cannot have happened in the species tree. */
    public static ReconciledFamily parse(String family, String text, SpeciesBranches species) {
        return new Nhx(text, species).read(family);
    }

    private ReconciledFamily read(String family) {
        List<Map<String, String>> tags =
                IntStream.range(0, tree.size()).mapToObj(tagged::tags).toList();
        check(IntStream.range(0, tree.size()).allMatch(v -> tree.isLeaf(v) || tree.children(v).length == 2), Tree.ROOT);
        Reconciliation history = new Reconciliation((tree.size() + 1) / 2);
        List<NamedGene> genes = new ArrayList<>();
        BitSet splits = new BitSet();
        Map<Integer, Copying> copying = new HashMap<>();
        for (int v = 0; v < tree.size(); v++) {
            GeneEvent event = GeneEvent.LEAF;
            if (tree.isLeaf(v)) {
                genes.add(new NamedGene(tree.label(v), tags.get(v).getOrDefault("S", "")));
            } else {
                Cause cause = EnumNames.parse(tags.get(v).getOrDefault("event", ""), Cause.class, InputException::new);
                splits.set(v, cause == Cause.SPLIT);
                event = cause == Cause.SPLIT ? GeneEvent.DUPLICATION : GeneEvent.valueOf(cause.name());
            }
            if (tags.get(v).containsKey(KIND)) {
                copying.put(v, EnumNames.parse(tags.get(v).getOrDefault(KIND, ""), Copying.class, InputException::new));
            }
            int branch = branch(tags.get(v), tags.get(v).containsKey(SUBGENOME) ? SUBGENOME : "S");
            boolean atSpecies = species.tree().isLeaf(branch);
            check(event == GeneEvent.LEAF ? atSpecies : event != GeneEvent.SPECIATION || !atSpecies, v);
            int entry = entry(history, tags, v, event, branch);
            check(species.tree().contains(entry, branch), v);
            history.add(tree.parent(v), event, genes.size() - 1, entry, branch, tree.length(v));
        }
        return ReconciledFamily.restored(
                family, genes, species, history, splits, copying, openers -> supports(tags, openers));
    }

    /** Returns the branch on which a node's lineage begins, which follows from the event above it. */
    private int entry(Reconciliation history, List<Map<String, String>> tags, int v, GeneEvent event, int branch) {
        if (v == Tree.ROOT) {
            return branch(tags.get(v), "origin");
        }
        Tree taxa = species.tree();
        int parent = tree.parent(v);
        int above = history.branch(parent);
        if (history.event(parent) == GeneEvent.TRANSFER && v != parent + 1) {
            int recipient = branch(tags.get(parent), "recipient");
            check(!taxa.contains(above, recipient) && !taxa.contains(recipient, above), v);
            return recipient;
        }
        if (history.event(parent) != GeneEvent.SPECIATION) {
            return above;
        }
        int[] children = taxa.children(above);
        check(branch != above || (event == GeneEvent.SPECIATION && children.length > 2), v);
        return children.length > 2 ? above : children[branch < children[1] ? 0 : 1];
    }

    private int branch(Map<String, String> tags, String tag) {
        String name = tags.getOrDefault(tag, "");
        int branch = species.indexOf(name);
        if (branch < 0) {
            throw new InputException(
                    "The branch " + Names.quote(name) + " (tag " + tag + ") is not in the species tree." + " Keep "
                            + MatchTables.TREES + " and " + MatchTables.ANCESTORS + " of one run together.");
        }
        return branch;
    }

    private HistorySupports supports(List<Map<String, String>> tags, int[] openers) {
        HistorySupports supports = HistorySupports.all(Double.NaN, tree.size(), openers.length);
        for (int v = 0, group = 0; v < tree.size(); v++) {
            Map<String, String> own = tags.get(v);
            supports.clade()[v] = share(own.getOrDefault("B", ""), v);
            supports.event()[v] = share(own.getOrDefault("support", ""), v);
            supports.branch()[v] = share(own.getOrDefault("branch_support", ""), v);
            int first = group;
            while (group < openers.length && openers[group] == v) {
                group++;
            }
            if (own.containsKey("groups")) {
                String[] shares = own.get("groups").split("/", -1);
                check(shares.length == group - first, v);
                for (int i = 0; i < shares.length; i++) {
                    supports.group()[first + i] = share(shares[i], v);
                    supports.singleCopy()[first + i] = i == 0 ? share(own.getOrDefault("single_copy", "0"), v) : 0;
                }
            }
        }
        return supports;
    }

    private double share(String text, int v) {
        double share = Numbers.parse(text);
        check(text.isEmpty() || (share >= 0 && share <= 1), v);
        return share;
    }

    private void check(boolean fits, int v) {
        if (!fits) {
            throw new InputException(
                    "The reconciled tree does not fit the species tree at " + Names.quote(tree.label(v)) + ". Give "
                            + MatchTables.TREES + " and " + MatchTables.ANCESTORS + " as best-matches wrote them.");
        }
    }
}
