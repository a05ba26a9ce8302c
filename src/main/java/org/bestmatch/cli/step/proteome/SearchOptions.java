package org.bestmatch.cli.step.proteome;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bestmatch.common.InputException;
import org.bestmatch.family.search.CoreSpecies;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Proteomes;
import org.bestmatch.family.search.Search;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.proteome.ClusterTables;
import org.bestmatch.io.proteome.ProteomeIndex;
import org.bestmatch.io.proteome.SearchFiles;
import org.bestmatch.io.proteome.SearchRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the two steps that prepare a search. */
final class SearchOptions {
    // Either takes a few minutes of one processor against a few genomes. Each chunk indexes the targets again.
    private static final int CHEAP_CHUNK = 100_000;
    private static final int SENSITIVE_CHUNK = 25_000;

    @Option(names = "--index", required = true, paramLabel = "FOLDER", description = "From 'proteomes index'.")
    private Path index;

    @Option(
            names = "--previous",
            paramLabel = "FOLDER",
            description = "The results of a run that shared species with this one, whose search is not done again.")
    private @Nullable Path previous;

    @Option(
            names = "--chunk-size",
            paramLabel = "N",
            description = "The most proteins in a chunk of queries. Default: " + CHEAP_CHUNK
                    + " for the cheap search, and " + SENSITIVE_CHUNK + " for the sensitive one.")
    private @Nullable Integer chunkSize;

    Proteomes proteomes() {
        if (chunkSize != null && chunkSize < 1) {
            throw new InputException("--chunk-size must be at least 1.");
        }
        return ProteomeIndex.open(index).proteomes();
    }

    /** Returns the search of {@code --previous} if it still holds, and otherwise tells why it does not. */
    Optional<SearchRecord> earlier(Proteomes proteomes, Consumer<String> whyNot) {
        if (previous == null) {
            return Optional.empty();
        }
        if (!Files.isDirectory(previous)) {
            throw new InputException(previous + ": This is not a folder. Give the --outdir of a finished run.");
        }
        Optional<SearchRecord> record = SearchRecord.in(previous.resolve(SearchRecord.FOLDER), proteomes);
        if (record.isEmpty()) {
            whyNot.accept("The previous results have no record of their search");
        } else if (record.get().core().cardinality() < CoreSpecies.SMALLEST) {
            whyNot.accept("Since the previous run, the proteins of "
                    + String.join(", ", record.get().gone()) + " have changed or gone");
        } else if (!record.get().isWhole()) {
            whyNot.accept("The record in " + previous.resolve(SearchRecord.FOLDER) + " lacks some of its genes");
        } else {
            return record;
        }
        return Optional.empty();
    }

    /** The families of {@code --previous} are needed only after the search, which would be a late time to refuse them. */
    void checkPreviousFamilies(Genes genes) {
        if (previous != null) {
            ClusterTables.readFamilies(previous, genes);
        }
    }

    /** Returns the genes that an earlier search has not settled. */
    static BitSet unsettled(Genes genes, Optional<SearchRecord> earlier) {
        BitSet open = earlier.map(SearchRecord::settled).orElseGet(BitSet::new);
        open.flip(0, genes.size());
        return open;
    }

    void write(Proteomes proteomes, List<Search> searches, BitSet targets, Output out) {
        SearchFiles.write(
                proteomes.proteins(),
                searches,
                targets,
                mode -> chunkSize != null ? chunkSize : mode == Search.Mode.CHEAP ? CHEAP_CHUNK : SENSITIVE_CHUNK,
                out);
    }
}
