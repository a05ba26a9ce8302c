package org.bestmatch.cli.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bestmatch.cli.batch.TableMerge;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.InputException;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The step {@code batches merge}. */
@Command(
        name = "merge",
        description = {
            "Merge the tables of batches by their names.",
            "The result is what one run on all the families would have written. A table or tree that is not by family must be the same in all."
        },
        footer = {"", "Example:", "  bestmatch batches merge matches-1 matches-2 --out matches"})
final class BatchesMergeCommand implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "FOLDER", description = "The tables of a batch, each sorted by family.")
    private List<Path> folders;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        Map<String, List<Source>> parts = new TreeMap<>();
        for (Path folder : folders) {
            ResultFolder.open(folder).files().forEach((name, file) -> {
                if (name.matches("[^.].*\\.(tsv|tsv\\.gz|nwk)")) {
                    parts.computeIfAbsent(name, unseen -> new ArrayList<>()).add(file);
                }
            });
        }
        if (parts.isEmpty()) {
            throw new InputException(folders.get(0) + ": There is no table here. Give the folders that a step wrote.");
        }
        try (Output out = step.openOutput()) {
            parts.forEach((name, files) -> {
                if (TableMerge.isByFamily(files.get(0))) {
                    TableMerge.merge(files, name.equals(FileKind.SKIPPED), out.file(name));
                } else {
                    TableMerge.copyCommon(files, out.file(name));
                }
            });
            out.reserve(FileKind.SKIPPED);
            out.commit();
        }
    }
}
