package org.bestmatch.cli.step.proteome;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bestmatch.cli.option.GenomeOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.family.search.Genes;
import org.bestmatch.io.genome.GeneNotes;
import org.bestmatch.io.genome.ProteomeSpool;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.proteome.ProteomeIndex;
import org.bestmatch.io.source.OrthoFinderResults;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.SpeciesTreeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "index",
        description = {
            "Check proteomes, keep one protein for each gene, and give them safe names for a search.",
            "Writes proteins.fa, chunks/, genes.tsv, and proteomes.tsv with what was done for each species."
        },
        footer = {"", "Example:", "  bestmatch proteomes index --proteomes proteomes/ --out index"})
final class ProteomesIndexCommand implements Runnable {
    @Mixin
    private GenomeOptions genomes;

    @Option(
            names = "--species-tree",
            order = 10,
            paramLabel = "FILE",
            description = "Name the species after the leaves of this tree.")
    private @Nullable Path speciesTree;

    @Option(
            names = "--root-with",
            order = 11,
            split = ",",
            paramLabel = "SPECIES",
            description = "Check that these species can root the tree.")
    private List<String> rootWith = List.of();

    @Option(
            names = "--chunk-size",
            order = 12,
            paramLabel = "N",
            description = "The most proteins in a chunk of queries. Default: ${DEFAULT-VALUE}.")
    private int chunkSize = 25_000;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        if (chunkSize < 1) {
            throw new InputException("--chunk-size must be at least 1.");
        }
        try (ProteomeSpool spool = new ProteomeSpool();
                Output out = step.openOutput()) {
            Optional<SpeciesTreeFile> tree = Optional.ofNullable(speciesTree)
                    .map(path -> SpeciesTreeFile.read(Source.of(OrthoFinderResults.speciesTree(path)), rootWith));
            List<ProteomeSpool.Kept> proteomes = genomes.read(tree, spool::keep);
            Genes genes = new Genes(proteomes.stream()
                    .collect(Collectors.toMap(ProteomeSpool.Kept::species, ProteomeSpool.Kept::names)));
            if (tree.isEmpty()) {
                SpeciesTreeFile.checkOutgroup(rootWith, genes.species());
            }
            List<String> proteins = ProteomeSpool.proteins(proteomes, genes);
            int chunks = ProteomeIndex.write(genes, proteins, chunkSize, out);
            GeneNotes.write(proteomes, genes, out);
            out.commit();
            proteomes.forEach(proteome -> Log.info(proteome.summary()));
            Log.info("Indexed " + Log.grouped(proteins.size()) + " proteins of " + proteomes.size() + " species in "
                    + Log.count(chunks, "chunk", "chunks") + ".");
        }
    }
}
