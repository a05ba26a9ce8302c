package org.bestmatch.cli.option;

import java.nio.file.Path;
import java.util.List;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import picocli.CommandLine.Option;

/** The flags of a step that learns from a sample of the families of all batches. */
public final class SampleOptions {
    @Option(
            names = "--alignments",
            order = 10,
            paramLabel = "PATH",
            description =
                    "An alignment for each family: a file, a folder or an archive. Repeat it for several batches.")
    private List<Path> alignments = List.of();

    @Option(names = "--skip-invalid", order = 95, description = "Go on past a family with bad input.")
    private boolean skipInvalid;

    public List<Path> alignments() {
        return alignments;
    }

    /** Stops at a family with bad input, or warns of it. */
    public void invalid(String family, InputException error) {
        if (!skipInvalid) {
            throw error;
        }
        Log.warn("Skipped the family " + Names.quote(family) + ": " + error.getMessage());
    }
}
