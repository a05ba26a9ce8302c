package org.bestmatch.io.genome;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bestmatch.common.Faults;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.genome.GeneticCode;
import org.bestmatch.genome.Proteome;
import org.bestmatch.io.source.FileTree;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.SpeciesTreeFile;

/**
 * Reads the proteomes of all species, in parallel. One refusal lists the faults of them all.
 *
 * @param tree whose leaves name the species, if there is one
 * @param code for DNA, unless its annotation or its row in a sample sheet names another
 */
public record Genomes(Optional<SpeciesTreeFile> tree, GeneticCode code, boolean keepIsoforms) {
    /** Reads a folder or an archive. Returns what {@code keep} makes of each proteome, in the order of the species. */
    public <R> List<R> readFolder(Path path, Function<Proteome, R> keep) {
        Faults faults = new Faults();
        try (FileTree files = new FileTree()) {
            GenomeFolder folder = new GenomeFolder(path, files.open(path).list(), faults);
            return read(folder.samples(tree), folder.advice(), faults, keep);
        }
    }

    /** The same for a table of species and files. */
    public <R> List<R> readSheet(Path path, Function<Proteome, R> keep) {
        Faults faults = new Faults();
        List<Sample> samples = SampleSheet.read(Source.of(path)).samples(SampleSheet.filesBeside(path), faults);
        return read(samples, SampleSheet.ADVICE, faults, keep);
    }

    private <R> List<R> read(List<Sample> samples, String advice, Faults faults, Function<Proteome, R> keep) {
        record Outcome<R>(Optional<R> result, List<String> warnings, Faults faults) {}
        SpeciesNames.check(samples, tree, faults);
        List<Outcome<R>> outcomes = samples.parallelStream()
                .sorted(Comparator.comparing(Sample::species))
                .map(sample -> {
                    Faults own = new Faults();
                    Optional<Proteome> proteome = own.attempt(() -> read(sample, advice));
                    return new Outcome<>(
                            proteome.map(keep), proteome.map(Proteome::warnings).orElse(List.of()), own);
                })
                .toList();
        List<R> results = new ArrayList<>();
        for (Outcome<R> outcome : outcomes) {
            outcome.result().ifPresent(results::add);
            outcome.warnings().forEach(Log::warn);
            faults.addAll(outcome.faults());
        }
        faults.throwIfAny();
        return results;
    }

    private Proteome read(Sample sample, String advice) {
        try {
            Proteome all = ProteinReader.read(sample, code);
            return keepIsoforms ? all : GenePicker.pick(sample, all, advice);
        } catch (InputException e) {
            // What is wrong with a header's genetic code or a gene comes without a place.
            boolean placed = Stream.of(Optional.of(sample.fasta()), sample.annotation(), sample.isoforms())
                    .flatMap(Optional::stream)
                    .anyMatch(file -> String.valueOf(e.getMessage()).startsWith(file.name()));
            throw placed ? e : e.at(sample.fasta().name());
        }
    }
}
