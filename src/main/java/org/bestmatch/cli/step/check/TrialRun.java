package org.bestmatch.cli.step.check;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.file.PathUtils;
import org.bestmatch.cli.option.EnumConverters;
import org.bestmatch.cli.step.BestMatchesCommand;
import org.bestmatch.cli.step.SimulateCommand;
import org.bestmatch.cli.step.StudyCommand;
import org.bestmatch.common.InputException;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.io.tree.Newick;
import picocli.CommandLine;

/**
 * Runs a later step on next to nothing, with the user's settings. What it would refuse after hours of other work, it
 * refuses now, and its rules need not be written twice.
 */
final class TrialRun {
    /** What the user's families consist of. */
    enum Data {
        DISTANCES("gene\tx\ty\nx\t0\t1\ny\t1\t0\n"),
        PROTEINS(">x\nMKLEQFPIMKLEQFPI\n>y\nMKLEQFPIMKLEQFPL\n"),
        ANY_LETTERS(">x\nACGTACGTACGTACGT\n>y\nACGTACGTACGTACGA\n");

        private final String family;

        Data(String family) {
            this.family = family;
        }
    }

    private TrialRun() {}

    static void ofSimulation(Path config) {
        run(new SimulateCommand(), folder -> List.of("--config=" + config, "--families=1"));
    }

    /** The second half of one scenario is none. */
    static void ofStudy(Path settings) {
        run(new StudyCommand(), folder -> List.of("--study=" + settings, "--scenarios=1", "--batch=2/2"));
    }

    static void ofMethod(List<String> flags, Data data, Tree speciesTree) {
        List<String> species = Newick.leafNames(speciesTree);
        run(new BestMatchesCommand(), folder -> {
            try (Output out = Output.open(folder, List.of())) {
                out.text("a family", data.family);
                out.text("species.nwk", Newick.format(speciesTree));
                TableWriter genes = out.table("genes.tsv", GeneTable.COLUMNS);
                genes.row("x", species.get(0));
                genes.row("y", species.get(species.size() - 1));
                out.commit();
            }
            List<String> words = new ArrayList<>(List.of(
                    (data == Data.DISTANCES ? "--distances=" : "--alignments=") + folder.resolve("a family"),
                    "--genes=" + folder.resolve("genes.tsv"),
                    "--species-tree=" + folder.resolve("species.nwk"),
                    "--rates=default"));
            words.addAll(flags);
            return words;
        });
    }

    /** Returns some rooted tree of the species, to stand in for one that is yet to be inferred. */
    static Tree ladder(Collection<String> species) {
        List<String> names = species.size() < 2 ? List.of("one", "other") : List.copyOf(species);
        TreeBuilder tree = new TreeBuilder();
        int node = Tree.NONE;
        for (int i = 0; i < names.size(); i++) {
            node = i < names.size() - 1 ? tree.add(node, "", Double.NaN) : node;
            tree.add(node, names.get(i), Double.NaN);
        }
        return tree.build();
    }

    private static void run(Runnable step, Function<Path, List<String>> flagsIn) {
        try {
            Path folder = Files.createTempDirectory("trial");
            PrintStream log = System.err;
            try {
                // What the step has to say of made-up data would only mislead.
                System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
                List<String> words = new ArrayList<>(flagsIn.apply(folder));
                words.add("--out=" + folder.resolve("out"));
                CommandLine command =
                        new CommandLine(step).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
                EnumConverters.register(command);
                command.parseArgs(words.toArray(String[]::new));
                step.run();
            } catch (InputException | CommandLine.ParameterException e) {
                throw new InputException(String.valueOf(e.getMessage()).replace(folder + "/", ""), e);
            } finally {
                System.setErr(log);
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
