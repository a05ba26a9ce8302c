package org.bestmatch.cli.step;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.bestmatch.cli.option.DataOptions;
import org.bestmatch.cli.option.FamilyOptions;
import org.bestmatch.cli.option.PreviousOption;
import org.bestmatch.cli.option.QuartetOptions;
import org.bestmatch.cli.option.RatesOptions;
import org.bestmatch.cli.option.Species;
import org.bestmatch.cli.option.SpeciesOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.cli.sample.GeneTreeSample;
import org.bestmatch.cli.sample.SharedModel;
import org.bestmatch.common.Log;
import org.bestmatch.genetree.reconcile.Polyploidy;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.HistoryFile;
import org.bestmatch.io.result.QuartetTable;
import org.bestmatch.io.result.RatesTable;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.paper.QuartetMethod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The step {@code infer-quartets}. */
@Command(
        description = {
            "Sample each family's reconciled gene trees, and tell them as the paper's quartets.",
            "A quartet says which of two candidates is the closer relative of a gene. Writes the verdicts as FAMILY.tsv, and"
                    + " under guided the summary tree as FAMILY.nwk and the sample as FAMILY.trees."
        },
        footer = {
            "",
            "Example:",
            "  bestmatch infer-quartets --distances distances/ --alignments families/ \\",
            "    --genes genes.tsv --species-tree species.nwk --out quartets"
        })
public final class InferQuartetsCommand implements Runnable {
    @Mixin
    private DataOptions data;

    @Mixin
    private SpeciesOptions speciesOptions;

    @Mixin
    private QuartetOptions quartets;

    @Mixin
    private RatesOptions rates;

    @Mixin
    private PreviousOption previous;

    @Mixin
    private FamilyOptions families;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        QuartetMethod asked = quartets.method(data);
        try (DataOptions.Opened input = data.open();
                Species species = speciesOptions.openWithTree();
                Output out = step.openOutput()) {
            List<String> names = FamilyFiles.namesOf(input.files());
            Output.PerFamily tables = out.families("", ".tsv", names);
            Output.PerFamily guides = out.families("", ".nwk", names);
            Output.PerFamily samples = out.families("", HistoryFile.EXTENSION, names);
            GeneTreeSample.root(species, List.of(input), step.threads());
            QuartetMethod method = asked.with(SharedModel.learn(asked, rates, input, species, step)
                    .reconciler()
                    .with(previous.read(names)));
            Rates used = method.reconciler().rates();
            if (used.polyploidy().equals(Polyploidy.NONE)) {
                out.reserve(HistoryFile.RATES);
            } else {
                RatesTable.write(used, species.branches(), out.file(HistoryFile.RATES));
            }
            AtomicLong rows = new AtomicLong();
            int done = families.run(step, out, names, job -> {
                FamilyData known = input.load(job, species, method::bytesFor).data();
                QuartetMethod.Verdicts verdicts = method.judge(known, species.tree(known.family()));
                tables.write(
                        job.family(),
                        file -> rows.addAndGet(QuartetTable.write(known.family(), verdicts.contests(), file)));
                verdicts.guide().ifPresent(tree -> guides.writeLine(job.family(), Newick.format(tree)));
                verdicts.histories()
                        .ifPresent(histories -> samples.writeLine(job.family(), HistoryFile.format(histories)));
            });
            out.commit();
            data.models().log();
            Log.info("Wrote " + Log.count(rows.get(), "verdict", "verdicts") + " for "
                    + Log.count(done, "family", "families") + ".");
        }
    }
}
