package org.bestmatch.cli.step;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.cli.option.SeedOption;
import org.bestmatch.cli.option.SimulationFlags;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.Log;
import org.bestmatch.io.config.AllowedRange;
import org.bestmatch.io.config.Parameters;
import org.bestmatch.io.config.Settings;
import org.bestmatch.io.config.SimulatedGenomeSettings;
import org.bestmatch.io.config.SimulationSettings;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.SimulatedGenomeFiles;
import org.bestmatch.io.result.SimulationFiles;
import org.bestmatch.io.source.Source;
import org.bestmatch.simulation.chromosome.Chromosomes;
import org.bestmatch.simulation.history.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step {@code simulate}. */
@Command(
        description = {
            "Simulate gene family histories with a known truth.",
            "Writes species-trees/, gene-trees/, histories/, genes.tsv and scenarios.tsv. The defaults are those of"
                    + " Stadler et al."
        },
        footer = {
            "",
            "Examples:",
            "  bestmatch simulate --families 100 --out simulated",
            "  bestmatch simulate --families 5000 --species 20 --shared-species-tree \\",
            "    --transfer-rate 0.2 --out genomes",
            "  bestmatch simulate --species 8 --shared-species-tree --chromosomes 8 \\",
            "    --genome-duplications s02+s03 --hybrids h=s02:s03 --out polyploids"
        })
public final class SimulateCommand implements Runnable {
    @Option(
            names = "--config",
            order = 10,
            paramLabel = "FILE",
            description = "A YAML file. Its keys are the flags down to --seed, spelled as in loss_rate. Flags win.")
    private @Nullable Path config;

    @Option(names = "--families", order = 11, paramLabel = "N", description = "Families to simulate. Default: 2000.")
    @Nullable
    String families;

    @Option(
            names = "--first-family",
            order = 12,
            paramLabel = "N",
            description = "The number of the first, for a batch of a larger simulation. Default: 1.")
    @Nullable
    String firstFamily;

    @Mixin
    SimulationFlags flags;

    @Mixin
    SeedOption seed;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        Settings file = config == null ? Settings.none() : Settings.read(Source.of(config));
        file.allowOnly(Stream.of(
                        List.of("families", "first_family", "seed"),
                        SimulationSettings.KEYS,
                        SimulatedGenomeSettings.KEYS)
                .flatMap(List::stream)
                .toArray(String[]::new));
        Parameters given = step.overriding(file);
        int first = AllowedRange.count(given.get("first_family"), Simulator.MAX_FAMILY, 1);
        int count = AllowedRange.count(
                given.get("families"), Simulator.MAX_FAMILY - first + 1, SimulationSettings.FAMILIES);
        SimulationSettings settings = new SimulationSettings(given, config);
        Simulator simulator = SimulatedGenomeSettings.withPolyploids(given, settings.simulator(given.seed()));
        Optional<Chromosomes> order = SimulatedGenomeSettings.geneOrder(given, simulator);
        List<String> names =
                IntStream.range(first, first + count).mapToObj(Simulator::name).toList();
        List<Path> inputs = Stream.concat(Stream.ofNullable(config), settings.speciesTreeFile().stream())
                .toList();

        try (Output out = Output.open(step.out(), inputs)) {
            SimulationFiles files = new SimulationFiles(out, names, simulator.sharedSpeciesTree());
            SimulatedGenomeFiles genomes = new SimulatedGenomeFiles(out, simulator, order);
            new FamilyRunner(step.threads())
                    .run(names, job -> files.writeTrees(simulator.history(first + job.index())), history -> {
                        files.addRows(history);
                        genomes.add(history);
                    });
            genomes.writePositions();
            out.commit();
            Log.info("Simulated " + Log.count(count, "family", "families") + " with "
                    + Log.count(files.genes(), "gene", "genes") + ".");
            if (files.extinct() > 0) {
                Log.warn(Log.count(files.extinct(), "family", "families") + " died out, and so gave no gene tree.");
            }
        }
    }
}
