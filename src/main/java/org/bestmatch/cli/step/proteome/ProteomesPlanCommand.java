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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = {
            "Choose the core species, and prepare the cheap search of each species against its relatives.",
            "Writes the queries as chunks/, the core as proteins.fa, and species.tsv.",
            "searches.tsv names the files of each chunk's targets: the core, or among many species nearer ones."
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
            description =
                    "The size of the core, and so how many species each is searched against. Default: ${DEFAULT-VALUE}.")
    private int coreSize = CoreSpecies.USUAL;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        if (coreSize < CoreSpecies.SMALLEST) {
            throw new InputException("--core-species must be at least " + CoreSpecies.SMALLEST + ".");
        }
        Proteomes proteomes = search.proteomes();
        Genes genes = proteomes.genes();
        search.checkPreviousFamilies(genes);
        Optional<SearchRecord> earlier = search.earlier(
                proteomes, reason -> Log.warn(reason + ", so all species are searched. Family IDs still carry over."));
        BitSet known = earlier.map(SearchRecord::species).orElseGet(BitSet::new);
        BitSet added = (BitSet) known.clone();
        added.flip(0, genes.species().size());
        BitSet queries = SearchOptions.unsettled(genes, earlier);
        double[][] distances = proteomes.distances();
        BitSet core =
                CoreSpecies.extend(earlier.map(SearchRecord::core).orElseGet(BitSet::new), added, coreSize, distances);
        try (Output out = step.openOutput()) {
            SearchRecord.writeSpecies(proteomes, core, out);
            List<Search> cheap = Search.cheap(proteomes, queries, CoreSpecies.targets(core, known, distances));
            search.write(proteomes, cheap, proteomes.genesOf(core), out);
            out.commit();
            Log.info("Will search " + Log.grouped(queries.cardinality()) + " of "
                    + Log.count(genes.size(), "gene", "genes") + " against a core of " + core.cardinality() + " species"
                    + (cheap.size() > 1 ? ", or as many nearer ones." : "."));
        }
    }
}
