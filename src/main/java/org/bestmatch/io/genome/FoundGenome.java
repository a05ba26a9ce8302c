package org.bestmatch.io.genome;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.bestmatch.io.source.FileKind;

/**
 * The files of a genome, and all that could name its species.
 *
 * @param folders those that hold this genome and no other, the outermost first
 * @param organism from NCBI's report, or empty
 */
record FoundGenome(
        GenomeFile fasta,
        Optional<GenomeFile> annotation,
        Optional<GenomeFile> isoforms,
        List<String> folders,
        String organism) {

    FoundGenome within(String folder, String reported) {
        return new FoundGenome(
                fasta,
                annotation,
                isoforms,
                Stream.concat(Stream.of(folder), folders.stream()).toList(),
                reported.isEmpty() ? organism : reported);
    }

    /** Returns whether a folder is named like its files, or they have no name of their own. */
    boolean owns(String folder) {
        String genome = fasta.name().genome().toLowerCase(Locale.ROOT);
        String other = folder.toLowerCase(Locale.ROOT);
        return genome.isEmpty() || DownloadName.begins(genome, other) || DownloadName.begins(other, genome);
    }

    boolean isNamesakeOf(FoundGenome other) {
        return !fasta.name().genome().isEmpty()
                && fasta.name().genome().equals(other.fasta.name().genome());
    }

    boolean isBareDna() {
        return annotation.isEmpty() && !fasta.role().holdsGenes();
    }

    /** Returns whether a path, as a table has it, leads to one of this genome's files, by its name or its folder. */
    boolean includes(String path) {
        List<String> parts = List.of(path.split("/", -1));
        String genome = DownloadName.of(parts.get(parts.size() - 1)).genome();
        return folders.isEmpty() ? genome.equals(fasta.name().genome()) : parts.contains(folders.get(0));
    }

    private String stem() {
        return FileKind.stem(fasta.fileName());
    }

    /** Returns its name where there is no tree to follow, and a longer one in case another genome has the same. */
    List<String> ownNames() {
        String genome = fasta.name().genome();
        String species = DownloadName.species(fasta.fileName());
        if (folders.isEmpty()) {
            return genome.isEmpty() ? List.of(stem(), stem()) : List.of(species, genome);
        }
        String inner = folders.get(folders.size() - 1);
        if (!organism.isEmpty()) {
            return List.of(organism, organism + "_" + inner);
        }
        String outer = folders.get(0);
        return List.of(DownloadName.begins(outer, species) ? species : outer, genome.isEmpty() ? outer : genome);
    }

    /** Returns what a species tree may call it, the most exact first. */
    List<String> aliases() {
        return Stream.of(
                        List.of(stem(), fasta.name().genome()),
                        folders,
                        List.of(ownNames().get(1), organism))
                .flatMap(List::stream)
                .filter(alias -> !alias.isEmpty())
                .toList();
    }

    Sample as(String species) {
        return new Sample(
                species,
                fasta.source(),
                annotation.map(GenomeFile::source),
                isoforms.map(GenomeFile::source),
                Optional.empty());
    }
}
