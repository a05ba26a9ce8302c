package org.bestmatch.cli.step.proteome;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.family.grouping.Division;
import org.bestmatch.family.grouping.FamilyBuilder;
import org.bestmatch.family.grouping.FamilyIds;
import org.bestmatch.family.grouping.Grouping;
import org.bestmatch.family.grouping.PartwiseGrouping;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Proteomes;
import org.bestmatch.io.genome.GeneNotes;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.proteome.ClusterTables;
import org.bestmatch.io.proteome.HitTables;
import org.bestmatch.io.proteome.LinkSpool;
import org.bestmatch.io.proteome.MclFiles;
import org.bestmatch.io.proteome.ProteomeIndex;
import org.bestmatch.io.proteome.RenamedGenes;
import org.bestmatch.io.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "families",
        description = {
            "Make gene families from MCL's clusters.",
            "Writes sequences/, genes.tsv, unassigned.tsv, gene-models.tsv, all-genes.tsv and split.tsv;",
            "with --previous, family-changes.tsv; and renamed.tsv if species share a gene name."
        },
        footer = {
            "",
            "Example:",
            "  bestmatch proteomes families --index index --graph graph/links.tsv \\",
            "    --clusters clusters.txt --out families"
        })
final class ProteomesFamiliesCommand implements Runnable {

    @Option(names = "--index", required = true, paramLabel = "FOLDER", description = "From 'proteomes index'.")
    private Path index;

    @Option(
            names = "--graph",
            required = true,
            paramLabel = "FILE",
            description =
                    "links.tsv from 'proteomes graph'. With graph.abc, no family is narrowed and no fusion found.")
    private Path graph;

    @Option(
            names = "--clusters",
            required = true,
            paramLabel = "FILE",
            description = "From 'mcl --abc'. Repeat it for each part of the graph.")
    private List<Path> clusters;

    @Option(
            names = "--max-family-size",
            paramLabel = "N",
            description = "Split a cluster with more genes at its weakest links. Default: " + FamilyBuilder.USUAL_LIMIT
                    + ", or " + FamilyBuilder.LIMIT_PER_SPECIES + " for each species if that is more.")
    private @Nullable Integer maxSize;

    @Option(names = "--placed", paramLabel = "FILE", description = "From 'proteomes triage'.")
    private @Nullable Path placed;

    @Option(
            names = "--previous",
            paramLabel = "PATH",
            description = "Keep the family IDs of a finished run: its folder, or its genes.tsv.")
    private @Nullable Path previous;

    @Mixin
    private PartOption parts;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        if (maxSize != null && (maxSize < 2 || maxSize > GeneFamily.MAX_GENES)) {
            throw new InputException("--max-family-size must be from 2 to " + GeneFamily.MAX_GENES + ".");
        }
        Proteomes proteomes = ProteomeIndex.open(index).proteomes();
        Genes genes = proteomes.genes();
        Map<String, List<Integer>> earlier = previous == null ? Map.of() : ClusterTables.readFamilies(previous, genes);
        Grouping grouping = group(proteomes);
        FamilyIds ids = FamilyIds.assign(grouping.families(), earlier);
        try (Output out = step.openOutput()) {
            ClusterTables tables = new ClusterTables(proteomes, grouping, ids, GeneNotes.read(index));
            tables.write(out);
            tables.writeChanges(previous != null, out);
            int renamed = RenamedGenes.write(genes, out);
            out.commit();
            Log.info("Made " + Log.count(grouping.families().size(), "family", "families") + ", and left "
                    + Log.grouped(grouping.unassigned().size()) + " of " + Log.grouped(genes.size())
                    + " genes unassigned.");
            warnOfLoneSpecies(grouping, genes);
            if (renamed > 0) {
                Log.info(Log.grouped(renamed)
                        + " genes share a name, and go by SPECIES|NAME until 'proteomes restore'.");
            }
        }
    }

    private Grouping group(Proteomes proteomes) {
        Genes genes = proteomes.genes();

        List<Hit> placements = new ArrayList<>();
        if (placed != null) {
            HitTables.readOwn(Source.of(placed), genes.size(), placements::add);
        }
        int limit = maxSize != null
                ? maxSize
                : FamilyBuilder.limitFor(genes.species().size());
        try (LinkSpool links = new LinkSpool()) {
            MclFiles.forEachLink(Source.of(graph), genes.size(), links::add);
            List<int[]> clustered = clusters.stream()
                    .flatMap(file -> MclFiles.readClusters(Source.of(file), genes).stream())
                    .toList();
            PartwiseGrouping grouping = new PartwiseGrouping(proteomes, placements, clustered, limit);
            Division division = grouping.divide(links, parts.size(links.size()));
            links.forEachPart(division, (own, part) -> grouping.add(division, part, own));
            return grouping.finish();
        }
    }

    private static void warnOfLoneSpecies(Grouping grouping, Genes genes) {
        int[] unassigned = new int[genes.species().size()];
        grouping.unassigned().forEach(alone -> unassigned[genes.speciesOf(alone.gene())]++);
        for (int species = 0; species < unassigned.length; species++) {
            if (unassigned[species] == genes.countOf(species)) {
                Log.warn("No gene of " + genes.species().get(species) + " is in a family. Check its proteins.");
            }
        }
    }
}
