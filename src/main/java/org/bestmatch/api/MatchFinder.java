package org.bestmatch.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.genetree.distance.DistanceEstimate;
import org.bestmatch.genetree.distance.DistanceModel;
import org.bestmatch.genetree.distance.SequenceDistances;
import org.bestmatch.genetree.distance.SpecialPairs;
import org.bestmatch.genetree.fit.FitSample;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.Findings;
import org.bestmatch.infer.Inference;
import org.bestmatch.infer.RateRecipe;
import org.bestmatch.infer.Reconciler;
import org.bestmatch.io.matrix.Matrices;
import org.bestmatch.io.result.RatesTable;
import org.bestmatch.io.sequence.Alignments;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.io.tree.SpeciesTreeFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds best matches and orthologs by the default method, with the same results as the step best-matches. It is
 * immutable and safe for many threads. Bad input throws {@link InputException}, whose message is meant for the user.
 */
public final class MatchFinder {
    private final SpeciesTreeFile speciesTree;
    private final UnaryOperator<String> speciesOf;
    private final long seed;
    private final @Nullable EventRates rates;

    private MatchFinder(
            SpeciesTreeFile speciesTree, UnaryOperator<String> speciesOf, long seed, @Nullable EventRates rates) {
        this.rates = rates;
        this.speciesTree = speciesTree;
        this.speciesOf = speciesOf;
        this.seed = seed;
    }

    /** Reads a rooted species tree, and a table of each gene's species. */
    public static MatchFinder read(Path speciesTree, Path genes) {
        return new MatchFinder(
                SpeciesTreeFile.read(Source.of(speciesTree), List.of()),
                GeneTable.read(Source.of(genes))::speciesOf,
                Seeds.DEFAULT,
                null);
    }

    /** Takes a rooted species tree in Newick format, and each gene's species. */
    public static MatchFinder of(String speciesTree, Map<String, String> speciesOfGene) {
        Map<String, String> copy = Map.copyOf(speciesOfGene);
        UnaryOperator<String> speciesOf = gene -> Optional.ofNullable(copy.get(gene))
                .orElseThrow(() -> new InputException("The gene " + Names.quote(gene) + " has no species. Add it."));
        return new MatchFinder(
                SpeciesTreeFile.read(Source.of("the species tree", speciesTree), List.of()),
                speciesOf,
                Seeds.DEFAULT,
                null);
    }

    /** Returns a finder that draws other random numbers. */
    public MatchFinder withSeed(long otherSeed) {
        return new MatchFinder(speciesTree, speciesOf, otherSeed, rates);
    }

    /** Returns a finder that uses these rates. Without any, it fits them to each family alone, as the step does to one file. */
    public MatchFinder withRates(EventRates given) {
        if (!given.isFor(branches())) {
            throw new InputException("The rates are for another species tree. Fit or read them with this one.");
        }
        return new MatchFinder(speciesTree, speciesOf, seed, given);
    }

    /** Returns the rates of {@code --rates default}. */
    public EventRates defaultRates() {
        return new EventRates(Rates.DEFAULT, branches());
    }

    /** Reads a rates.tsv. */
    public EventRates readRates(Path file) {
        return new EventRates(RatesTable.read(Source.of(file), Optional.of(branches())), branches());
    }

    /** Fits rates as the step fit-rates does, to a folder or an archive with an alignment for each family. */
    public EventRates fitToAlignments(Path families) {
        return fit(families, FileKind.SEQUENCES, file -> data(Alignments.read(file)));
    }

    /** The same, from a distance matrix for each family. */
    public EventRates fitToDistances(Path families) {
        return fit(families, FileKind.MATRICES, file -> data(Matrices.read(file), Optional.empty()));
    }

    /** Takes an alignment in FASTA, PHYLIP, Clustal or Stockholm format. */
    public FamilyMatches inAlignment(Path file) {
        return find(data(Alignments.read(Source.of(file))));
    }

    /** Takes the aligned sequence of each gene. */
    public FamilyMatches inAlignment(Map<String, String> rows) {
        return find(data(Alignments.of(rows)));
    }

    /** Takes a distance matrix, as a square table or in PHYLIP format. */
    public FamilyMatches inDistances(Path file) {
        return find(data(Matrices.read(Source.of(file)), Optional.empty()));
    }

    /** Like {@link #inAlignment(Path)}, and with the family's groups and events. */
    public FamilyHistory historyInAlignment(Path file) {
        return history(data(Alignments.read(Source.of(file))));
    }

    /** Like {@link #inAlignment(Map)}, and with the family's groups and events. */
    public FamilyHistory historyInAlignment(Map<String, String> rows) {
        return history(data(Alignments.of(rows)));
    }

    /** Like {@link #inDistances}, and with the family's groups and events. */
    public FamilyHistory historyInDistances(Path file) {
        return history(data(Matrices.read(Source.of(file)), Optional.empty()));
    }

    private FamilyData data(Alignment alignment) {
        DistanceEstimate estimate =
                SequenceDistances.estimate(alignment, DistanceModel.AUTO, SequenceDistances.EQUAL_RATES);
        return data(estimate.distances(), Optional.of(alignment));
    }

    private FamilyData data(DistanceMatrix distances, Optional<Alignment> alignment) {
        return new FamilyData(GeneFamily.of("family", distances.genes(), speciesOf), distances, alignment);
    }

    private FamilyMatches find(FamilyData data) {
        Inference found = infer(data);
        return FamilyMatches.of(found.matches(), found.orthologs());
    }

    private FamilyHistory history(FamilyData data) {
        return new FamilyHistory(Findings.of(infer(data), Optional.of(data), SpecialPairs.NONE, Optional.empty()));
    }

    private Inference infer(FamilyData data) {
        Rates used = rates != null ? rates.rates : fit(() -> Stream.of(data));
        return Reconciler.of(seed).with(used).infer(data, speciesTree.restrictedTo(data.family()));
    }

    private EventRates fit(Path path, FileKind kind, Function<Source, FamilyData> read) {
        try (FamilyFiles files = FamilyFiles.open(path, kind)) {
            return new EventRates(
                    fit(() -> FitSample.candidates(files.names()).stream()
                            .map(files::source)
                            .map(read)),
                    branches());
        }
    }

    private Rates fit(Supplier<Stream<FamilyData>> candidates) {
        return RateRecipe.fit(
                        Reconciler.of(seed),
                        true,
                        (pass, sample) -> candidates
                                .get()
                                .takeWhile(data -> !sample.isFull())
                                .filter(data -> FitSample.hasUsefulSize(
                                        data.family().size(), speciesTree.tree().leaves().length))
                                .forEachOrdered(data ->
                                        sample.add(pass.explore(data, speciesTree.restrictedTo(data.family())))))
                .rates();
    }

    private SpeciesBranches branches() {
        return SpeciesBranches.of(speciesTree.tree());
    }
}
