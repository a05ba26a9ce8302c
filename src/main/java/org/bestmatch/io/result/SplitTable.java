package org.bestmatch.io.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.bestmatch.orthology.sampled.Bipartition;
import org.bestmatch.orthology.sampled.SampledPairs;
import org.bestmatch.orthology.sampled.SplitSample;

/**
 * The store of the pairs: a row of splits.tsv for each {@link SplitSample}. The names of its genes are those in the family's
 * reconciled tree. docs/outputs.md has the columns.
 */
public final class SplitTable {
    static final String NAME = "splits.tsv";
    static final String COLUMNS = "family histories transfers leaves genes splits alike unrelated";

    private static final String NONE = "NA";

    private SplitTable() {}

    /** A family's pairs, and the leaf of its best tree that has each gene. The genes' own names are their numbers. */
    public record Stored(SampledPairs pairs, ReconciledFamily tree, List<Integer> leaves) {
        public NamedGene gene(String number) {
            return tree.geneAt(leaves.get(Integer.parseInt(number)));
        }

        public Stored among(Predicate<String> species) {
            return new Stored(pairs.among(species), tree, leaves);
        }

        /** Returns {@link ReconciledFamily#furtherPieces} by the numbers of the pairs. */
        public BitSet furtherPieces() {
            BitSet inTree = tree.furtherPieces();
            List<String> numbers = pairs.family().genes();
            return IntStream.range(0, numbers.size())
                    .filter(gene -> inTree.get(tree.history().gene(leaves.get(Integer.parseInt(numbers.get(gene))))))
                    .collect(BitSet::new, BitSet::set, BitSet::or);
        }
    }

    /** Takes the best history, whose genes are numbered as those of the pairs are. */
    static TableRows rows(SampledPairs pairs, Reconciliation best) {
        int[] leaves = new int[pairs.family().size()];
        IntStream.range(0, best.size()).filter(best::isLeaf).forEach(leaf -> leaves[best.gene(leaf)] = leaf);
        TableRows rows = new TableRows();
        for (SplitSample sample : pairs.samples()) {
            int genes = sample.family().size();
            rows.add(pairs.family().name()).add(sample.histories()).add(sample.hasTransfers());
            rows.add(cell(IntStream.of(leaves).boxed()));
            rows.add(
                    genes == leaves.length
                            ? NONE
                            : cell(IntStream.of(pairs.numbers(sample)).boxed()));
            rows.add(cell(sample.splits().stream().map(SplitTable::format)));
            rows.add(cell(IntStream.range(0, genes)
                    .filter(x -> sample.alike()[x] != x)
                    .mapToObj(x -> x + "," + sample.alike()[x])));
            rows.add(cell(IntStream.range(0, genes)
                    .filter(x -> !sample.unrelated().get(x).isEmpty())
                    .mapToObj(x -> x + ","
                            + Base64.getEncoder()
                                    .encodeToString(sample.unrelated().get(x).toByteArray()))));
            rows.end();
        }
        return rows;
    }

    private static String format(Bipartition split) {
        StringBuilder text = new StringBuilder()
                .append(split.one())
                .append(',')
                .append(split.other())
                .append(',')
                .append(split.count());
        if (split.speciations() != split.count() || !split.spared().isEmpty()) {
            text.append(',').append(split.speciations()).append(',').append(split.replacements());
        }
        split.spared().forEach(gene -> text.append(',').append(gene));
        return text.toString();
    }

    private static String cell(Stream<?> items) {
        String text = items.map(Object::toString).collect(Collectors.joining(" "));
        return text.isEmpty() ? NONE : text;
    }

