package org.bestmatch.report.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Log;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.orthology.group.Divergence;
import org.bestmatch.orthology.group.Divergence.Cause;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Reasons;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.bestmatch.report.FamilyRows.Doubt;
import org.bestmatch.report.LoneGene;
import org.bestmatch.report.explain.GeneAnswers.OfGene;
import org.bestmatch.report.explain.GeneAnswers.Relative;

/** The text on one gene: its matches and orthologs, why best hits were overruled, its groups and its tree. */
public final class Explanation {
    /** In a tree with more genes, the clades that hold none of the gene's relatives take one line each. */
    private static final int GENES_UNFOLDED = 24;

    /** What a terminal would act on. */
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final GeneAnswers family;
    private final NamedGene gene;
    private final OfGene about;
    private final List<String> lines = new ArrayList<>();

    private Explanation(GeneAnswers family, NamedGene gene) {
        this.family = family;
        this.gene = gene;
        this.about = family.about(gene);
    }

    /** Takes the description of each gene, or the empty string. */
    public static String of(GeneAnswers family, NamedGene gene, Function<NamedGene, String> description) {
        Explanation text = new Explanation(family, gene);
        text.lines.add(named(gene) + " in the family " + family.family());
        Optional.of(description.apply(gene)).filter(words -> !words.isEmpty()).ifPresent(text.lines::add);
        text.about.doubts.forEach(text::addDoubt);
        text.addRelatives(description);
        text.addOverruled();
        family.history().ifPresent(text::addGroups);
        family.tree().ifPresent(text::addTree);
        return joined(text.lines);
    }

    public static String of(LoneGene alone) {
        List<String> lines =
                new ArrayList<>(List.of(named(alone.gene()) + " is in no family: " + alone.reason() + "."));
        if (!alone.description().isEmpty()) {
            lines.add(alone.description());
        }
        if (!alone.isGene()) {
            lines.add("Its gene goes by " + alone.kept() + ".");
        }
        return joined(lines);
    }

