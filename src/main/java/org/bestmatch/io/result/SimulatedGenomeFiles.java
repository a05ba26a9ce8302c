package org.bestmatch.io.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.simulation.chromosome.Chromosomes;
import org.bestmatch.simulation.chromosome.Site;
import org.bestmatch.simulation.history.DatedTree;
import org.bestmatch.simulation.history.Event.Kind;
import org.bestmatch.simulation.history.History;
import org.bestmatch.simulation.history.Polyploids;
import org.bestmatch.simulation.history.Polyploids.GenomeDuplication;
import org.bestmatch.simulation.history.Polyploids.Hybrid;
import org.bestmatch.simulation.history.Polyploids.Point;
import org.bestmatch.simulation.history.Polyploids.Subgenome;
import org.bestmatch.simulation.history.Simulator;
import org.jspecify.annotations.Nullable;

/** The files of a simulation that tell of whole genomes: their duplications, hybrids and gene order. */
public final class SimulatedGenomeFiles {
    static final String EVENTS = "genome-duplications.tsv";
    static final String SUBGENOMES = "subgenomes.tsv";
    private static final String WITH_HYBRIDS = "with-hybrids.nwk";

    private record Placed(String gene, String subgenome, Site locus) {
        static final Comparator<Placed> ORDER = Comparator.comparing(Placed::subgenome)
                .thenComparingInt(placed -> placed.locus().chromosome())
                .thenComparingInt(placed -> placed.locus().position());

        String bedLine() {
            return "chr" + subgenome + (locus.chromosome() + 1) + "\t" + locus.position() + "\t"
                    + (locus.position() + 1) + "\t" + gene + "\t0\t" + (locus.forward() ? "+" : "-");
        }
    }

    private final Polyploids polyploids;
    private final Optional<Chromosomes> order;
    private final Output.PerFamily positions;
    private final Map<String, List<Placed>> genomes = new TreeMap<>();
    private final @Nullable TableWriter subgenomes;

    /** Declares the files, and writes those that do not depend on the families. */
    public SimulatedGenomeFiles(Output out, Simulator simulator, Optional<Chromosomes> order) {
        this.polyploids = simulator.polyploids();
        this.order = order;
        List<String> species = order.flatMap(given -> simulator.sharedSpeciesTree())
                .map(Newick::leafNames)
                .orElse(List.of());
        positions = out.families("positions", ".bed", species);
        if (polyploids.isEmpty()) {
            Stream.of(EVENTS, MatchTables.ANCESTORS).forEach(out::reserve);
        } else {
            writeEvents(out, simulator.sharedLineages().orElseThrow());
        }
        if (polyploids.hybrids().isEmpty()) {
            Stream.of(SUBGENOMES, WITH_HYBRIDS).forEach(out::reserve);
            subgenomes = null;
        } else {
            Tree lineages = simulator.sharedLineages().orElseThrow().tree();
            out.text(WITH_HYBRIDS, Newick.format(polyploids.bySpecies(lineages)) + "\n");
            subgenomes = out.table(SUBGENOMES, "gene species parent support");
        }
    }

    /** Adds the genes of the next family. */
    public void add(History history) {
        List<Site> loci = order.map(given -> given.loci(history)).orElse(List.of());
        for (int v : history.tree().leaves()) {
            if (history.event(v).kind() != Kind.GENE) {
                continue;
            }
            String gene = history.tree().label(v);
            String leaf = history.speciesTree().label(history.event(v).species());
            Optional<Subgenome> subgenome = polyploids.subgenome(leaf);
            if (subgenomes != null && subgenome.isPresent()) {
                subgenomes.row(gene, subgenome.get().species(), subgenome.get().parent(), "1");
            }
            if (order.isPresent()) {
                String letter =
                        subgenome.map(known -> known.index() == 0 ? "A" : "B").orElse("");
                genomes.computeIfAbsent(polyploids.speciesOf(leaf), first -> new ArrayList<>())
                        .add(new Placed(gene, letter, loci.get(v)));
            }
        }
    }

    /** Writes the gene order, once all families are in. */
    public void writePositions() {
        genomes.forEach((species, genes) -> positions.writeLine(
                species,
                genes.stream().sorted(Placed.ORDER).map(Placed::bedLine).collect(Collectors.joining("\n"))));
    }

    private void writeEvents(Output out, DatedTree lineages) {
        out.text(MatchTables.ANCESTORS, Newick.format(lineages.tree()) + "\n");
        TableWriter table = out.table(EVENTS, "branch kind retention support parents");
        for (GenomeDuplication event : polyploids.duplications()) {
            String branch = lineages.tree().label(event.point().nodeIn(lineages));
            String kind = event.copies() == 2 ? "duplication" : "triplication";
            table.row(branch, kind, Numbers.text(polyploids.retention()), "1", "NA");
        }
        for (Hybrid hybrid : polyploids.hybrids()) {
            String parents = hybrid.parents().stream().map(Point::branch).collect(Collectors.joining(","));
            table.row(hybrid.species(), "hybrid", "NA", "1", parents);
        }
    }
}
