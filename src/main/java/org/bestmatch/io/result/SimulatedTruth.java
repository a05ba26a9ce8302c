package org.bestmatch.io.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.common.InputException;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.simulation.score.Scorecard;

/** Reads the truth of a family from the history that simulate wrote. */
public final class SimulatedTruth {
    private SimulatedTruth() {}

    /** Returns it, unless the family died out. */
    public static Optional<Scorecard.Truth> read(String name, Source file, GeneTable genes) {
        TaggedTree history = parse(file);
        Tree tree = history.tree();
        List<String> events = IntStream.range(0, tree.size())
                .mapToObj(v -> history.tags(v).getOrDefault("event", ""))
                .toList();
        if (!events.contains("gene")) {
            return Optional.empty();
        }
        Tree survivors = tree.restrictedTo(leaf -> events.get(leaf).equals("gene"));
        GeneFamily family = GeneFamily.of(name, Newick.leafNames(survivors), genes::speciesOf);
        return Optional.of(new Scorecard.Truth(
                new GeneTree(family, survivors), tree, v -> events.get(v).equals("speciation")));
    }

    private static TaggedTree parse(Source file) {
        try (LineReader lines = file.lines()) {
            return TaggedTree.parse(lines.next() ? lines.text() : "");
        } catch (InputException e) {
            throw new InputException("This is not a whole history. Give the file as simulate wrote it.", e)
                    .at(file.name());
        }
    }
}
