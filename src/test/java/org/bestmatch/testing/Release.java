package org.bestmatch.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What each release offered and wrote, as recorded from that release. Nothing in a record may ever be edited. */
public final class Release {
    private static final List<String> VERSIONS = List.of("0.1.0", "0.2.0");

    private Release() {}

    /** Returns a file of the first release. */
    public static Path file(String name) {
        return file(VERSIONS.get(0), name);
    }

    public static Path file(String version, String name) {
        return Command.PROJECT.resolve("src/test/resources/releases").resolve(version + "/" + name);
    }

    public static Table table(String version, String name) {
        return Table.of(file(version, name));
    }

    public static Stream<String> versions() {
        return VERSIONS.stream();
    }
}
