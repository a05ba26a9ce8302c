package org.bestmatch.alignment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.alignment.Anchors.Anchor;
import org.bestmatch.common.InputException;
import org.bestmatch.data.sequence.Alphabet;
import org.jspecify.annotations.Nullable;

/**
 * Aligns with MAFFT (Katoh and Standley 2013). It sees each sequence under a number, so no name can upset it.
 *
 * <p>The {@code mafft} command is a shell script that starts about a hundred processes, which for a typical family takes
 * ten times as long as the alignment. So the fast method starts MAFFT's engine itself, if that is found and aligns a
 * sample exactly as the script does.
 */
final class Mafft {
    private static final String ENGINE = "disttbfast";
    /** What the script passes to the engine for FFT-NS, beside the number of passes. */
    private static final String ENGINE_FLAGS =
            "-q 0 -V -1.53 -s 0.0 -W 6 -O -C 0-0 -b 62 -g 0 -f -1.53 -Q 100.0 -h 0 -F -X 0.1 -x 1000";

    /** The engine reads its anchors from a file of this name. */
    static final String ANCHORS = "_externalanchors";

    /** These letters are residues of both alphabets. */
    private static final List<String> SAMPLE = List.of(
            "ACGGTCATTGACCATGCAAGTCCGATTACAGGCTAACGT",
            "GGTCATTCACCATGTTTGCAAGTCGATTACAGGCTTACGTCA",
            "ACGCTCATGCAAGACCGATTAGGCTAAC",
            "TTACGGTGATTGACGATGCTAGTCCGAACCTTACAGCCT");

    private static final List<Anchor> SAMPLE_ANCHORS = List.of(new Anchor(0, 1, 8, 2, 100));

    private final Path script;
    private final boolean accurate;
    private final Map<Mode, Program> programs = new HashMap<>();
    private @Nullable Boolean engineAgrees;

    /** Each pass of a progressive alignment after the first takes its guide tree from the pass before. */
    record Mode(Alphabet alphabet, int passes, boolean anchored) {}

    private Mafft(Path script, boolean accurate) {
        this.script = script;
        this.accurate = accurate;
    }

    /** Takes whether MAFFT may choose a slow method, in place of FFT-NS-2. */
    static Mafft onPath(boolean accurate) {
        Path script = Program.onPath("mafft")
                .orElseThrow(() -> new InputException(
                        "mafft is not on PATH. Install it (on Debian and Ubuntu: apt install mafft)."));
        return new Mafft(script, accurate);
    }

    /** Returns the row of each sequence. Threads may share this. */
    List<String> align(Alphabet alphabet, List<String> sequences, int passes, List<Anchor> anchors) {
        if (sequences.size() < 2) {
            return sequences;
        }
        Mode mode = new Mode(alphabet, passes, !anchors.isEmpty());
        List<String> rows = align(program(mode), sequences, anchors);
        if (!rows.stream().map(row -> row.replace("-", "")).toList().equals(sequences)) {
            throw new UncheckedIOException(
                    new IOException(script + " did not return the sequences that it was given."));
        }
        return rows;
    }

    private static List<String> align(Program program, List<String> sequences, List<Anchor> anchors) {
        StringBuilder fasta = new StringBuilder();
        for (int i = 0; i < sequences.size(); i++) {
            fasta.append('>').append(i).append('\n').append(sequences.get(i)).append('\n');
        }
        String lines = anchors.stream().map(Anchor::line).collect(Collectors.joining());
        return Stream.of(program.run(fasta.toString(), Map.of(ANCHORS, lines)).split(">.*"))
                .skip(1)
                .map(row -> row.replace("\n", "").toUpperCase(Locale.ROOT))
                .toList();
    }

    private synchronized Program program(Mode mode) {
        return programs.computeIfAbsent(mode, this::choose);
    }

    /** The engine is compared with the script in the first mode alone, as the script is slow to start. */
    private Program choose(Mode mode) {
        Optional<Program> engine = accurate ? Optional.empty() : engine(mode);
        if (engine.isPresent() && engineAgrees == null) {
            engineAgrees = agree(engine.get(), script(mode));
        }
        return engine.filter(found -> Boolean.TRUE.equals(engineAgrees)).orElseGet(() -> script(mode));
    }

    Program script(Mode mode) {
        List<String> command =
                new ArrayList<>(List.of(script.toString(), mode.alphabet() == Alphabet.DNA ? "--nuc" : "--amino"));
        command.addAll(accurate ? List.of("--auto") : List.of("--retree", Integer.toString(mode.passes())));
        command.addAll(mode.anchored() ? List.of("--anchors", ANCHORS) : List.of());
        command.add(Program.INPUT);
        return new Program(command);
    }

    /** Looks where MAFFT's own installer puts the engine, and where Debian does. */
    Optional<Program> engine(Mode mode) {
        Path real;
        try {
            real = script.toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String flags = ENGINE_FLAGS + " -E " + mode.passes() + (mode.alphabet() == Alphabet.DNA ? " -D" : " -P")
                + (mode.anchored() ? " -l" : "");
        return Stream.of("../libexec/mafft", "../lib/mafft")
                .map(folder -> real.resolveSibling(folder).resolve(ENGINE).normalize())
                .filter(Files::isExecutable)
                .findFirst()
                .map(engine -> new Program(Stream.concat(Stream.of(engine.toString()), Stream.of(flags.split(" ")))
                        .toList()));
    }

    private static boolean agree(Program engine, Program script) {
        List<String> expected = align(script, SAMPLE, SAMPLE_ANCHORS);
        try {
            return align(engine, SAMPLE, SAMPLE_ANCHORS).equals(expected);
        } catch (UncheckedIOException otherFlagsInThisVersion) {
            return false;
        }
    }
}
