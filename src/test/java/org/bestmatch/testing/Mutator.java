package org.bestmatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** Damages files at random, for tests that readers end with a result or a refusal. */
public final class Mutator {
    /** A longer run is {@code mvn -Dquick test -Dtest='*FuzzTest' -Dfuzz=200}. */
    public static final int EFFORT = Integer.getInteger("fuzz", 1);

    private static final List<String> TOKENS = List.of(
            "\n",
            "\r",
            "\t",
            " ",
            ",",
            ";",
            ":",
            "(",
            ")",
            "[",
            "]",
            "'",
            "\"",
            ">",
            "#",
            "-",
            ".",
            "0",
            "1e308",
            "1e-320",
            "99999999999",
            "NA",
            "é",
            "\uFEFF",
            "//",
            "=",
            "&a ",
            "*a",
            "{",
            "\0");

    private Mutator() {}

    public static byte[] mutate(byte[] original, Random random) {
        byte[] bytes = original;
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
            int from = random.nextInt(bytes.length);
            int to = Math.min(bytes.length, from + (random.nextInt(10) == 0 ? bytes.length : random.nextInt(6)));
            int copied = random.nextInt(bytes.length);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, from);
            switch (random.nextInt(5)) {
                case 0 -> out.write(random.nextInt(256));
                case 1 -> out.write(bytes, copied, random.nextInt(Math.min(30, bytes.length - copied)));
                case 2, 3 ->
                    out.writeBytes(TOKENS.get(random.nextInt(TOKENS.size())).getBytes(UTF_8));
                default -> out.write(bytes, from, 0);
            }
            out.write(bytes, to, bytes.length - to);
            bytes = out.toByteArray();
        }
        return bytes;
    }
}
