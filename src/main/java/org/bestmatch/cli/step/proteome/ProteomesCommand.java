package org.bestmatch.cli.step.proteome;

import org.bestmatch.cli.option.Version;
import picocli.CommandLine.Command;

/** The steps from proteomes to aligned families. */
@Command(
        name = "proteomes",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        synopsisSubcommandLabel = "STEP ...",
        commandListHeading = "%nSteps, in their order:%n",
        description = "Turn proteomes into aligned families, around DIAMOND and MCL.",
        subcommands = {
            ProteomesSamplesCommand.class,
            ProteomesIndexCommand.class,
            ProteomesPlanCommand.class,
            ProteomesTriageCommand.class,
            ProteomesGraphCommand.class,
            ProteomesFamiliesCommand.class,
            ProteomesAlignCommand.class,
            ProteomesRestoreCommand.class
        },
        footer = {
            "",
            "Example:",
            "  bestmatch proteomes index --proteomes proteomes/ --out index",
            "",
            "To run them all:",
            "  bestmatch run --proteomes proteomes/ --species_tree species.nwk"
        })
public final class ProteomesCommand {}
