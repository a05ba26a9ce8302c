package org.bestmatch.cli.option;

import java.nio.file.Path;
import org.bestmatch.io.result.ResultFolder;
import picocli.CommandLine.Option;

/** The flag that names the results of a run. */
public final class ResultsOption {
    @Option(
            names = "--results",
            order = 1,
            required = true,
            paramLabel = "FOLDER",
            description = "The tables from best-matches, or the pipeline's --outdir.")
    private Path results;

    public ResultFolder open() {
        return ResultFolder.open(results);
    }
}
