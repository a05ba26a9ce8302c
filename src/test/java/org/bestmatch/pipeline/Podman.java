package org.bestmatch.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Needs;

/** Podman with a store of its own, which builds the project's image without an image registry. */
final class Podman implements AutoCloseable {
    static final String IMAGE = "localhost/bestmatch:" + Example.VERSION;

    private static final Path SOURCES = Path.of("/etc/apt/sources.list.d/debian.sources");

    /** On some test machines crun fails, and Podman's default limits exceed the machine's. */
    private static final String ENGINE = """
            [containers]
            default_ulimits = ["nofile=1024:1024", "nproc=4096:4096"]
            [engine]
            runtime = "runc"
            cgroup_manager = "cgroupfs"
            events_logger = "none"
            tmp_dir = "%1$s/tmp"
            """;

    private static final String STORAGE = """
            [storage]
            driver = "overlay"
            graphroot = "%1$s/store"
            runroot = "%1$s/run"
            """;

    private final Path folder;

    Podman(Path folder) throws IOException {
        Needs.program("podman");
        Needs.program("runc");
        Needs.program("mmdebstrap");
        Needs.that(System.getProperty("user.name").equals("root"), "needs root, to make a base image");
        this.folder = Files.createDirectories(folder);
        Files.writeString(folder.resolve("containers.conf"), ENGINE.formatted(folder));
        Files.writeString(folder.resolve("storage.conf"), STORAGE.formatted(folder));
    }

    /** Runs the real recipe on a base made from the machine's Debian sources, with its Maven downloads at hand. */
    void buildImage() {
        Path base = folder.resolve("base.tar");
        Command.of("mmdebstrap", "--variant=apt", "--dpkgopt=force-unsafe-io")
                .and("--dpkgopt=path-exclude=/usr/share/doc/*", "--dpkgopt=path-exclude=/usr/share/locale/*")
                .and("bookworm", base)
                .and(Files.exists(SOURCES) ? SOURCES : "/etc/apt/sources.list")
                .succeed();
        podman("import", base, "localhost/base").succeed();
        podman("build", "--isolation", "chroot", "--network", "host", "--layers=false", "--pull=never")
                .and("--volume", System.getProperty("maven.repository") + ":/root/.m2/repository:O")
                .and("--build-arg", "BASE=localhost/base", "--tag", IMAGE, "--file", "containers/Containerfile", ".")
                .succeed();
    }

    /** Starts a container of the image, which must be here already. */
    Command run(Object... options) {
        return podman("run", "--rm", "--pull=never", "--network", "none")
                .and(options)
                .and(IMAGE);
    }

    Command podman(Object... words) {
        return on(Command.of("podman").and(words));
    }

    /** Points a command at this store. */
    Command on(Command command) {
        return command.with("CONTAINERS_CONF", folder.resolve("containers.conf"))
                .with("CONTAINERS_STORAGE_CONF", folder.resolve("storage.conf"));
    }

    @Override
    public void close() {
        podman("rm", "--all", "--force").run();
        // Podman may leave its store mounted, and the folder could then not be deleted.
        Command.of("umount", folder.resolve("store/overlay")).run();
    }
}
