package org.bestmatch.cli.step.proteome;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.family.grouping.Division;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.HitGraph;
import org.bestmatch.family.search.HitNames;
import org.bestmatch.family.search.Link;
import org.bestmatch.family.search.SpeciesPairs;
import org.bestmatch.genome.LeftOut;
import org.bestmatch.io.genome.GeneNotes;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.proteome.HitTables;
import org.bestmatch.io.proteome.LinkSpool;
import org.bestmatch.io.proteome.MclFiles;
import org.bestmatch.io.proteome.ProteomeIndex;
import org.bestmatch.io.proteome.SearchRecord;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "graph",
        description = {
            "Turn hits into a weighted graph for MCL.",
            "Writes graph.abc, and links.tsv with the same links and their hits.",
            "A large graph is cut at weak hits, and parts/ then has it in pieces that can be clustered apart."
        },
        footer = {
            "",
            "Example:",
            "  bestmatch proteomes graph --index index --hits hits.tsv --out graph",
            "  mcl graph/graph.abc --abc -I 1.2 -o clusters.txt"
        })
final class ProteomesGraphCommand implements Runnable {
    @Option(names = "--index", required = true, paramLabel = "FOLDER", description = "From 'proteomes index'.")
    private Path index;

    @Option(
            names = "--hits",
            required = true,
            paramLabel = "PATH",
            description = "Tabular output of BLAST, DIAMOND or MMseqs2: a file, a folder or an archive.")
    private Path hits;

    @Option(names = "--safe-names", description = "The search was of the index's proteins, not of the proteomes.")
    private boolean safeNames;

    @Mixin
    private PartOption parts;

    @Mixin
    private StepOptions step;

    private long strayHits;
    private String firstStray = "";

    @Override
    public void run() {
        Genes genes = ProteomeIndex.open(index).genes();
        try (FamilyFiles files = StepOptions.openFamilies(hits, FileKind.TABLES);
                LinkSpool all = new LinkSpool();
                Output out = step.openOutput()) {
            OutputStream forMcl = out.file("graph.abc");
            OutputStream links = out.file(SearchRecord.LINKS);
            SpeciesPairs joined = new SpeciesPairs(genes);
            Consumer<Hit> add = hit -> {
                joined.add(hit);
                all.add(new Link(hit, Link.STRONGEST));
            };
            Consumer<Hit> addDoubtful = hit -> all.add(new Link(hit, 0));
            if (safeNames) {
                files.names().forEach(file -> HitTables.readOwn(files.source(file), genes.size(), add, addDoubtful));
            } else {
                addUsersHits(files, new HitNames(genes), add, addDoubtful);
            }
            checkCoverage(joined);
            write(genes, all, forMcl, links, out);
            out.commit();
        }
    }

    private void write(Genes genes, LinkSpool all, OutputStream forMcl, OutputStream links, Output out) {
        Division division = Division.bounded(genes.size(), all, parts.size(all.size()));
        List<String> names = IntStream.rangeClosed(1, division.count() == 1 ? 0 : division.count())
                .mapToObj(number -> String.format(Locale.ROOT, "part%03d", number))
                .toList();
        Output.PerFamily pieces = out.families("parts", ".abc", names);
        long cut = all.forEachPart(division, (own, part) -> {
            HitGraph graph = new HitGraph(genes);
            own.forEach(link -> {
                if (link.isDoubtful()) {
                    graph.addDoubtful(link.hit());
                } else {
                    graph.add(link.hit());
                }
            });
            if (names.isEmpty()) {
                MclFiles.write(graph, List.of(forMcl), links);
            } else {
                pieces.write(names.get(part), piece -> MclFiles.write(graph, List.of(forMcl, piece), links));
            }
        });
        if (!names.isEmpty()) {
            Log.info("Made the graph in " + names.size() + " parts, without " + Log.grouped(cut) + " of "
                    + Log.grouped(all.size()) + " hits that lie between them.");
        }
    }

    private void addUsersHits(FamilyFiles files, HitNames names, Consumer<Hit> add, Consumer<Hit> addDoubtful) {
        // The user's search had the isoforms that the index dropped.
        HitNames leftOut = new HitNames(new Genes(Map.of(
                "left out",
                GeneNotes.read(index).leftOut().stream().map(LeftOut::gene).collect(Collectors.toSet()))));
        for (String file : files.names()) {
            int[] species = names.speciesInFileName(file);
            HitTables.read(files.source(file), (queryName, subjectName, alignment, doubtful) -> {
                int query = names.find(queryName, species[0]);
                int subject = names.find(subjectName, species[1]);
                if (query != HitNames.UNKNOWN && subject != HitNames.UNKNOWN) {
                    (doubtful ? addDoubtful : add).accept(alignment.between(query, subject));
                    return;
                }
                String stray = query == HitNames.UNKNOWN ? queryName : subjectName;
                if (!doubtful && leftOut.find(stray, 0) == HitNames.UNKNOWN && strayHits++ == 0) {
                    firstStray =
                            Names.quote(stray) + " in " + files.source(file).name();
                }
            });
        }
    }

    /** A search that was cut short, or of other proteins, would otherwise pass for a lack of homologs. */
    private void checkCoverage(SpeciesPairs joined) {
        if (strayHits > 0) {
            Log.warn("Left out " + Log.count(strayHits, "hit", "hits") + " with a gene that is in no proteome, such as "
                    + firstStray + ".");
        }
        if (joined.areNone()) {
            throw new InputException(hits + ": No hit joins genes of two species, so there are no families."
                    + (safeNames
                            ? " Check that the files hold proteins of related species."
                            : " Search all proteomes against all, with the names that they have now."));
        }
        // The tiered search leaves out pairs of species on purpose.
        List<String> pairs = safeNames ? List.of() : joined.missing();
        if (!pairs.isEmpty()) {
            Log.warn("There are no hits for " + Log.count(pairs.size(), "pair", "pairs") + " of species, such as "
                    + pairs.get(0) + ". Check that the search was of all against all.");
        }
    }
}
