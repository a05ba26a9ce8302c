package org.bestmatch.cli.step.proteome;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Proteomes;
import org.bestmatch.family.search.Search;
import org.bestmatch.family.search.Triage;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.proteome.HitTables;
import org.bestmatch.io.proteome.SearchRecord;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "triage",
        description = {
            "Place the genes that have a close hit, and prepare the sensitive search for the rest.",
            "Writes the queries as chunks/, the targets as proteins.fa, representatives.tsv, placed.tsv,",
            "and hits.tsv, which 'proteomes graph' takes together with the sensitive hits.",
            "searches.tsv names the files that together hold the targets which a chunk needs."
        },
        footer = {"", "Example:", "  bestmatch proteomes triage --index index --plan plan --hits cheap --out triage"})
final class ProteomesTriageCommand implements Runnable {
    @Mixin
    private SearchOptions search;

    @Option(names = "--plan", required = true, paramLabel = "FOLDER", description = "From 'proteomes plan'.")
    private Path plan;

    @Option(
            names = "--hits",
            paramLabel = "PATH",
            description = "The hits of the planned search, with their positions. Needed unless it had no queries.")
    private @Nullable Path hits;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        Proteomes proteomes = search.proteomes();
        Genes genes = proteomes.genes();
        SearchRecord planned = SearchRecord.in(plan, proteomes)
                .filter(record -> record.gone().isEmpty())
                .orElseThrow(() -> new InputException(
                        plan + ": This is not a plan for this index. Give the folder that 'proteomes plan' wrote."));
        // The plan has warned of a previous run that is of no use.
        Optional<SearchRecord> earlier = search.earlier(proteomes, reason -> {});
        BitSet added = SearchOptions.unsettled(genes, earlier);
        if (hits == null && !added.isEmpty()) {
            throw new InputException("--hits is needed. Search the chunks of the plan against its proteins.fa.");
        }
        Triage triage = new Triage(genes, planned.core(), proteomes.lengths());
        BitSet known = earlier.map(SearchRecord::representatives).orElseGet(BitSet::new);
        try (Output out = step.openOutput()) {
            OutputStream table = out.file("hits.tsv");
            Consumer<Hit> forGraph = HitTables.writer(table);
            Consumer<Hit> placed = HitTables.writer(out.file(SearchRecord.PLACED));
            BitSet placedBefore = new BitSet();
            earlier.ifPresent(record -> {
                record.forEachHit(forGraph, HitTables.doubtfulWriter(table));
                record.forEachPlacement(placed.andThen(hit -> placedBefore.set(hit.query())));
            });
            List<Hit> placements = sortOut(triage, genes, placedBefore, forGraph);
            placements.forEach(placed);
            BitSet queries = triage.representatives(added, known);
            List<Search> searches =
                    new ArrayList<>(Search.ofRepresentatives(proteomes, queries, known, planned.core()));
            known.or(queries);
            searches.add(Search.ofRepeats(proteomes, triage.withoutHit(queries), known));
            SearchRecord.writeRepresentatives(known, out);
            search.write(proteomes, searches, known, out);
            out.commit();
            Log.info("Of " + Log.count(added.cardinality(), "gene", "genes") + ", placed "
                    + Log.grouped(placements.size()) + " and kept " + Log.grouped(queries.cardinality())
                    + " for the sensitive search.");
        }
    }

    /** Reads the hits twice, rather than hold them. Passes on those of the genes that are not placed. */
    private List<Hit> sortOut(Triage triage, Genes genes, BitSet placedBefore, Consumer<Hit> forGraph) {
        if (hits == null) {
            return List.of();
        }
        try (FamilyFiles files = StepOptions.openFamilies(hits, FileKind.TABLES)) {
            files.names().forEach(file -> HitTables.readOwn(files.source(file), genes.size(), triage::add));
            for (String file : files.names()) {
                HitTables.readOwn(files.source(file), genes.size(), hit -> {
                    if (triage.isLink(hit) && !placedBefore.get(hit.subject())) {
                        forGraph.accept(hit);
                    }
                });
            }
        }
        return triage.placements();
    }
}
