package org.bestmatch.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.infer.EarlierTrees;
import org.bestmatch.io.result.ReconciledTrees;
import org.bestmatch.io.result.ResultFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names an earlier run, whose gene trees take the genes of further species. */
public final class PreviousOption {
    @Option(
            names = "--previous",
            order = 49,
            paramLabel = "FOLDER",
            description =
                    "For guided: the results of a run that lacked some of these species. Their genes are placed in its trees, and only the families that they unsettle are inferred anew.")
    private @Nullable Path previous;

    /** Returns the earlier trees of some families. There are none unless a species was added. */
    public EarlierTrees read(List<String> families, Species species) {
        if (previous == null) {
            return EarlierTrees.NONE;
        }
        ResultFolder folder = ResultFolder.open(previous);
        boolean added = ReconciledTrees.ancestors(folder)
                .flatMap(before -> species.branches()
                        .map(now -> IntStream.of(now.tree().leaves())
                                .anyMatch(leaf -> before.indexOf(now.asWritten().label(leaf)) < 0)))
                .orElse(false);
        return added ? new EarlierTrees(new ReconciledTrees(folder).read(families)) : EarlierTrees.NONE;
    }
}
