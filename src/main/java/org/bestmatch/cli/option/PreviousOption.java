package org.bestmatch.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bestmatch.common.Names;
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

    /** Returns the earlier trees of some families. */
    public EarlierTrees read(List<String> families) {
        if (previous == null) {
            return EarlierTrees.NONE;
        }
        ResultFolder folder = ResultFolder.open(previous);
        // A species tree may have species without genes, so it tells only where no table of the proteomes does.
        Set<String> read = folder.rows("proteomes.tsv", "species").stream()
                .map(row -> Names.key(row.get(0)))
                .collect(Collectors.toSet());
        return ReconciledTrees.ancestors(folder)
                .map(before -> new EarlierTrees(
                        new ReconciledTrees(folder).read(families),
                        species -> read.isEmpty() ? before.indexOf(species) < 0 : !read.contains(Names.key(species))))
                .orElse(EarlierTrees.NONE);
    }
}
