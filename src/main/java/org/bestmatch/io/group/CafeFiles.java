package org.bestmatch.io.group;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.orthology.group.DatedSpecies;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Orthogroup;
import org.bestmatch.orthology.group.ReconciledFamily;

/** The input of CAFE 5: the counts of the groups at the root, and a binary, ultrametric tree of the same species. */
final class CafeFiles {
    /** CAFE's manual advises to leave out families with so many genes in one species, as its fit fails on them. */
    private static final int LIMIT = 100;

    private static final String TREE = "groups/cafe.nwk";

    private final Output out;
    private final TableWriter counts;
    private final Optional<DatedSpecies> dated;
    private final Map<Integer, String> leaves = new HashMap<>();
    private final TableRows rows = new TableRows();
    private long leftOut;

    /** Takes no tree where the families have different ones. */
    CafeFiles(Output out, List<String> species, Optional<SpeciesBranches> shared) {
        this.out = out;
        Map<String, String> words = words(species);
        counts = out.table(
                "groups/cafe.tsv",
                Stream.concat(Stream.of("Desc", "Family ID"), words.values().stream())
                        .toList());
        shared.ifPresent(tree -> words.forEach((name, word) -> leaves.put(tree.indexOf(name), word)));
        dated = shared.map(tree -> new DatedSpecies(tree.tree()));
    }

    /** CAFE knows no quotes in a tree or a table, and takes names that differ only in case for one. */
    private static Map<String, String> words(List<String> species) {
        Map<String, String> words = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (String name : species) {
            String word = Names.key(name).replaceAll("^[=+@-]|[\\x00- ()\\[\\]':;,\"#>]", "_");
            while (!taken.add(word.toLowerCase(Locale.ROOT))) {
                word += "_";
            }
            words.put(name, word);
        }
        return words;
    }

    void measure(ReconciledFamily family) {
        dated.ifPresent(species -> species.add(family.history()));
    }

    void add(Orthogroup group, List<List<NamedGene>> cells) {
        if (cells.stream().anyMatch(genes -> genes.size() >= LIMIT)) {
            leftOut++;
            return;
        }
        rows.add("(null)").add(group.name());
        cells.forEach(genes -> rows.add(genes.size()));
        counts.append(rows.end());
    }

    /** Writes the tree, and returns the sentences that a user of the files should know, each after a space. */
    String finish() {
        dated.ifPresentOrElse(
                species -> out.text(TREE, Newick.format(species.on(leaves)) + "\n"), () -> out.reserve(TREE));
        String large =
                " cafe.tsv leaves out " + Log.grouped(leftOut) + " with " + LIMIT + " or more genes in a species.";
        String relative = " The species tree has no dates, so cafe.nwk has relative ages, with the root at "
                + DatedSpecies.RELATIVE_AGE + ".";
        return (leftOut > 0 ? large : "")
                + (dated.filter(species -> !species.hasDates()).isPresent() ? relative : "");
    }
}
