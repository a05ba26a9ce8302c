package org.bestmatch.cli.step;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.bestmatch.cli.option.PairOptions;
import org.bestmatch.cli.option.ResultsOption;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.PairChoice;
import org.bestmatch.io.result.PairTables;
import org.bestmatch.io.result.ReconciledTrees;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.io.result.StoredPairs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The step {@code pairs}. */
@Command(
        name = "pairs",
        description = {
            "Write the orthologs and best matches of a finished run, for all species or for some.",
            "Writes best-matches.tsv and orthologs.tsv from the stored trees, whichever pairs the run itself wrote."
        },
        footer = {
            "",
            "Example:",
            "  bestmatch pairs --results results --pairs-among Homo_sapiens,Mus_musculus \\",
            "    --out human-mouse"
        })
public final class PairsCommand implements Runnable {

    @Mixin
    private ResultsOption results;

    @Mixin
    private PairOptions pairs;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        pairs.check(true);
        ResultFolder folder = results.open();
        Optional<SpeciesBranches> species = ReconciledTrees.ancestors(folder);
        PairChoice choice = pairs.choice(true, species);
        try (Output out = step.openOutput()) {
            PairTables tables = new PairTables(out, choice, false);
            AtomicInteger families = new AtomicInteger();
            new StoredPairs(folder).forEach(stored -> {
                tables.append(tables.render(stored));
                families.incrementAndGet();
            });
            out.commit();
            tables.log(families.get());
            tables.warnOfNoPairs();
        }
    }
}
