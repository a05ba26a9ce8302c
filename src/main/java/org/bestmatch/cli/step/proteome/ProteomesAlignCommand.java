package org.bestmatch.cli.step.proteome;

import java.nio.file.Path;
import java.util.Map;
import org.bestmatch.align.Mafft;
import org.bestmatch.cli.option.FamilyOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.Log;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "align",
        description = {"Align families of proteins or DNA with MAFFT.", "Writes F.fa for each family."},
        footer = {"", "Example:", "  bestmatch proteomes align --sequences families/sequences --out alignments"})
final class ProteomesAlignCommand implements Runnable {
    @Option(
            names = "--sequences",
            required = true,
            paramLabel = "PATH",
            description = "A FASTA file for each family. Gaps in it are dropped.")
    private Path sequences;

    @Option(
            names = "--aligner",
            paramLabel = "NAME",
            description =
                    "adaptive (the default: between anchors, and once if the proteins are much alike), fast (FFT-NS-2) or accurate (MAFFT's --auto).")
    private Mafft.Strategy strategy = Mafft.Strategy.ADAPTIVE;

    @Mixin
    private FamilyOptions families;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        Mafft mafft = Mafft.onPath(strategy);
        try (FamilyFiles files = StepOptions.openFamilies(sequences, FileKind.SEQUENCES);
                Output out = step.openOutput()) {
            Output.PerFamily alignments = out.families("", ".fa", files.names());
            int aligned = families.run(step, out, files.names(), job -> {
                Sequences family = Sequences.read(files.source(job.family()));
                Map<String, String> rows = mafft.align(family.alphabet(), family.byGene());
                alignments.write(job.family(), fasta -> rows.forEach((gene, row) -> Sequences.write(gene, row, fasta)));
            });
            out.commit();
            Log.info("Aligned " + Log.count(aligned, "family", "families") + ".");
        }
    }
}
