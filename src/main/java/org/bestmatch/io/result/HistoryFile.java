package org.bestmatch.io.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.genetree.sample.Histories;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.Newick;

/**
 * The histories of a family, as infer-quartets hands them to best-matches: a Newick tree on each line, first the summary
 * and then the samples. A node's label is its event's letter, the branch on which its lineage begins, and the branch of
 * the event or a leaf's gene, as in {@code D3_5}. Branches are numbered in preorder, and genes in the order of their names. A
 * hybrid's gene has the branch of its subgenome as a third number.
 */
public final class HistoryFile {
    public static final String EXTENSION = ".trees";

    /** The table of rates that lies beside the histories if they rest on genome duplications or on hybrids that were found. */
    public static final String RATES = "fitted.rates";

    /** Supports have three decimals, so more samples than this add nothing. */
    private static final int MOST_SAMPLES = 10_000;

    private static final Pattern LABEL = Pattern.compile("([LSDT])(\\d{1,9})_(\\d{1,9})(?:_(\\d{1,9}))?");

    private HistoryFile() {}

    public static String format(Histories histories) {
        return Stream.concat(
                        Stream.of(format(histories.summary(), histories.species(), true)),
                        histories.samples().stream().map(sample -> format(sample, histories.species(), false)))
                .collect(Collectors.joining("\n"));
    }

    private static String format(Reconciliation history, SpeciesBranches species, boolean withLengths) {
        TreeBuilder builder = new TreeBuilder();
        for (int v = 0; v < history.size(); v++) {
            String label = history.event(v).name().substring(0, 1) + history.entry(v) + "_"
                    + (history.isLeaf(v) ? history.gene(v) : history.branch(v))
                    + (history.isLeaf(v) && species.isSubgenome(history.branch(v)) ? "_" + history.branch(v) : "");
            builder.add(history.parent(v), label, withLengths && v != Tree.ROOT ? history.length(v) : Double.NaN);
        }
        return Newick.format(builder.build());
    }

    /** Returns the histories that lie beside a family's table, if there are any. */
    public static Optional<Histories> read(FamilyFiles tables, GeneFamily family, SpeciesBranches species) {
        return tables.companion(family.name() + EXTENSION).map(source -> read(source, family, species));
    }

    private static Histories read(Source source, GeneFamily family, SpeciesBranches species) {
        List<Reconciliation> all = new ArrayList<>();
        int[] leaves = species.leavesOf(family);
        try (LineReader lines = source.lines()) {
            while (lines.next()) {
                if (!lines.text().isBlank()) {
                    all.add(parse(lines.text(), leaves, species)
                            .filter(history -> all.size() <= MOST_SAMPLES)
                            .orElseThrow(() -> lines.error("This is no history of this family on this species tree. Run"
                                    + " infer-quartets again, with the same genes and species tree.")));
                }
            }
        }
        if (all.size() < 2) {
            throw source.error("The sampled histories are missing. Run infer-quartets again.");
        }
        return new Histories(family, species, all.get(0), List.copyOf(all.subList(1, all.size())));
    }

    private static Optional<Reconciliation> parse(String line, int[] leaves, SpeciesBranches branches) {
        Tree species = branches.tree();
        Tree tree;
        try {
            tree = Newick.read(Source.of("history", line));
        } catch (InputException e) {
            return Optional.empty();
        }
        if (tree.size() != 2 * leaves.length - 1) {
            return Optional.empty();
        }
        Reconciliation history = new Reconciliation(leaves.length);
        BitSet seen = new BitSet();
        for (int v = 0; v < tree.size(); v++) {
            Matcher label = LABEL.matcher(tree.label(v));
            if (!label.matches() || tree.children(v).length != (label.group(1).equals("L") ? 0 : 2)) {
                return Optional.empty();
            }
            int entry = Integer.parseInt(label.group(2));
            int place = Integer.parseInt(label.group(3));
            if (entry >= species.size() || (tree.isLeaf(v) && (place >= leaves.length || seen.get(place)))) {
                return Optional.empty();
            }
            int branch =
                    !tree.isLeaf(v) ? place : label.group(4) == null ? leaves[place] : Integer.parseInt(label.group(4));
            if (!species.contains(entry, branch)
                    || (tree.isLeaf(v) && Arrays.binarySearch(branches.subgenomes(leaves[place]), branch) < 0)) {
                return Optional.empty();
            }
            if (tree.isLeaf(v)) {
                seen.set(place);
            }
            GeneEvent event = Arrays.stream(GeneEvent.values())
                    .filter(kind -> kind.name().startsWith(label.group(1)))
                    .findFirst()
                    .orElseThrow();
            history.add(tree.parent(v), event, place, entry, branch, Double.isNaN(tree.length(v)) ? 0 : tree.length(v));
        }
        return Optional.of(history).filter(whole -> whole.fits(species));
    }
}
