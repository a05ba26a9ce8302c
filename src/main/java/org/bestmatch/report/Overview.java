package org.bestmatch.report;

import static org.bestmatch.report.Figures.count;
import static org.bestmatch.report.Figures.share;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.orthology.group.BranchTotals;
import org.bestmatch.orthology.group.BranchTotals.OnBranch;
import org.bestmatch.orthology.group.Census;
import org.bestmatch.orthology.group.Divergence;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Reasons;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.jspecify.annotations.Nullable;

/** The opening of the report: the events on the species tree, and each species' genes. It counts as the step groups does. */
final class Overview {
    private static final int FAMILIES_A_BRANCH = 8;

    private final Census census = new Census();
    private final Map<Integer, List<Example>> examples = new HashMap<>();
    private @Nullable BranchTotals totals;
    private boolean oneTree = true;
    private boolean sampled;
    private boolean supported;

    /** A family by its number, with its duplications on one branch. */
    record Example(int family, int duplications) {}

    /** A branch for the page's script, with the families that have the most duplications on it, and the copies that it made of the genome. */
    record Branch(
            String name, String words, int parent, OnBranch totals, Shown shown, List<Example> examples, int copies) {}

    /** The events that the page leads with: the likely ones, or all where the method gives no supports. */
    record Shown(long duplications, long duplicatedGenes, long transfersIn) {}

    /** Returns the events of one kind that are shown. */
    static Stream<Divergence> shown(ReconciledFamily family, Divergence.Cause cause) {
        return family.events().stream()
                .filter(event -> event.cause() == cause && (event.isLikely() || Double.isNaN(event.branchSupport())));
    }

    private Shown shown(OnBranch on) {
        return supported
                ? new Shown(on.likelyDuplications(), on.likelyDuplicatedGenes(), on.likelyTransfersIn())
                : new Shown(on.duplications(), on.duplicatedGenes(), on.transfersIn());
    }

    void add(int number, ReconciledFamily family) {
        census.add(family, family.groups());
        sampled |= !Double.isNaN(family.supports().group()[0]);
        supported |= family.events().stream().anyMatch(event -> !Double.isNaN(event.branchSupport()));
        totals = totals == null ? new BranchTotals(family.species()) : totals;
        oneTree &= totals.species().tree().equals(family.species().tree());
        if (!oneTree) {
            return;
        }
        totals.add(family);
        Map<Integer, Integer> duplications = new TreeMap<>();
        shown(family, Divergence.Cause.DUPLICATION)
                .forEach(event -> duplications.merge(event.branch(), 1, Integer::sum));
        duplications.forEach((branch, count) -> {
            List<Example> most = examples.computeIfAbsent(branch, unseen -> new ArrayList<>());
            most.add(new Example(number, count));
            most.sort(Comparator.comparingInt(Example::duplications).reversed());
            most.subList(Math.min(most.size(), FAMILIES_A_BRANCH), most.size()).clear();
        });
    }

    void addUnassigned(NamedGene gene) {
        census.addUnassigned(gene);
    }

    /** Returns whether the families have reconciled trees. */
    boolean isReconciled() {
        return totals != null;
    }

    /** Returns whether they also have supports, as the default method gives. */
    boolean isSampled() {
        return sampled;
    }

    private Optional<BranchTotals> shared() {
        return Optional.ofNullable(totals).filter(any -> oneTree);
    }

    /** Returns the branches in preorder, or none unless one species tree serves all families. */
    List<Branch> branches(Map<String, Integer> copies) {
        return shared().stream()
                .flatMap(all -> all.rows().stream()
                        .map(on -> new Branch(
                                all.species().name(on.branch()),
                                Reasons.branch(all.species(), on.branch()),
                                all.species().tree().parent(on.branch()),
                                on,
                                shown(on),
                                examples.getOrDefault(on.branch(), List.of()),
                                copies.getOrDefault(Names.key(all.species().name(on.branch())), 1))))
                .toList();
    }

    /** Returns what fills the template's part on the species tree, or nothing for a part that is left out. */
    List<Map<String, Object>> treeView() {
        List<Branch> all = branches(Map.of());
        if (all.size() < 2) {
            return List.of();
        }
        List<Branch> belowRoot = all.subList(1, all.size());
        long duplications = sum(belowRoot, branch -> branch.shown().duplications());
        long transfers = sum(belowRoot, branch -> branch.shown().transfersIn());
        long doubtful = sum(
                        belowRoot,
                        branch ->
                                branch.totals().duplications() + branch.totals().transfersIn())
                - duplications
                - transfers;
        return List.of(Map.of(
                "duplications", count(duplications, "duplication", "duplications"),
                "transfers", count(transfers, "transfer", "transfers"),
                "supported", supported,
                "doubtful", count(doubtful, "such event", "such events"),
                "losses", count(sum(belowRoot, branch -> branch.totals().losses()), "loss", "losses"),
                "ancient", count(all.get(Tree.ROOT).totals().duplications()),
                "peak",
                        belowRoot.stream()
                                .filter(branch -> branch.shown().duplications() > 0)
                                .max(Comparator.comparingLong(
                                        branch -> branch.shown().duplicatedGenes()))
                                .map(branch -> Map.of(
                                        "count", count(branch.shown().duplicatedGenes()), "words", branch.words()))
                                .stream()
                                .toList()));
    }

    private static long sum(List<Branch> branches, ToLongFunction<Branch> count) {
        return branches.stream().mapToLong(count).sum();
    }

    /** The same for the part on the species, which come in the order of the tree. */
    List<Map<String, Object>> speciesView() {
        if (!isReconciled()) {
            return List.of();
        }
        Optional<SpeciesBranches> tree = shared().map(BranchTotals::species);
        long most = census.species().stream()
                .mapToLong(Census.OfSpecies::genes)
                .max()
                .orElse(1);
        Map<String, Object> view = new HashMap<>();
        census.spreads().forEach(kind -> view.put(EnumNames.of(kind.spread()), count(kind.groups())));
        view.put(
                "alone",
                count(census.species().stream()
                        .mapToLong(Census.OfSpecies::alone)
                        .sum()));
        view.put(
                "rows",
                census.species().stream()
                        .sorted(Comparator.comparingInt(species ->
                                tree.map(all -> all.indexOf(species.name())).orElse(0)))
                        .map(species -> Map.of(
                                "name", species.name().replace('_', ' '),
                                "genes", count(species.genes()),
                                "inGroups", share(species.inGroups(), species.genes()),
                                "withOrthologs", share(species.withOrthologs(), species.genes()),
                                "bars",
                                        List.of(
                                                bar("core", species.core(), most),
                                                bar("accessory", species.accessory(), most),
                                                bar("specific", species.specific(), most),
                                                bar("alone", species.alone(), most))))
                        .toList());
        return List.of(view);
    }

    private static Map<String, String> bar(String kind, long genes, long most) {
        return Map.of("kind", kind, "count", count(genes), "width", share(genes, most));
    }
}
