package org.bestmatch.io.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.CladeNames;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.speciestree.BranchEvidence;
import org.bestmatch.speciestree.SpeciesPhylogeny.Rooted;

/** The species tree of a run, and the table of what the families say of each branch. */
public final class SpeciesTreeResults {
    private static final String TREE = "species-tree.nwk";
    private static final String TABLE = "species-tree.tsv";
    private static final int DECIMALS = 3;
    private static final double SIX_DECIMALS = 1e6;

    private final OutputStream newick;
    private final TableWriter table;

    public SpeciesTreeResults(Output out) {
        newick = out.file(TREE);
        table = out.table(TABLE, "branch parent support votes rival_votes families root_support species");
    }

    /** Declares that there are none. */
    public static void leaveOut(Output out) {
        out.reserve(TREE);
        out.reserve(TABLE);
    }

    /** Returns the name of the branch above each node, as the other tables have it. */
    public static IntFunction<String> branchNames(Tree tree) {
        Tree named = SpeciesBranches.of(tree).tree();
        long[] keys = CladeNames.keys(named);
        Map<Long, String> names = new HashMap<>();
        IntStream.range(0, keys.length).forEach(v -> names.put(keys[v], named.label(v)));
        long[] own = CladeNames.keys(tree);
        return v -> names.getOrDefault(own[v], "");
    }

    /** Writes an inferred tree, with its supports as labels. */
    public void writeInferred(Rooted rooted, List<Optional<BranchEvidence>> evidence) {
        Tree tree = rooted.tree();
        writeTree(tree.withLengths(length -> Math.rint(length * SIX_DECIMALS) / SIX_DECIMALS)
                .withLabels(v -> tree.isLeaf(v)
                        ? tree.label(v)
                        : evidence.get(v)
                                .map(own -> Numbers.text(Math.rint(100 * own.support()) / 100))
                                .orElse("")));
        writeTable(tree.withLabels(v -> tree.isLeaf(v) ? tree.label(v) : ""), rooted, evidence);
    }

    /** Writes the user's tree. If its inner nodes have no labels, they get the names of their branches. */
    public void writeGiven(Rooted rooted, Optional<Tree> withHybrids, List<Optional<BranchEvidence>> evidence) {
        Tree tree = rooted.tree();
        boolean bare = IntStream.range(0, tree.size())
                .allMatch(v -> tree.isLeaf(v) || tree.label(v).isEmpty());
        Tree labelled = bare ? tree.withLabels(branchNames(tree)) : tree;
        writeTree(withHybrids.orElse(labelled));
        writeTable(labelled, rooted, evidence);
    }

    private void writeTree(Tree labelled) {
        boolean looksUnrooted =
                new WrittenTree(labelled, false, false).whyUnrooted().isPresent();
        try {
            newick.write(((looksUnrooted ? "[&R] " : "") + Newick.format(labelled) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeTable(Tree labelled, Rooted rooted, List<Optional<BranchEvidence>> evidence) {
        IntFunction<String> names = branchNames(labelled);
        for (int v = 0; v < labelled.size(); v++) {
            Optional<BranchEvidence> own = evidence.get(v);
            List<String> species = IntStream.range(v, labelled.end(v))
                    .filter(labelled::isLeaf)
                    .mapToObj(labelled::label)
                    .sorted()
                    .toList();
            table.append(new TableRows()
                    .add(names.apply(v))
                    .add(v == Tree.ROOT ? "NA" : names.apply(labelled.parent(v)))
                    .add(own.map(BranchEvidence::support).orElse(Double.NaN), DECIMALS)
                    .add(own.map(BranchEvidence::votes).orElse(Double.NaN), DECIMALS)
                    .add(own.map(BranchEvidence::rivalVotes).orElse(Double.NaN), DECIMALS)
                    .add(own.map(branch -> (double) branch.families()).orElse(Double.NaN), 0)
                    .add(v == Tree.ROOT ? Double.NaN : rooted.rootSupport().applyAsDouble(v), DECIMALS)
                    .add(String.join(",", species))
                    .end());
        }
    }
}
