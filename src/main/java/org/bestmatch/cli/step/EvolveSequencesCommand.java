package org.bestmatch.cli.step;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.cli.option.FamilyOptions;
import org.bestmatch.cli.option.SeedOption;
import org.bestmatch.cli.option.SequenceFlags;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.config.AllowedRange;
import org.bestmatch.io.config.Parameters;
import org.bestmatch.io.config.SequenceSettings;
import org.bestmatch.io.config.Settings;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.proteome.GenomeFiles;
import org.bestmatch.io.sequence.Fasta;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.simulation.sequence.Evolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step {@code evolve-sequences}. */
@Command(
        description = {"Evolve sequences along gene trees.", "Writes the true alignment of each family as FAMILY.fa."},
        footer = {
            "",
            "Example:",
            "  bestmatch evolve-sequences --gene-trees simulated/gene-trees --model lg \\",
            "    --length 300 --gamma 1 --indel-rate 0.02 --out alignments"
        })
public final class EvolveSequencesCommand implements Runnable {
    @Option(
            names = "--gene-trees",
            order = 10,
            required = true,
            paramLabel = "PATH",
            description = "Newick trees with lengths in substitutions per site: a file, a folder or an archive.")
    private Path geneTrees;

    @Mixin
    SequenceFlags flags;

    @Option(
            names = "--by-species",
            order = 40,
            description = "Write the same sequences unaligned, as one SPECIES.fa for each species. Needs --genes.")
    private boolean bySpecies;

    @Option(names = "--genes", order = 41, paramLabel = "FILE", description = "A table of gene and species.")
    private @Nullable Path genes;

    @Mixin
    private SeedOption seed;

    @Mixin
    private FamilyOptions families;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        if (bySpecies != (genes != null)) {
            throw new InputException("--by-species and --genes go together. Give both or neither.");
        }
        if (bySpecies && Source.isStandardStream(step.out())) {
            throw new InputException("--by-species writes several files. Give --out a folder or an archive.");
        }
        Evolver evolver = evolver(step.overriding(Settings.none()));
        try (FamilyFiles trees = StepOptions.openFamilies(geneTrees, FileKind.TREES);
                Output out = step.openOutput()) {
            Function<FamilyRunner.Job, Alignment> evolve = job -> evolve(evolver, trees.source(job.family()), job);
            int done = genes == null
                    ? writeAlignments(out, trees.names(), evolve)
                    : writeGenomes(out, trees.names(), evolve, GeneTable.read(Source.of(genes)));
            out.commit();
            Log.info("Evolved " + Log.count(done, "family", "families") + ".");
        }
    }

    private static Evolver evolver(Parameters given) {
        List<Double> indels = given.get("indel_rate").list().stream()
                .map(AllowedRange.NOT_NEGATIVE::of)
                .toList();
        if (indels.size() > 2) {
            throw given.get("indel_rate").error("Give one rate, or one for insertions and one for deletions.");
        }
        double scale = AllowedRange.NOT_NEGATIVE.of(given.get("scale"), 1);
        SequenceSettings settings = SequenceSettings.read(given);
        if (indels.isEmpty()) {
            given.refuse("without --indel-rate", "indel_length");
            return settings.evolver(scale, 0, 0);
        }
        return settings.evolver(scale, indels.get(0), indels.get(indels.size() - 1));
    }

    private Alignment evolve(Evolver evolver, Source source, FamilyRunner.Job job) {
        Tree tree = Newick.read(source);
        job.needs(evolver.bytesFor(tree));
        try {
            return evolver.evolve(tree, job.family(), seed.value());
        } catch (InputException e) {
            throw e.at(source.name());
        }
    }

    private int writeAlignments(Output out, List<String> names, Function<FamilyRunner.Job, Alignment> evolve) {
        Output.PerFamily files = out.families("", ".fa", names);
        return families.run(step, out, names, job -> {
            Alignment alignment = evolve.apply(job);
            files.write(job.family(), file -> Fasta.write(alignment, file));
        });
    }

    private int writeGenomes(
            Output out, List<String> names, Function<FamilyRunner.Job, Alignment> evolve, GeneTable table) {
        GenomeFiles genomes = new GenomeFiles(out, table);
        int done = families.run(step, out, names, job -> genomes.members(evolve.apply(job)), genomes::add);
        genomes.finish();
        return done;
    }
}
