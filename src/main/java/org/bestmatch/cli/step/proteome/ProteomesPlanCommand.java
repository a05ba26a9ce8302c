package org.bestmatch.cli.step.proteome;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.family.search.CoreSpecies;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Proteomes;
import org.bestmatch.family.search.Search;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.proteome.SearchRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = {
            "Choose the core species, and prepare the cheap search against them.",
            "Writes the queries as chunks/, the targets as proteins.fa, searches.tsv and species.tsv."
        },
        footer = {
            "",
            "Example:",
            "  bestmatch proteomes plan --index index --out plan",
            "  diamond blastp -q plan/chunks/chunk0001.fa -d plan/proteins.fa \\",
            "    -k 50 -o cheap/chunk0001.tsv"
        })
final class ProteomesPlanCommand implements Runnable {
    @Mixin
    private SearchOptions search;

    @Option(
            names = "--core-species",
            paramLabel = "N",
            description = "The size of the core. Default: 6, or the square root of the species if that is more.")
    private @Nullable Integer coreSize;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        if (coreSize != null && coreSize < CoreSpecies.SMALLEST) {
            throw new InputException("--core-species must be at least " + CoreSpecies.SMALLEST + ".");
        }
        Proteomes proteomes = search.proteomes();
        Genes genes = proteomes.genes();
        search.checkPreviousFamilies(genes);
        Optional<SearchRecord> earlier = search.earlier(
                proteomes, reason -> Log.warn(reason + ", so all species are searched. Family IDs still carry over."));
        BitSet added = earlier.map(SearchRecord::species).orElseGet(BitSet::new);
        added.flip(0, genes.species().size());
        BitSet queries = SearchOptions.unsettled(genes, earlier);
        BitSet core = CoreSpecies.extend(
                earlier.map(SearchRecord::core).orElseGet(BitSet::new),
                added,
                coreSize != null
                        ? coreSize
                        : CoreSpecies.usualSize(genes.species().size()),
                proteomes.distances());
        try (Output out = step.openOutput()) {
            SearchRecord.writeSpecies(proteomes, core, out);
            Search cheap = Search.cheap(proteomes, queries, core);
            search.write(proteomes, List.of(cheap), cheap.targets(), SearchOptions.CHEAP_CHUNK, out);
            out.commit();
            Log.info("Will search " + Log.grouped(queries.cardinality()) + " of "
                    + Log.count(genes.size(), "gene", "genes") + " against a core of " + core.cardinality()
                    + " species.");
        }
    }
}
