package org.bestmatch.cli.step.proteome;

import org.bestmatch.common.InputException;
import org.bestmatch.family.grouping.Division;
import picocli.CommandLine.Option;

/** The flag that bounds the memory of the steps around MCL. */
final class PartOption {
    @Option(
            names = "--part-size",
            paramLabel = "N",
            description = "About the most hits to hold at a time. Default: ${DEFAULT-VALUE}.")
    private long size = Division.USUAL_SIZE;

    /** Each part has a temporary file and a buffer, so there cannot be very many. */
    long size(long links) {
        if (size < 1) {
            throw new InputException("--part-size must be at least 1.");
        }
        return Math.max(size, links / 200);
    }
}
