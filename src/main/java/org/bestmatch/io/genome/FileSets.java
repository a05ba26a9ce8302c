package org.bestmatch.io.genome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bestmatch.common.Faults;
import org.bestmatch.io.annotation.Annotation;
import org.bestmatch.io.annotation.TranscriptIndex;
import org.bestmatch.io.genome.Found.Unread;
import org.bestmatch.io.genome.Found.Why;
import org.bestmatch.io.genome.GenomeFile.Role;
import org.bestmatch.io.sequence.FastaHead;

/** Sorts the files of one folder into genomes, by their names. */
final class FileSets {
    private final List<GenomeFile> files;
    private final Map<String, List<GenomeFile>> byGenome;
    private final Found found = new Found();

    private FileSets(List<GenomeFile> files) {
        this.files = files;
        byGenome = files.stream()
                .filter(GenomeFile::hasSequences)
                .collect(Collectors.groupingBy(file -> file.name().genome(), TreeMap::new, Collectors.toList()));
    }

    /** Takes the files in the order of preference. In a subfolder, those of one genome need not be named alike. */
    static Found sort(List<GenomeFile> files, boolean nested) {
        FileSets sets = new FileSets(files);
        if (nested && !sets.byGenome.isEmpty() && sets.areOfOneGenome()) {
            sets.addGenome(files);
        } else {
            files.stream()
                    .filter(file -> !file.hasSequences() && file.role() != Role.OTHER)
                    .forEach(sets::place);
            sets.byGenome.values().forEach(sets::addGenome);
        }
        return sets.found;
    }

    /** The assembly may have any name, but a second set of genes under another name is a second genome. */
    private boolean areOfOneGenome() {
        GenomeFile best = files.get(0);
        boolean hasGenes = best.role().compareTo(Role.CODING_SEQUENCES) <= 0;
        Role least = hasGenes ? Role.CODING_SEQUENCES : Role.GENOME;
        long sets = byGenome.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty())
                .filter(entry -> entry.getValue().get(0).role().compareTo(least) <= 0)
                .count();
        return sets <= 1 && !(hasGenes && files.stream().anyMatch(file -> annotatesAnother(file, best)));
    }

    /** Returns whether a file is the annotation of a genome under another name, and knows none of some genes. */
    private boolean annotatesAnother(GenomeFile file, GenomeFile genes) {
        String own = file.name().genome();
        String theirs = genes.name().genome();
        if (file.role() != Role.ANNOTATION
                || own.isEmpty()
                || theirs.isEmpty()
                || own.startsWith(theirs)
                || theirs.startsWith(own)
                || !(byGenome.containsKey(own) || file.endsWithGenome())) {
            return false;
        }
        return new Faults()
                .attempt(() -> new TranscriptIndex(Annotation.read(file.source())))
                .flatMap(annotation -> FastaHead.of(genes.source())
                        .map(head -> head.headers().stream().noneMatch(annotation::knows)))
                .orElse(false);
    }

    private void place(GenomeFile file) {
        String own = file.name().genome();
        Optional<String> owner = ownerOf(own);
        if (!byGenome.containsKey(own) && owner.filter(this::lacksAnnotation).isEmpty() && file.endsWithGenome()) {
            byGenome.put(own, new ArrayList<>(List.of(file)));
        } else if (owner.isPresent()) {
            owner.map(byGenome::get).ifPresent(set -> set.add(file));
        } else if (file.role() == Role.FOREIGN) {
            found.faults()
                    .add(file.source().name() + ": This format is not read. Give its proteins in FASTA format, unpack"
                            + " it if it is an archive, or move it away.");
        } else {
            found.unread().add(new Unread(own, file.source().name(), Why.STRAY, false));
        }
    }

    private boolean lacksAnnotation(String genome) {
        return files.stream()
                .noneMatch(file ->
                        file.role() == Role.ANNOTATION && file.name().genome().equals(genome));
    }

    /** The longest name that begins the file's, as with a release added; or else the one name that the file's begins. */
    private Optional<String> ownerOf(String own) {
        List<String> longer = byGenome.keySet().stream()
                .filter(genome -> DownloadName.begins(genome, own))
                .toList();
        return byGenome.keySet().stream()
                .filter(genome -> genome.equals(own) || own.startsWith(genome + "."))
                .max(Comparator.comparingInt(String::length))
                .or(() -> longer.size() == 1 ? Optional.of(longer.get(0)) : Optional.empty());
    }

    private void addGenome(List<GenomeFile> set) {
        Optional<GenomeFile> annotation = first(set, Role.ANNOTATION);
        // A genome comes before a subset of its genes only if it can be translated.
        GenomeFile best = set.stream()
                .filter(file -> annotation.isEmpty() && file.role().holdsGenes())
                .findFirst()
                .orElse(set.get(0));
        set.stream()
                .filter(file -> best.hasSequences() && file.role() == best.role() && !file.equals(best))
                .findFirst()
                .ifPresent(rival -> found.faults()
                        .add(best.source().name() + " and " + rival.source().name()
                                + " seem to be of one genome. Remove or rename one, or list the files with --input."));
        found.genomes().add(new FoundGenome(best, annotation, first(set, Role.ISOFORM_TABLE), List.of(), ""));
    }

    private static Optional<GenomeFile> first(List<GenomeFile> set, Role role) {
        return set.stream().filter(file -> file.role() == role).findFirst();
    }
}
