package org.bestmatch.cli;

import picocli.CommandLine.Command;

@Command(
        name = "proteomes",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "STEP ...",
        commandListHeading = "%nSteps, in their order:%n",
        description = "Turn proteomes into aligned families, around DIAMOND, MCL and MAFFT.",
        subcommands = {
            ProteomesIndexCommand.class,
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
final class ProteomesCommand {}
