package org.bestmatch.alignment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.data.sequence.Alphabet;

/**
 * Aligns with MAFFT (Katoh and Standley 2013). It sees each sequence under a number, so no name can upset it.
 *
 * <p>The {@code mafft} command is a shell script that starts about a hundred processes, which for a typical family takes
 * ten times as long as the alignment. So the fast method starts MAFFT's engine itself, in the versions whose flags are known.
 */
final class Mafft {
    private static final String ENGINE = "disttbfast";
    private static final String COMMON_FLAGS =
            "-q 0 -E 2 -V -1.53 -s 0.0 -W 6 -O -C 0-0 -b 62 -g 0 -f -1.53 -Q 100.0 -h 0 -F -X 0.1";

    /** What the script of each version passes to the engine for FFT-NS-2, as {@code sh -x} shows. */
    private static final Map<String, String> FLAGS =
            Map.of("7.505", COMMON_FLAGS + " -x 1000", "7.526", COMMON_FLAGS + " -x 100");

    private static final Pattern VERSION = Pattern.compile("(?m)^version=\"v([0-9.]+)");

    private final List<String> command;
    private final boolean engine;

    private Mafft(List<String> command, boolean engine) {
        this.command = command;
        this.engine = engine;
    }

    /** Takes whether MAFFT may choose a slow method, in place of FFT-NS-2. */
    static Mafft onPath(boolean accurate) {
        Path script = Program.onPath("mafft")
                .orElseThrow(() -> new InputException(
                        "mafft is not on PATH. Install it (on Debian and Ubuntu: apt install mafft)."));
        return accurate ? new Mafft(List.of(script.toString(), "--auto"), false) : quickest(script);
    }

    /** Returns FFT-NS-2 by the engine if that can be called, and else by the script. */
    static Mafft quickest(Path script) {
        return engineOf(script).orElseGet(() -> {
            Log.info("The engine of " + script + " is not one of MAFFT "
                    + String.join(" or ", FLAGS.keySet().stream().sorted().toList())
                    + ", so the script aligns each family. That is slower for small families.");
            return scriptOf(script);
        });
    }

    static Mafft scriptOf(Path script) {
        return new Mafft(List.of(script.toString(), "--retree", "2"), false);
    }

    /** Looks where MAFFT's own installer puts the engine, and where Debian does. */
    static Optional<Mafft> engineOf(Path script) {
        try {
            Path real = script.toRealPath();
            Matcher version = VERSION.matcher(Files.readString(real, ISO_8859_1));
            String flags = version.find() ? FLAGS.get(version.group(1)) : null;
            if (flags == null) {
                return Optional.empty();
            }
            return Stream.of("../libexec/mafft", "../lib/mafft")
                    .map(folder -> real.resolveSibling(folder).resolve(ENGINE).normalize())
                    .filter(Files::isExecutable)
                    .findFirst()
                    .map(engine -> Stream.concat(Stream.of(engine.toString()), Stream.of(flags.split(" "))))
                    .map(words -> new Mafft(words.toList(), true));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the row of each of two or more sequences. Threads may share this. */
    List<String> align(Alphabet alphabet, List<String> sequences) {
        StringBuilder fasta = new StringBuilder();
        for (int i = 0; i < sequences.size(); i++) {
            fasta.append('>').append(i).append('\n').append(sequences.get(i)).append('\n');
        }
        boolean dna = alphabet == Alphabet.DNA;
        List<String> words = new ArrayList<>(command);
        words.addAll(engine ? List.of(dna ? "-D" : "-P") : List.of(dna ? "--nuc" : "--amino", Program.INPUT));
        List<String> rows = Stream.of(new Program(words).run(fasta.toString()).split(">.*"))
                .skip(1)
                .map(row -> row.replace("\n", "").toUpperCase(Locale.ROOT))
                .toList();
        if (!rows.stream().map(row -> row.replace("-", "")).toList().equals(sequences)) {
            throw new UncheckedIOException(
                    new IOException(command.get(0) + " did not return the sequences that it was given."));
        }
        return rows;
    }
}
