package org.bestmatch.cli.step;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import org.bestmatch.cli.batch.BatchFiles;
import org.bestmatch.cli.batch.BatchFiles.Member;
import org.bestmatch.cli.batch.BatchPlan;
import org.bestmatch.cli.option.FamilyInputs;
import org.bestmatch.cli.option.FamilyOptions;
import org.bestmatch.cli.option.Species;
import org.bestmatch.cli.option.SpeciesOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.GeneTables;
import org.bestmatch.io.sequence.DescribedGenes;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.Source;
import org.bestmatch.orthology.group.NamedGene;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The step {@code batches split}. */
@Command(
        name = "split",
        description = {
            "Check families, and share them among batches of about equal cost.",
            "Writes batches.tsv, and a folder for each batch with its part of each input."
        },
        footer = {
            "",
            "Example:",
            "  bestmatch batches split --alignments families/ --genes genes.tsv \\",
            "    --species-tree species.nwk --out batches"
        })
final class BatchesSplitCommand implements Runnable {
    @Mixin
    private FamilyInputs inputs;

    @Mixin
    private SpeciesOptions speciesOptions;

    @Option(
            names = "--batches",
            order = 30,
            paramLabel = "N",
            description = "How many to make. Default: as many as the work calls for.")
    private @Nullable Integer batches;

    @Option(
            names = "--describe",
            order = 31,
            description = "Write genes.tsv too, if FASTA headers or a column of --genes describe the genes.")
    private boolean describe;

    @Spec
    private CommandSpec command;

    @Mixin
    private FamilyOptions families;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        if (batches != null && (batches < 1 || batches > BatchPlan.MOST_BATCHES)) {
            throw new InputException("--batches must be from 1 to " + BatchPlan.MOST_BATCHES + ".");
        }
        try (FamilyInputs.Opened given = inputs.open();
                Species species = speciesOptions.open();
                Output out = step.openOutput()) {
            Map<String, FamilyFiles> packed = new TreeMap<>(given.files());
            species.treeForEachFamily().ifPresent(files -> packed.put("species-tree", files));
            BatchFiles files = new BatchFiles(out, packed);

            List<Member> members = new ArrayList<>();
            Map<NamedGene, String> descriptions = givenDescriptions();
            Map<String, DescribedGenes> described = new ConcurrentSkipListMap<>();
            BiConsumer<GeneFamily, Source> note = (family, file) -> {
                if (describe) {
                    described.put(family.name(), new DescribedGenes(family, file, descriptions));
                }
            };
            families.run(step, out, given.names(), job -> given.check(job, species, note), members::add);
            if (describe) {
                DescribedGenes.write(List.copyOf(described.values()), out);
            }
            int made = write(members, files);
            out.commit();
            Log.info("Shared " + Log.count(members.size(), "family", "families") + " among "
                    + Log.count(made, "batch", "batches") + ".");
        }
    }

    private Map<NamedGene, String> givenDescriptions() {
        Map<NamedGene, String> descriptions = new HashMap<>();
        Path genes = command.findOption("--genes").getValue();
        // A pipe has been read already, and OrthoFinder's folder has no descriptions.
        if (describe && genes != null && Files.isRegularFile(genes)) {
            GeneTables.forEachDescription(Source.of(genes), descriptions::put);
        }
        return descriptions;
    }

    private int write(List<Member> members, BatchFiles files) {
        long[] costs = members.stream().mapToLong(Member::cost).toArray();
        int[] ends = BatchPlan.ends(costs, batches != null ? batches : BatchPlan.countFor(costs));
        for (int batch = 0; batch < ends.length; batch++) {
            files.add(members.subList(batch == 0 ? 0 : ends[batch - 1], ends[batch]));
        }
        return ends.length;
    }
}
