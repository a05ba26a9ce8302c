package org.bestmatch.pipeline;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Needs;

/** A real Slurm cluster of one node, private and on loopback. Its daemons end when it is closed. */
final class Slurm implements AutoCloseable {
    /** Not the default partition, so a job gets there only by asking. */
    static final String QUEUE = "genomes";

    private static final String CONFIGURATION = """
            ClusterName=bestmatch
            SlurmctldHost=localhost(127.0.0.1)
            SlurmctldPort=%2$d
            SlurmdPort=%3$d
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            AuthType=auth/none
            CredType=cred/none
            SlurmUser=root
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            MpiDefault=none
            StateSaveLocation=%1$s/state
            SlurmdSpoolDir=%1$s/spool
            SlurmctldPidFile=%1$s/slurmctld.pid
            SlurmdPidFile=%1$s/slurmd.pid
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU_Memory
            SchedulerParameters=batch_sched_delay=0,sched_min_interval=0
            SlurmdParameters=config_overrides
            NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=16 RealMemory=32000
            PartitionName=%4$s Nodes=node State=UP
            """;

    private final Path configuration;
    private final List<Command.Running> daemons;

    Slurm(Path folder) throws IOException {
        Path controller = Needs.program("slurmctld");
        Path node = Needs.program("slurmd");
        Needs.that(System.getProperty("user.name").equals("root"), "needs root, to run Slurm's daemons");
        Files.createDirectories(folder.resolve("state"));
        Files.createDirectories(folder.resolve("spool"));
        configuration = folder.resolve("slurm.conf");
        try (ServerSocket first = freePort();
                ServerSocket second = freePort()) {
            Files.writeString(
                    configuration, CONFIGURATION.formatted(folder, first.getLocalPort(), second.getLocalPort(), QUEUE));
        }
        daemons = List.of(
                on(Command.of(controller, "-D")).start(),
                on(Command.of(node, "-D", "-N", "node")).start());
    }

    void awaitIdleNode() {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> on(Command.of("sinfo", "-h", "-o", "%t")).run().out(), "idle\n"::equals);
    }

    /** Points a command at this cluster. */
    Command on(Command command) {
        return command.with("SLURM_CONF", configuration);
    }

    @Override
    public void close() {
        on(Command.of("scancel", "--user", "root")).run();
        daemons.forEach(Command.Running::close);
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }
}
