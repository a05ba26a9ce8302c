package org.bestmatch.io.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where things are in a {@code Results_…} folder of OrthoFinder, so that the folder can stand for any of them. */
public final class OrthoFinderResults {
    /** The fix for a gene name that occurs twice among the orthogroups. */
    public static final String SHARED_IDS = "The species share gene IDs, and OrthoFinder's Orthogroup_Sequences do not"
            + " say which is whose. Start from --proteomes, or give its MultipleSequenceAlignments to --alignments.";

    private static final String ORTHOGROUPS = "Orthogroups/Orthogroups.tsv";
    private static final Pattern ORTHOGROUP_FILE = Pattern.compile("(^|/)OG\\d{7}\\.[^/]*$");

    private OrthoFinderResults() {}

    public static boolean isOrthogroup(Source source) {
        return ORTHOGROUP_FILE.matcher(source.name()).find();
    }

    /** Returns the subfolder with the families of a kind. Any other folder is returned as it is. */
    static Path families(Path folder, FileKind kind) {
        // The alignments serve as sequences too, and their names tell the species.
        List<String> subfolders = kind == FileKind.TREES
                ? List.of("Resolved_Gene_Trees")
                : List.of("MultipleSequenceAlignments", "Orthogroup_Sequences");
        return Files.exists(folder.resolve(ORTHOGROUPS))
                ? subfolders.stream()
                        .map(folder::resolve)
                        .filter(Files::isDirectory)
                        .findFirst()
                        .orElse(folder)
                : folder;
    }

    /** Returns the species tree of a results folder. Any other path is returned as it is. */
    public static Path speciesTree(Path path) {
        Path tree = path.resolve("Species_Tree/SpeciesTree_rooted.txt");
        return Files.isRegularFile(tree) ? tree : path;
    }

    /** Returns {@code Orthogroups.tsv}, given the results folder, a folder directly in it, or the file of all trees. */
    public static Optional<Path> orthogroups(Path path) {
        return Stream.of("Orthogroups.tsv", ORTHOGROUPS, "../" + ORTHOGROUPS)
                .map(path.endsWith("Resolved_Gene_Trees.txt") ? path::resolveSibling : path::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Returns the table of the one-gene groups that lies beside a table of orthogroups, or beside the target of a link. */
    public static Optional<Path> unassigned(Path table) {
        try {
            return Stream.of("", "../Orthogroups/")
                    .map(folder -> folder + "Orthogroups_UnassignedGenes.tsv")
                    .map(table.toRealPath()::resolveSibling)
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty(); // A pipe has no neighbours.
        }
    }
}