    private static String joined(List<String> lines) {
        return lines.stream()
                .map(line -> CONTROL.matcher(line).replaceAll("?").stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static String named(NamedGene gene) {
        return gene.species().isEmpty() ? gene.name() : gene.name() + " (" + gene.species() + ")";
    }

    private void addDoubt(Doubt doubt) {
        if (doubt.fragment()) {
            lines.add("Warning: It is a fragment, so its place is less certain.");
        }
        if (doubt.saturated() > 0) {
            lines.add("Warning: It is too different to measure from " + genes(doubt.saturated()) + ".");
        }
        if (doubt.disjoint() > 0) {
            lines.add("Warning: It shares no column with " + genes(doubt.disjoint()) + ".");
        }
    }

    private static String genes(long count) {
        return Log.count(count, "gene", "genes");
    }

    private void addRelatives(Function<NamedGene, String> description) {
        boolean fromTree = about.relatives.isEmpty();
        if (fromTree) {
            family.history().ifPresent(this::takeOrthologsFromTree);
        }
        List<List<String>> rows = new ArrayList<>();
        about.relatives.forEach((other, is) -> {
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
            heading("It has no match or ortholog.");
        } else {
            heading(fromTree ? "Orthologs in the tree (the tables have no pair with it)" : "Matches and orthologs");
            table(List.of("species", "gene", "best match", "ortholog", "relation", "description"), rows);
        }
    }

    private void takeOrthologsFromTree(ReconciledFamily history) {
        for (int v = leafIn(history.tree());
                v != Tree.ROOT;
                v = history.history().parent(v)) {
            Divergence above = history.divergence(history.history().parent(v));
            int first = above.node() + 1;
            if (above.cause() == Cause.SPECIATION) {
                for (NamedGene other :
                        history.genesBelow(v == first ? history.history().end(first) : first)) {
                    if (!other.species().equals(gene.species())) {
                        about.relative(other).isOrtholog = true;
                        about.relative(other).orthologSupport = above.support();
                    }
                }
            }
        }
    }

    private static String verdict(boolean holds, double support) {
        return !holds ? "no" : Double.isNaN(support) ? "yes" : "yes, " + Reasons.support(support);
    }

    private void addOverruled() {
        List<NamedGene> hits = about.relatives.entrySet().stream()
                .filter(entry -> entry.getValue().isOverruledHit)
                .map(Map.Entry::getKey)
                .toList();
        if (hits.isEmpty()) {
            return;
        }
        heading("Best hits that are not best matches");
        Optional<Reasons> reasons = family.history().map(Reasons::new);
        Map<Optional<String>, List<NamedGene>> byReason = hits.stream()
                .collect(Collectors.groupingBy(
                        hit -> reasons.map(words -> words.overruled(gene, hit)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        byReason.forEach((reason, same) -> {
            same.forEach(hit -> lines.add("  " + named(hit)));
            reason.ifPresent(words -> lines.add("    " + words));
        });
    }

    private void addGroups(ReconciledFamily history) {
        heading("Groups");
        table(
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

    private int leafIn(Tree tree) {
        return IntStream.of(tree.leaves())
                .filter(leaf -> family.geneAt(tree, leaf).equals(gene))
                .findFirst()
                .orElse(Tree.ROOT);
    }

    private void addTree(Tree tree) {
        BitSet marked = new BitSet();
        int[] genesBelow = new int[tree.size()];
        for (int v = tree.size() - 1; v >= 0; v--) {
            if (tree.isLeaf(v)) {
                genesBelow[v] = 1;
                marked.set(v, !role(family.geneAt(tree, v)).isEmpty());
            }
            if (v != Tree.ROOT) {
                genesBelow[tree.parent(v)] += genesBelow[v];
                marked.set(tree.parent(v), marked.get(tree.parent(v)) || marked.get(v));
            }
        }
        boolean small = genesBelow[Tree.ROOT] <= GENES_UNFOLDED;
        heading("Tree");
        TextTree.lines(tree, Tree.ROOT, v -> small || marked.get(v), v -> {
                    if (tree.isLeaf(v)) {
                        return " " + named(family.geneAt(tree, v)) + role(family.geneAt(tree, v));
                    }
                    return small || marked.get(v) ? "+" + event(v) : " [" + genes(genesBelow[v]) + "]";
                })
                .forEach(line -> lines.add("  " + line));
    }

    private String event(int v) {
        return family.history()
                .map(history -> {
                    Divergence event = history.divergence(v);
                    String place = history.species().name(event.branch())
                            + (event.cause() == Cause.TRANSFER
                                    ? " to " + history.species().name(event.recipient())
                                    : "");
                    String support = Double.isNaN(event.support()) ? "" : ", " + Reasons.support(event.support());
                    return event.cause() == Cause.SPECIATION
                            ? ""
                            : " " + EnumNames.of(event.cause()) + " (" + place + support + ")";
                })
                .orElse("");
    }

    private String role(NamedGene other) {
        Relative is = about.relatives.get(other);
        if (is == null) {
            return other.equals(gene) ? "  <== this gene" : "";
        }
        if (is.isOverruledHit) {
            return "  x best hit, overruled";
        }
        return is.isOrtholog ? (is.isXenolog ? "  * xenolog" : "  * ortholog") : "  o best match";
    }

    private void heading(String text) {
        lines.add("");
        lines.add(text);
    }

    /** Leaves out the columns that are empty. */
    private void table(List<String> header, List<List<String>> rows) {
        List<StringBuilder> text = new ArrayList<>();
        IntStream.rangeClosed(0, rows.size()).forEach(row -> text.add(new StringBuilder()));
        for (int column = 0; column < header.size(); column++) {
            int at = column;
            int widest =
                    rows.stream().mapToInt(row -> row.get(at).length()).max().orElse(0);
            int width = Math.max(widest, header.get(at).length());
            for (int row = 0; widest > 0 && row <= rows.size(); row++) {
                String cell = (row == 0 ? header : rows.get(row - 1)).get(at);
                text.get(row).append("  ").append(cell).append(" ".repeat(width - cell.length()));
            }
        }
        text.forEach(line -> lines.add(line.toString()));
    }
}
