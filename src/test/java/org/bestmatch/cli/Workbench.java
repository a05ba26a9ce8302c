package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Step;
import org.bestmatch.testing.Table;

/** A folder with a few simulated families, in which a test runs steps. In a command, {@code @name} is a path in it. */
record Workbench(Path folder) {
    static final String SPECIES = " --genes @s/genes.tsv --species-tree @s/species-trees";

    Workbench simulated() {
        succeed("simulate --families 6 --species 4,9 --duplication-rate 1.2 --out @s");
        succeed("evolve-sequences --gene-trees @s/gene-trees --length 80 --indel-rate 0.03 --out @a");
        return this;
    }

    Object[] words(String command) {
        return Stream.of(command.split(" "))
                .map(word -> word.startsWith("@") ? at(word.substring(1)) : word)
                .toArray();
    }

    Command.Result run(String command) {
        return Step.run(words(command));
    }

    Command.Result succeed(String command) {
        return run(command).expect(0);
    }

    Path at(String name) {
        return folder.resolve(name);
    }

    Table table(String name) {
        return Table.of(at(name));
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(at(name).getParent());
        Files.writeString(at(name), text);
    }

    /** Asserts that two folders have the same files, and some. */
    void assertSame(String one, String other) {
        assertThat(at(one)).isNotEmptyDirectory();
        Command.of("diff", "-r", at(one), at(other)).succeed();
    }
}
