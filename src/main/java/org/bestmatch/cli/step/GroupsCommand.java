package org.bestmatch.cli.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.cli.option.Version;
import org.bestmatch.common.Log;
import org.bestmatch.io.config.AllowedRange;
import org.bestmatch.io.group.FamilySequences;
import org.bestmatch.io.group.GroupFiles;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.orthology.group.SingleCopyRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step {@code groups}. */
@Command(
        description = {
            "List the hierarchical groups, duplications and transfers of a run.",
            "Writes orthogroups.tsv, gene-counts.tsv, duplications.tsv, transfers.tsv and orthologs.orthoxml. In groups/ are"
                    + " the totals, the single-copy groups, and the forms for CAFE and for OrthoFinder's users."
        },
        footer = {
            "",
            "Examples:",
            "  bestmatch groups --results matches --out matches",
            "  bestmatch groups --results matches --alignments families/ \\",
            "    --single-copy-occupancy 0.8 --out phylogeny"
        })
public final class GroupsCommand implements Runnable {
    @Option(
            names = "--results",
            required = true,
            paramLabel = "FOLDER",
            description = "The tables from best-matches, or the pipeline's --outdir.")
    private Path results;

    @Option(
            names = "--single-copy-occupancy",
            paramLabel = "X",
            description = "The least share of the species in a single-copy group. Default: ${DEFAULT-VALUE}.")
    private double occupancy = 1;

    @Option(
            names = "--single-copy-support",
            paramLabel = "X",
            description = "The least support for its holding no paralog or xenolog. Default: ${DEFAULT-VALUE}.")
    private double support = 0.5;

    @Option(
            names = "--alignments",
            paramLabel = "PATH",
            description = "The families' alignments, to write those of the single-copy groups. May be repeated.")
    private List<Path> alignments = new ArrayList<>();

    @Option(
            names = "--coding-sequences",
            paramLabel = "FILE",
            description = "The proteins' coding sequences in FASTA, to write codon alignments too.")
    private @Nullable Path coding;

    @Option(
            names = "--sequences",
            paramLabel = "PATH",
            description =
                    "The families, aligned or not, to write a FASTA file for each group at the root. May be repeated.")
    private List<Path> sequences = new ArrayList<>();

    @Option(names = "--save-trees", description = "Write each reconciled tree to a file of its own, in NHX.")
    private boolean saveTrees;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        SingleCopyRule rule = new SingleCopyRule(
                AllowedRange.SHARE.check("--single-copy-occupancy", occupancy),
                AllowedRange.SHARE.check("--single-copy-support", support));
        if (alignments.isEmpty()) {
            step.refuse("without --alignments", "--coding-sequences");
        }
        ResultFolder folder = ResultFolder.open(results);
        Optional<Source> codingSequences = Optional.ofNullable(coding).map(Source::of);
        // The results folder as a whole is no input, so that the step can be run again in it.
        List<Path> inputs = new ArrayList<>(alignments);
        inputs.addAll(sequences);
        Optional.ofNullable(coding).ifPresent(inputs::add);
        List<FamilyFiles> aligned = new ArrayList<>();
        List<FamilyFiles> plain = new ArrayList<>();
        try (Output out = Output.open(step.out(), inputs)) {
            alignments.forEach(path -> aligned.add(StepOptions.openFamilies(path, FileKind.SEQUENCES)));
            sequences.forEach(path -> plain.add(StepOptions.openFamilies(path, FileKind.SEQUENCES)));
            GroupFiles files = new GroupFiles(folder, rule, saveTrees, new FamilySequences(plain));
            String summary = files.write(out, Version.number(), new FamilySequences(aligned), codingSequences);
            out.commit();
            Log.info(summary);
        } finally {
            aligned.forEach(FamilyFiles::close);
            plain.forEach(FamilyFiles::close);
        }
    }
}
