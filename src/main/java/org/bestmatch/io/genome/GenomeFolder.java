package org.bestmatch.io.genome;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.common.Faults;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.io.genome.Found.Unread;
import org.bestmatch.io.genome.Found.Why;
import org.bestmatch.io.sequence.FastaHead;
import org.bestmatch.io.source.FileTree.Listing;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.SpeciesTreeFile;

/** The species of the folder or archive that the user gave. None goes missing: what is in doubt is a fault. */
final class GenomeFolder {
    private final Path path;
    private final Listing top;
    private final Faults faults;
    private final Found found;
    private final Optional<Source> sheet;

    GenomeFolder(Path path, Listing top, Faults faults) {
        this.path = path;
        this.top = top;
        this.faults = faults;
        found = GenomeFinder.find(top);
        sheet = SampleSheet.NAMES.stream()
                .flatMap(name -> Stream.ofNullable(top.files().get(name)))
                .filter(SampleSheet::isOne)
                .findFirst();
    }

    List<Sample> samples(Optional<SpeciesTreeFile> tree) {
        return sheet.map(this::listedIn).orElseGet(() -> named(tree));
    }

    /** Returns a sentence on how to give a species its annotation. It asks for no file that may be there. */
    String advice() {
        if (sheet.isPresent()) {
            return SampleSheet.ADVICE;
        }
        List<String> strays = found.unread().stream()
                .filter(unread -> unread.why() == Why.STRAY)
                .map(Unread::place)
                .toList();
        return strays.isEmpty()
                ? "Put its GFF3, or a table of genes and proteins, beside it under the same name."
                : "If its genes are in " + (strays.size() > 1 ? "one of " : "") + Log.some(strays)
                        + ", name that like the FASTA file.";
    }

    private List<Sample> listedIn(Source table) {
        Function<String, Optional<Source>> lookUp = Files.isDirectory(path)
                ? SampleSheet.filesBeside(path.resolve("sheet"))
                : name -> Optional.ofNullable(top.files().get(name));
        SampleSheet rows = SampleSheet.read(table);
        List<String> unlisted = found.genomes().stream()
                .filter(genome -> genome.fasta().role().holdsGenes())
                .filter(genome -> rows.files().noneMatch(genome::includes))
                .map(genome -> genome.fasta().source().name())
                .toList();
        if (!unlisted.isEmpty()) {
            faults.add(table.name() + ": This has no row for " + Log.some(unlisted)
                    + ". Add one, or give the table with --input to read only its rows.");
        }
        return rows.samples(lookUp, faults);
    }

    private List<Sample> named(Optional<SpeciesTreeFile> tree) {
        List<FoundGenome> genomes = found.genomes();
        refuseSingleGenes(genomes);
        faults.addAll(found.faults());
        List<Sample> samples = tree.map(given -> SpeciesNames.following(given, genomes))
                .orElseGet(() -> SpeciesNames.ofTheirOwn(genomes));
        tree.ifPresent(given -> checkLeaves(given, samples));
        List<String> unread = found.unread().stream()
                .filter(own -> !own.expected())
                .map(own -> own.place() + " (" + own.why().text + ")")
                .toList();
        if (!unread.isEmpty()) {
            Log.warn("Not read: " + Log.some(unread) + ".");
        }
        if (genomes.size() < 2) {
            if (faults.isEmpty()) {
                faults.add(path
                        + (genomes.isEmpty()
                                ? ": There is no FASTA file here. Name the folder that holds the proteomes. "
                                        + NcbiReport.ADVICE
                                : ": This is one proteome. Give a folder with a file for each species."));
            }
            faults.throwIfAny();
        }
        return samples;
    }

    /** Files with one sequence each, whose names come again from folder to folder, are genes and not species. */
    private void refuseSingleGenes(List<FoundGenome> genomes) {
        Map<String, List<Source>> byName = genomes.stream()
                .filter(genome -> genome.folders().isEmpty())
                .map(FoundGenome::fasta)
                .collect(Collectors.groupingBy(
                        GenomeFile::fileName, Collectors.mapping(GenomeFile::source, Collectors.toList())));
        List<String> single = byName.values().stream()
                .filter(files -> files.size() > 1 || files.get(0).name().contains("_busco_sequences/"))
                .map(files -> files.get(0))
                .filter(file -> FastaHead.of(file)
                        .filter(head -> head.headers().size() == 1)
                        .isPresent())
                .map(Source::name)
                .sorted()
                .toList();
        if (single.size() > 1) {
            throw new InputException(path + ": This has files of single genes, such as " + single.get(0)
                    + ". Join those of each species into one FASTA file, or give the whole proteomes.");
        }
    }

    private void checkLeaves(SpeciesTreeFile tree, List<Sample> samples) {
        Set<String> taken =
                samples.stream().map(sample -> Names.key(sample.species())).collect(Collectors.toSet());
        for (Unread unread : found.unread()) {
            SpeciesNames.inTree(tree, List.of(unread.name()))
                    .filter(species -> unread.why() != Why.GENBANK && taken.add(Names.key(species)))
                    .ifPresent(species -> faults.add(unread.place() + ": The species " + Names.quote(species)
                            + " is in the tree, but this gives no proteome, as " + unread.why().text
                            + ". Add its proteins beside the others, or move this away."));
        }
    }
}
