package org.bestmatch.report.explain;

import static org.bestmatch.report.explain.Page.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bestmatch.orthology.group.Divergence;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Reasons;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.bestmatch.report.explain.GeneAnswers.Relative;

/** The text on two genes: whether they are orthologs, what parts them, and which genes are their orthologs instead. */
public final class PairExplanation {
    private final FoundGene first;
    private final FoundGene second;
    private final NamedGene gene;
    private final NamedGene other;
    private final String both;
    private final Page page = new Page();

    private PairExplanation(FoundGene first, FoundGene second) {
        this.first = first;
        this.second = second;
        gene = first.gene();
        other = second.gene();
        both = named(gene) + " and " + named(other);
    }

    public static String of(FoundGene first, FoundGene second, NeighbourTable neighbours) {
        return new PairExplanation(first, second).text(neighbours);
    }

    private String text(NeighbourTable neighbours) {
        first.addWhyLeftOut(page);
        second.addWhyLeftOut(page);
        List<GeneAnswers> shared = first.families().stream()
                .filter(family -> namesOfFamilies(second).contains(family.family()))
                .toList();
        if (gene.equals(other)) {
            page.paragraph("Both names are of the gene " + named(gene) + ".");
        } else if (shared.isEmpty()) {
            addApart();
            addCounterparts();
        } else {
            shared.forEach(this::addTogether);
        }
        neighbours.add(first.gene(), List.of(second.gene()), page);
        return page.text();
    }

    private static List<String> namesOfFamilies(FoundGene found) {
        return found.families().stream().map(GeneAnswers::family).toList();
    }

    private void addApart() {
        page.paragraph(both + " are not orthologs, as no family has both.");
        if (!first.families().isEmpty() && !second.families().isEmpty()) {
            page.line("The first is in " + String.join(" and ", namesOfFamilies(first)) + ", and the second in "
                    + String.join(" and ", namesOfFamilies(second)) + ".");
            page.line("Such genes are unrelated, share only a domain, or are paralogs from an old duplication. A short"
                    + " or fast-evolving gene may also have missed its family.");
        }
    }

    private void addTogether(GeneAnswers family) {
        Relative is = family.relativesIn(other.species(), gene).getOrDefault(other, new Relative());
        page.paragraph(both + verdict(is) + ".");
        family.history()
                .ifPresentOrElse(
                        history -> addHistory(history, is),
                        () -> page.line("Both are in the family " + family.family()
                                + ". It was not reconciled with a species tree, so no event is known."));
        addCounterparts();
        family.history().ifPresent(history -> {
            page.paragraph("Tree from their last common ancestor");
            new TextTree(family, history.tree(), each -> each.equals(gene) || each.equals(other) ? "<==" : "")
                    .draw(new Reasons(history).parting(gene, other).node(), page);
        });
    }

    private static String verdict(Relative is) {
        if (!is.isOrtholog) {
            return " are not orthologs";
        }
        return " are " + (is.relation + (is.isXenolog ? " xenologs" : " orthologs")).strip()
                + (Double.isNaN(is.orthologSupport) ? "" : ", with support " + Reasons.support(is.orthologSupport))
                + (is.isFromTree ? ", by the tree alone: the tables have no such pair" : "");
    }

    private void addHistory(ReconciledFamily history, Relative is) {
        Reasons reasons = new Reasons(history);
        Divergence parting = reasons.parting(gene, other);
        page.line("In the best tree of the family " + history.name() + ", they are parted by " + reasons.event(parting)
                + ".");
        for (NamedGene each : List.of(gene, other)) {
            reasons.transferSince(parting, each)
                    .ifPresent(transfer -> page.line(each.name() + " then came by " + reasons.event(transfer) + "."));
        }
        boolean bySpeciation = parting.cause() == Divergence.Cause.SPECIATION;
        if (bySpeciation != is.isOrtholog && !is.isXenolog && !gene.species().equals(other.species())) {
            page.line("That tree would make them " + (bySpeciation ? "orthologs" : "no orthologs")
                    + ". The verdict is that of orthologs.tsv, which goes by all the evidence"
                    + (bySpeciation ? " and by --min-support." : "."));
        }
        history.groups().stream()
                .filter(group -> group.genes().containsAll(List.of(gene, other)))
                .reduce((outer, inner) -> inner)
                .ifPresentOrElse(
                        group -> page.line("The smallest group with both is " + group.name() + ", at "
                                + Reasons.branch(history.species(), group.level()) + "."),
                        () -> page.line("No group has both."));
    }

    private void addCounterparts() {
        if (!gene.species().equals(other.species())) {
            addCounterparts(first, other);
            addCounterparts(second, gene);
        }
    }

    private void addCounterparts(FoundGene found, NamedGene opposite) {
        if (found.families().isEmpty()) {
            return;
        }
        List<Map.Entry<NamedGene, Relative>> relatives = found.families().stream()
                .flatMap(family -> family.relativesIn(opposite.species(), found.gene()).entrySet().stream())
                .toList();
        String orthologs = relatives.stream()
                .filter(entry -> entry.getValue().isOrtholog)
                .map(entry -> entry.getKey().name())
                .distinct()
                .collect(Collectors.joining(", "));
        page.paragraph("Orthologs of " + found.gene().name() + " in " + opposite.species() + ": "
                + (orthologs.isEmpty() ? "none" : orthologs));
        relatives.stream()
                .filter(entry -> entry.getKey().equals(opposite))
                .flatMap(entry -> closeness(entry.getValue()).stream())
                .distinct()
                .forEach(words -> page.indented(opposite.name() + words));
    }

    private static Optional<String> closeness(Relative is) {
        if (is.isOverruledHit) {
            return Optional.of(" is its best hit there, but another gene is a closer relative.");
        }
        return Optional.of(" is its closest relative there, a best match.")
                .filter(words -> is.isMatch && !is.isOrtholog);
    }
}
