package org.bestmatch.cli.step.proteome;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bestmatch.alignment.Aligner;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.cli.option.FamilyOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.Log;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.proteome.AlignedGaps;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableRows;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "align",
        description = {"Align families of proteins or DNA.", "Writes F.fa for each family."},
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
                    "adaptive (the default: built in for proteins, and fast for DNA), fast (MAFFT's FFT-NS-2) or accurate (MAFFT's --auto).")
    private Aligner.Strategy strategy = Aligner.Strategy.ADAPTIVE;

    @Option(names = "--genes", hidden = true, description = "Accepted for 0.2.0's sake. It has no effect.")
    @SuppressWarnings("UnusedVariable")
    private @Nullable Path genes;

    @Option(names = "--save-gaps", description = "Write " + FileKind.GAPS + " too, for a later --previous.")
    private boolean saveGaps;

    @Option(
            names = "--compress",
            description = "Write F.fa.gz instead. The alignment of a large family is mostly gaps.")
    private boolean compress;

    @Option(
            names = "--previous",
            paramLabel = "FILE",
            description = "From --save-gaps. 'adaptive' adds new proteins to those alignments. May be repeated.")
    private List<Path> previous = new ArrayList<>();

    @Mixin
    private FamilyOptions families;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        Aligner aligner = new Aligner(strategy);
        try (FamilyFiles files = StepOptions.openFamilies(sequences, FileKind.SEQUENCES);
                Output out = step.openOutput()) {
            AlignedGaps earlier = new AlignedGaps();
            Set<String> names = Set.copyOf(files.names());
            previous.forEach(table -> earlier.read(Source.of(table), names));
            Output.PerFamily alignments = out.families("", compress ? ".fa.gz" : ".fa", files.names());
            Function<FamilyRunner.Job, TableRows> align = job -> {
                Sequences family = Sequences.read(files.source(job.family()));
                Map<String, String> rows = aligner.align(
                        family.alphabet(), family.byGene(), protein -> earlier.rowOf(job.family(), protein));
                alignments.write(job.family(), fasta -> rows.forEach((gene, row) -> Sequences.write(gene, row, fasta)));
                return saveGaps ? AlignedGaps.describe(job.family(), rows.values()) : new TableRows();
            };
            int aligned = families.run(step, out, files.names(), align, gapsTo(out));
            out.commit();
            Log.info("Aligned " + Log.count(aligned, "family", "families") + ".");
        }
    }

    private Consumer<TableRows> gapsTo(Output out) {
        if (saveGaps) {
            return AlignedGaps.table(out)::append;
        }
        out.reserve(FileKind.GAPS);
        return rows -> {};
    }
}
