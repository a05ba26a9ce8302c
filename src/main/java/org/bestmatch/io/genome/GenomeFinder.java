package org.bestmatch.io.genome;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bestmatch.common.Log;
import org.bestmatch.io.genome.Found.Unread;
import org.bestmatch.io.genome.Found.Why;
import org.bestmatch.io.genome.GenomeFile.Role;
import org.bestmatch.io.source.FileTree.Folder;
import org.bestmatch.io.source.FileTree.Listing;
import org.bestmatch.io.source.Source;

/**
 * Finds the genomes in one folder and below it: side by side, in folders of their own, in downloads, or all of these.
 * Proteins are read or refused, unless they are copies or a program's by-products.
 */
final class GenomeFinder {
    private final Contents contents;
    private final Found found;
    private final List<FoundGenome> loose;

    /** Whether this is a subfolder with the files of just one genome, and whether it is also named after that. */
    private final boolean lone;

    private final boolean ofOneSpecies;

    /** The files of a folder and of its subfolders with names like {@code pep} and {@code gff3}; and the others. */
    private record Contents(List<GenomeFile> files, List<Folder> folders, Map<String, String> organisms) {}

    /** Takes the name of the folder, or the empty string for the one that the user gave. */
    private GenomeFinder(String name, Listing listing) {
        contents = contents(listing);
        found = FileSets.sort(contents.files(), !name.isEmpty());
        loose = List.copyOf(found.genomes());
        lone = !name.isEmpty() && loose.size() == 1;
        ofOneSpecies = lone && !new FolderName(name).isWrapper() && loose.get(0).owns(name);
    }

    static Found find(Listing top) {
        return new GenomeFinder("", top).find();
    }

    private Found find() {
        Map<Folder, Listing> results = new LinkedHashMap<>();
        Map<Folder, Found> below = new LinkedHashMap<>();
        for (Folder folder : contents.folders()) {
            FolderName name = new FolderName(folder.name());
            if (name.isAccession() && contents.folders().stream().anyMatch(twin -> name.isGenBankCopyOf(twin.name()))) {
                passOver(folder, Why.GENBANK);
            } else if (lone && name.isForDrafts()) {
                passOver(folder, Why.RESULTS);
            } else {
                Listing listing = folder.list();
                if (name.holdsResults(listing)) {
                    results.put(folder, listing);
                } else {
                    below.put(folder, findIn(folder, listing));
                }
            }
        }
        int all = loose.size()
                + below.values().stream().mapToInt(own -> own.genomes().size()).sum();
        below.forEach(
                (folder, own) -> add(folder, own, lone || all - own.genomes().size() > 1));
        results.forEach((folder, listing) -> {
            if (all == 0) {
                add(folder, findIn(folder, listing), false);
            } else {
                passOver(folder, Why.RESULTS);
            }
        });
        return found;
    }

    private Found findIn(Folder folder, Listing listing) {
        Found own = new GenomeFinder(folder.name(), listing).find();
        if (own.genomes().size() == 1 && !new FolderName(folder.name()).isWrapper()) {
            String organism = contents.organisms().getOrDefault(folder.name(), "");
            own.genomes().replaceAll(genome -> genome.within(folder.name(), organism));
        }
        return own;
    }

    /** A folder can be a spare only among others that would do without it. */
    private void add(Folder folder, Found own, boolean amongOthers) {
        FolderName name = new FolderName(folder.name());
        if (own.genomes().isEmpty() && name.isAccession()) {
            found.faults().add(folder.place() + ": This assembly has no FASTA file. " + NcbiReport.ADVICE);
        } else if (own.genomes().isEmpty()) {
            passOver(folder, Why.EMPTY);
            if (!lone) {
                found.faults().addAll(own.faults());
            }
            own.unread().forEach(inner -> found.unread().add(inner.asExpected()));
        } else if (amongOthers && own.genomes().stream().allMatch(genome -> isSpare(genome, name, own))) {
            passOver(folder, Why.COPIES);
        } else if (amongOthers && own.genomes().stream().anyMatch(genome -> mayBeSpare(genome, name))) {
            found.faults()
                    .add(folder.place() + ": It is unclear whether this folder has further species or spare files: "
                            + Log.some(own.genomes().stream()
                                    .map(genome -> genome.fasta().fileName())
                                    .toList())
                            + ". Move it away, put its files beside the others under the names of their species, or"
                            + " list the files with --input.");
        } else {
            found.add(own);
        }
    }

    private boolean isSpare(FoundGenome genome, FolderName folder, Found all) {
        boolean mayCode = genome.fasta().role() == Role.DNA || genome.owns(folder.name());
        boolean forCopies = lone || all.genomes().size() > 1 || folder.isForSpares() || folder.isKindOfFile();
        return (genome.isBareDna() && (lone || (!loose.isEmpty() && !mayCode)))
                || (ofOneSpecies && folder.isKindOfFile() && all.genomes().size() == 1)
                || (forCopies && loose.stream().anyMatch(genome::isNamesakeOf));
    }

    private boolean mayBeSpare(FoundGenome genome, FolderName folder) {
        return ofOneSpecies || folder.isForSpares() || loose.stream().anyMatch(genome::isNamesakeOf);
    }

    /** Below an annotator's result lie its working folders, which need no word. */
    private void passOver(Folder folder, Why why) {
        found.unread().add(new Unread(folder.name(), folder.place(), why, lone));
    }

    private static Contents contents(Listing listing) {
        List<GenomeFile> files = new ArrayList<>();
        listing.files().forEach((name, source) -> files.add(GenomeFile.of(name, source)));
        boolean hasSequences = files.stream().anyMatch(GenomeFile::hasSequences);
        List<Folder> folders = new ArrayList<>();
        for (Folder folder : listing.folders()) {
            Contents inner = new FolderName(folder.name()).isKindOfFile() ? contents(folder.list()) : null;
            if (inner == null || (hasSequences && inner.files().stream().anyMatch(GenomeFile::hasSequences))) {
                folders.add(folder);
            } else {
                files.addAll(inner.files());
                folders.addAll(inner.folders());
            }
        }
        files.sort(GenomeFile.PREFERENCE);
        Source report = listing.files().get(NcbiReport.FILE);
        return new Contents(files, folders, report == null ? Map.of() : NcbiReport.organisms(report));
    }
}
