package org.bestmatch.report.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bestmatch.common.Names;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.family.search.Genes;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Reasons;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.bestmatch.report.FamilyRows;
import org.jspecify.annotations.Nullable;

/** Keeps, of the rows of one family, those about the genes with one name. Several species may have such a gene. */
public final class GeneAnswers implements FamilyRows {
    private static final Comparator<NamedGene> BY_SPECIES =
            Comparator.comparing(NamedGene::species).thenComparing(NamedGene::name);

    private final String family;
    private final String key;
    private final SortedMap<NamedGene, OfGene> found = new TreeMap<>();
    private final Map<String, NamedGene> byLabel = new HashMap<>();
    private final Set<NamedGene> members = new HashSet<>();
    private @Nullable ReconciledFamily history;
    private @Nullable Tree tree;

    /** What the tables say of one gene. */
    private static final class OfGene {
        final SortedMap<NamedGene, Relative> relatives = new TreeMap<>(BY_SPECIES);
        final List<Doubt> doubts = new ArrayList<>();

        Relative relative(NamedGene other) {
            return relatives.computeIfAbsent(other, unseen -> new Relative());
        }
    }

    /** What another gene is to it. */
    static final class Relative {
        boolean isMatch;
        boolean isOrtholog;
        boolean isXenolog;
        boolean isOverruledHit;
        boolean isFromTree;
        double matchSupport = Double.NaN;
        double orthologSupport = Double.NaN;
        String relation = "";
    }

    public GeneAnswers(String family, String gene) {
        this.family = family;
        this.key = Names.key(gene);
    }

    public String family() {
        return family;
    }

    /** Returns the genes of that name here. One that is known from a plain tree alone has no species. */
    public List<NamedGene> genes() {
        if (found.isEmpty() && tree != null) {
            Tree plain = tree;
            Arrays.stream(plain.leaves()).forEach(leaf -> of(new NamedGene(plain.label(leaf), "")));
        }
        return List.copyOf(found.keySet());
    }

    /** Returns whether the text on these genes may name another. */
    public boolean mentions(NamedGene gene) {
        return members.contains(gene)
                || found.containsKey(gene)
                || found.values().stream().anyMatch(own -> own.relatives.containsKey(gene));
    }

    List<Doubt> doubts(NamedGene gene) {
        return about(gene).doubts;
    }

    SortedMap<NamedGene, Relative> relatives(NamedGene gene) {
        return relatives(gene, any -> true);
    }

    SortedMap<NamedGene, Relative> relativesIn(String species, NamedGene gene) {
        return relatives(gene, other -> other.species().equals(species));
    }

    /** The tables may be limited to some species. If they have no such relative, the tree gives the orthologs. */
    private SortedMap<NamedGene, Relative> relatives(NamedGene gene, Predicate<NamedGene> wanted) {
        SortedMap<NamedGene, Relative> relatives = new TreeMap<>(about(gene).relatives);
        relatives.keySet().removeIf(wanted.negate());
        if (relatives.isEmpty() && history != null && members.contains(gene)) {
            new Reasons(history).orthologs(gene).forEach((other, speciation) -> {
                Relative is = new Relative();
                is.isOrtholog = true;
                is.isFromTree = true;
                is.orthologSupport = speciation.support();
                relatives.put(other, is);
            });
            relatives.keySet().removeIf(wanted.negate());
        }
        return relatives;
    }

    private OfGene about(NamedGene gene) {
        return found.getOrDefault(gene, new OfGene());
    }

    Optional<ReconciledFamily> history() {
        return Optional.ofNullable(history);
    }

    /** Returns the tree to draw, with or without events. */
    Optional<Tree> tree() {
        return history().map(ReconciledFamily::tree).or(() -> Optional.ofNullable(tree));
    }

    NamedGene geneAt(Tree drawn, int leaf) {
        return history != null
                ? history.geneAt(leaf)
                : byLabel.getOrDefault(drawn.label(leaf), new NamedGene(drawn.label(leaf), ""));
    }

    private Optional<OfGene> of(NamedGene gene) {
        return Optional.of(gene)
                .filter(each -> Names.key(each.name()).equals(key))
                .map(each -> found.computeIfAbsent(each, unseen -> new OfGene()));
    }

    @Override
    public void history(ReconciledFamily reconciled) {
        history = reconciled;
        members.addAll(reconciled.genes());
        reconciled.genes().forEach(this::of);
    }

    @Override
    public void tree(Tree plain) {
        tree = plain;
    }

    @Override
    public void match(NamedGene from, NamedGene to, double support, String evidence) {
        if (history == null && !from.equals(byLabel.put(from.name(), from))) {
            byLabel.put(Genes.qualified(from.species(), from.name()), from);
        }
        of(from).map(gene -> gene.relative(to)).ifPresent(relative -> {
            relative.isMatch = true;
            relative.matchSupport = support;
        });
    }

    @Override
    public void ortholog(NamedGene gene, NamedGene other, double support, String relation, boolean xenolog) {
        Stream.concat(
                        of(gene).map(own -> own.relative(other)).stream(),
                        of(other).map(own -> own.relative(gene)).stream())
                .forEach(relative -> {
                    relative.isOrtholog = true;
                    relative.isXenolog = xenolog;
                    relative.orthologSupport = support;
                    relative.relation = relation;
                });
    }

    @Override
    public void overruledHit(NamedGene from, NamedGene to) {
        of(from).ifPresent(gene -> gene.relative(to).isOverruledHit = true);
    }

    @Override
    public void doubt(Doubt doubt) {
        of(doubt.gene()).ifPresent(gene -> gene.doubts.add(doubt));
    }

    @Override
    public void counts(Counts counts) {}
}
