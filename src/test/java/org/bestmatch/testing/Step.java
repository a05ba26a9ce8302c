package org.bestmatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.bestmatch.cli.Main;

/** Runs a step in the test's own JVM, as in {@code Step.run("score", "--out", folder).expect(2).err()}. */
public final class Step {
    private Step() {}

    public static Command.Result run(Object... words) {
        return runWithInput(new byte[0], words);
    }

    /** Runs to the end, and fails the test with the output unless the status is 0. */
    public static Command.Result succeed(Object... words) {
        return run(words).expect(0);
    }

    public static synchronized Command.Result runWithInput(byte[] input, Object... words) {
        InputStream systemIn = System.in;
        PrintStream systemOut = System.out;
        PrintStream systemErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            System.setIn(new ByteArrayInputStream(input));
            System.setOut(new PrintStream(out, true, UTF_8));
            System.setErr(new PrintStream(err, true, UTF_8));
            int status = Main.run(Arrays.stream(words).map(Object::toString).toArray(String[]::new));
            return new Command.Result(status, out.toString(UTF_8), err.toString(UTF_8));
        } finally {
            System.setIn(systemIn);
            System.setOut(systemOut);
            System.setErr(systemErr);
        }
    }
}
