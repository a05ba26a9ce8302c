package org.bestmatch.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bestmatch.testing.Command.PROJECT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bestmatch.testing.Command;

/** The built-in example, made once by calling the steps by hand. Every way of running it must give these tables. */
final class Example {
    static final String VERSION = System.getProperty("project.version");

    private static final Path FOLDER = PROJECT.resolve("target/example");

    private static boolean made;

    private Example() {}

    static Path alignments() {
        return folder().resolve("alignments");
    }

    static Path genes() {
        return folder().resolve("simulated/genes.tsv");
    }

    static Path speciesTree() {
        return folder().resolve("simulated/species.nwk");
    }

    static Path geneTrees() {
        return folder().resolve("simulated/gene-trees");
    }

    /** The pipeline's parameters for starting from these families, or from an edited copy. */
    static Object[] parameters(Path alignments) {
        return new Object[] {"--alignments", alignments, "--genes", genes(), "--species_tree", speciesTree()};
    }

    static List<Path> families(Path alignments) throws IOException {
        try (Stream<Path> files = Files.list(alignments)) {
            return files.filter(file -> file.toString().endsWith(".fa"))
                    .sorted()
                    .toList();
        }
    }

    static Path copyOfAlignments(Path copy) {
        Command.of("cp", "-R", alignments(), copy).succeed();
        return copy;
    }

    static void assertSameMatches(Path results) {
        assertSame(results, "matches", "best-matches.tsv", "orthologs.tsv");
    }

    static void assertSameMatchesAndScores(Path results) {
        assertSameMatches(results);
        assertSame(results, "scores", "scores.tsv", "summary.tsv");
    }

    private static void assertSame(Path results, String byHand, String... tables) {
        for (String table : tables) {
            Path expected = folder().resolve(byHand).resolve(table);
            assertThat(expected).content().matches("(?s).+\n.+\n");
            assertThat(results.resolve(table)).hasSameTextualContentAs(expected);
        }
    }

    private static synchronized Path folder() {
        if (!made) {
            Command.of("rm", "-rf", FOLDER).succeed();
            Command.of("mkdir", FOLDER).succeed();
            step("simulate --config ../../conf/example.yaml --out simulated");
            step("evolve-sequences --gene-trees simulated/gene-trees --model wag --length 300 --out alignments");
            step("best-matches --alignments alignments --genes simulated/genes.tsv"
                    + " --species-tree simulated/species.nwk --out matches");
            step(
                    "score --matches matches/best-matches.tsv --orthologs matches/orthologs.tsv --gene-trees simulated/gene-trees"
                            + " --genes simulated/genes.tsv --species-tree simulated/species.nwk --out scores");
            made = true;
        }
        return FOLDER;
    }

    private static void step(String words) {
        Command.bestmatch((Object[]) words.split(" ")).in(FOLDER).succeed();
    }
}