    /** Reads the current row, and adds it to what the family's earlier rows gave. */
    static Stored read(TableReader table, ReconciledFamily tree, Optional<Stored> before) {
        try {
            List<Integer> leaves = items(table, "leaves").map(Integer::valueOf).toList();
            check(leaves.stream()
                    .sorted()
                    .toList()
                    .equals(tree.leaves(Tree.ROOT).boxed().toList()));
            GeneFamily family = GeneFamily.of(
                    tree.name(),
                    IntStream.range(0, leaves.size()).mapToObj(SplitTable::name).toList(),
                    number -> tree.geneAt(leaves.get(Integer.parseInt(number))).species());
            int[] genes = items(table, "genes")
                    .mapToInt(Integer::parseInt)
                    .distinct()
                    .sorted()
                    .toArray();
            List<SplitSample> samples =
                    new ArrayList<>(before.map(own -> own.pairs().samples()).orElse(List.of()));
            samples.add(sample(table, genes.length == 0 ? family : family.part(genes)));
            return new Stored(new SampledPairs(family, samples), tree, leaves);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw table.error("The row does not fit this family's tree in " + MatchTables.TREES
                    + ". Give both tables as one run wrote them.");
        }
    }

    /** Names sort as their numbers do. */
    private static String name(int gene) {
        String digits = Integer.toString(gene);
        return "0".repeat(Integer.toString(GeneFamily.MAX_GENES).length() - digits.length()) + digits;
    }

    private static SplitSample sample(TableReader table, GeneFamily family) {
        int histories = table.integer(table.column("histories"));
        check(histories > 0 && histories <= Character.MAX_VALUE);
        List<Bipartition> splits = items(table, "splits").map(SplitTable::parse).toList();
        int[] sizes = new int[family.size() + splits.size()];
        Arrays.fill(sizes, 0, family.size(), 1);
        for (int i = 0; i < splits.size(); i++) {
            Bipartition split = splits.get(i);
            sizes[family.size() + i] = sizes[split.one()] + sizes[split.other()];
            check(Math.max(split.one(), split.other()) < family.size() + i
                    && sizes[family.size() + i] <= family.size());
            check(split.speciations() + split.replacements() <= split.count() && split.count() <= histories);
            check(split.spared().stream().allMatch(gene -> gene < family.size()));
        }
        // The splits of the whole come last, and each history has one.
        check(family.size() == 1
                || histories
                        == IntStream.range(0, splits.size())
                                .filter(i -> sizes[family.size() + i] == family.size())
                                .map(i -> splits.get(i).count())
                                .sum());
        int[] alike = IntStream.range(0, family.size()).toArray();
        items(table, "alike")
                .map(item -> item.split(",", -1))
                .forEach(pair -> alike[Integer.parseInt(pair[0])] = Integer.parseInt(pair[1]));
        List<BitSet> unrelated = new ArrayList<>(Collections.nCopies(family.size(), new BitSet()));
        items(table, "unrelated").map(item -> item.split(",", -1)).forEach(pair -> {
            BitSet others = BitSet.valueOf(Base64.getDecoder().decode(pair[1]));
            check(others.length() <= Integer.parseInt(pair[0]));
            unrelated.set(Integer.parseInt(pair[0]), others);
        });
        boolean transfers = table.text(table.column("transfers")).equalsIgnoreCase("true");
        return new SplitSample(family, histories, splits, alike, unrelated, transfers);
    }

    private static Bipartition parse(String item) {
        String[] cells = item.split(",", -1);
        int[] numbers = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            numbers[i] = Integer.parseInt(cells[i]);
            check(numbers[i] >= 0);
        }
        return numbers.length == 3
                ? new Bipartition(numbers[0], numbers[1], numbers[2], numbers[2], 0, List.of())
                : new Bipartition(
                        numbers[0],
                        numbers[1],
                        numbers[2],
                        numbers[3],
                        numbers[4],
                        IntStream.of(numbers).skip(5).boxed().toList());
    }

    private static Stream<String> items(TableReader table, String column) {
        String text = table.text(table.column(column));
        return text.equals(NONE) ? Stream.empty() : Stream.of(text.split(" ", -1));
    }

    private static void check(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException();
        }
    }
}
