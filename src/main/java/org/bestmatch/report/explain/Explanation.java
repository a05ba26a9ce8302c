package org.bestmatch.report.explain;

import static org.bestmatch.report.explain.Page.named;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.common.Log;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Reasons;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.bestmatch.report.FamilyRows.Doubt;
import org.bestmatch.report.explain.GeneAnswers.Relative;

/** The text on one gene: its matches and orthologs, why best hits were overruled, its groups and its tree. */
public final class Explanation {
    /** Gene order is read for the orthologs of so many species. Those further off seldom share more neighbours. */
    private static final int NEAR_SPECIES = 12;

    private final GeneAnswers family;
    private final NamedGene gene;
    private final Map<NamedGene, Relative> relatives;
    private final Page page;

    private Explanation(GeneAnswers family, NamedGene gene, Page page) {
        this.family = family;
        this.gene = gene;
        this.relatives = family.relatives(gene);
        this.page = page;
    }

    /** Takes the description of each gene, or the empty string. */
    public static String of(FoundGene found, Function<NamedGene, String> description, NeighbourTable neighbours) {
        Page page = new Page();
        found.addWhyLeftOut(page);
        found.families().forEach(family -> new Explanation(family, found.gene(), page).add(description, neighbours));
        return page.text();
    }

    private void add(Function<NamedGene, String> description, NeighbourTable neighbours) {
        page.paragraph(named(gene) + " in the family " + family.family());
        Optional.of(description.apply(gene)).filter(words -> !words.isEmpty()).ifPresent(page::line);
        family.doubts(gene).forEach(this::addDoubt);
        family.history().ifPresent(this::addSubgenome);
        addRelatives(description);
        addOverruled();
        neighbours.add(gene, nearOrthologs(), page);
        family.history().ifPresent(this::addGroups);
        family.tree().ifPresent(tree -> {
            page.paragraph("Tree");
            new TextTree(family, tree, this::role).draw(Tree.ROOT, page);
        });
    }

    private List<NamedGene> nearOrthologs() {
        List<NamedGene> orthologs = relatives.entrySet().stream()
                .filter(entry -> entry.getValue().isOrtholog)
                .map(Map.Entry::getKey)
                .toList();
        Set<String> near = family.history()
                .map(this::nearestFirst)
                .orElseGet(orthologs::stream)
                .filter(Set.copyOf(orthologs)::contains)
                .map(NamedGene::species)
                .distinct()
                .limit(NEAR_SPECIES)
                .collect(Collectors.toSet());
        return orthologs.stream()
                .filter(other -> near.contains(other.species()))
                .toList();
    }

    private Stream<NamedGene> nearestFirst(ReconciledFamily history) {
        int own = history.leaves(Tree.ROOT)
                .filter(leaf -> history.geneAt(leaf).equals(gene))
                .findFirst()
                .orElse(Tree.ROOT);
        return history.leaves(Tree.ROOT)
                .boxed()
                .sorted(Comparator.comparingInt(leaf -> -history.ancestor(own, leaf)))
                .map(history::geneAt);
    }

    private void addSubgenome(ReconciledFamily history) {
        history.leaves(Tree.ROOT)
                .filter(leaf -> history.geneAt(leaf).equals(gene))
                .forEach(leaf -> history.subgenome(leaf)
                        .ifPresent(subgenome -> page.line("It came from the parent "
                                + SpeciesBranches.parentOf(subgenome, gene.species()) + ", with support "
                                + Reasons.support(history.supports().branch()[leaf]) + ".")));
    }

    private void addDoubt(Doubt doubt) {
        if (doubt.fragment()) {
            page.line("Warning: It is a fragment, so its place is less certain.");
        }
        if (doubt.saturated() > 0) {
            page.line("Warning: It is too different to measure from " + genes(doubt.saturated()) + ".");
        }
        if (doubt.disjoint() > 0) {
            page.line("Warning: It shares no column with " + genes(doubt.disjoint()) + ".");
        }
    }

    private static String genes(long count) {
        return Log.count(count, "gene", "genes");
    }

    private void addRelatives(Function<NamedGene, String> description) {
        boolean fromTree = relatives.values().stream().anyMatch(is -> is.isFromTree);
        List<List<String>> rows = new ArrayList<>();
        relatives.forEach((other, is) -> {
            if (is.isMatch || is.isOrtholog) {
                String kind = (is.relation + (is.isXenolog ? " xenolog" : "")).strip();
                rows.add(List.of(
                        other.species(),
                        other.name(),
                        fromTree ? "NA" : verdict(is.isMatch, is.matchSupport),
                        verdict(is.isOrtholog, is.orthologSupport),
                        kind,
                        description.apply(other)));
            }
        });
        if (rows.isEmpty()) {
            page.paragraph("It has no match or ortholog.");
        } else {
            page.paragraph(
                    fromTree ? "Orthologs in the tree (the tables have no pair with it)" : "Matches and orthologs");
            page.table(List.of("species", "gene", "best match", "ortholog", "relation", "description"), rows);
        }
    }

    private static String verdict(boolean holds, double support) {
        return !holds ? "no" : Double.isNaN(support) ? "yes" : "yes, " + Reasons.support(support);
    }

    private void addOverruled() {
        List<NamedGene> hits = relatives.entrySet().stream()
                .filter(entry -> entry.getValue().isOverruledHit)
                .map(Map.Entry::getKey)
                .toList();
        if (hits.isEmpty()) {
            return;
        }
        page.paragraph("Best hits that are not best matches");
        Optional<Reasons> reasons = family.history().map(Reasons::new);
        Map<Optional<String>, List<NamedGene>> byReason = hits.stream()
                .collect(Collectors.groupingBy(
                        hit -> reasons.map(words -> words.overruled(gene, hit)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        byReason.forEach((reason, same) -> {
            same.forEach(hit -> page.indented(named(hit)));
            reason.ifPresent(words -> page.line("    " + words));
        });
    }

    private void addGroups(ReconciledFamily history) {
        page.paragraph("Groups");
        page.table(
                List.of("group", "genes", "support", "level"),
                history.groups().stream()
                        .filter(group -> group.genes().contains(gene))
                        .map(group -> List.of(
                                group.name(),
                                Integer.toString(group.members().size()),
                                Reasons.support(group.support()),
                                Reasons.branch(history.species(), group.level())))
                        .toList());
    }

    private String role(NamedGene other) {
        Relative is = relatives.get(other);
        if (is == null) {
            return other.equals(gene) ? "<== this gene" : "";
        }
        if (is.isOverruledHit) {
            return "x best hit, overruled";
        }
        return is.isOrtholog ? (is.isXenolog ? "* xenolog" : "* ortholog") : "o best match";
    }
}
