package org.bestmatch.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.bestmatch.common.InputException;
import org.bestmatch.io.result.GeneTables;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.io.source.Source;
import org.bestmatch.orthology.group.NamedGene;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a step that shows the results of a run. */
public final class ResultOptions {
    @Mixin
    private ResultsOption results;

    @Option(
            names = "--genes",
            order = 2,
            paramLabel = "FILE",
            description = "A table of gene, species and description. Default: the genes.tsv among the results.")
    private @Nullable Path genes;

    public ResultFolder open() {
        return results.open();
    }

    /** Takes the table among the results, which serves unless the user gave one. */
    public void forEachDescription(Optional<Source> own, BiConsumer<NamedGene, String> action) {
        if (genes == null) {
            own.ifPresent(table -> GeneTables.forEachDescription(table, action));
        } else if (!GeneTables.forEachDescription(Source.of(genes), action)) {
            throw new InputException(genes + ": The table needs a header line with the columns gene, species and"
                    + " description. Add it, or leave out --genes.");
        }
    }
}
